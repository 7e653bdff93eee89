import { Directive } from '@angular/core';
import { preventDefault } from 'ngx-tabkit/private';

/** A button that is no form control, so that a disabled `<fieldset>` leaves it working. */
@Directive({
  selector: 'tk-button',
  host: { role: 'button', '(keydown.enter)': 'press($event)', '(keydown.space)': 'press($event)' },
})
export class Button {
  protected press(event: Event): void {
    preventDefault(event);
    if (!(event as KeyboardEvent).repeat) (event.target as HTMLElement).click();
  }
}
