import { hasModifierKey } from '@angular/cdk/keycodes';
import { Directive } from '@angular/core';
import { preventDefault } from 'ngx-tabkit/private';

/** A button that is no form control, so that a disabled `<fieldset>` leaves it working. */
@Directive({ selector: 'tk-button', host: { role: 'button', '(keydown)': 'press($event)' } })
export class Button {
  protected press(event: KeyboardEvent): void {
    if ((event.key !== 'Enter' && event.key !== ' ') || hasModifierKey(event)) return;
    preventDefault(event);
    if (!event.repeat) (event.target as HTMLElement).click();
  }
}
