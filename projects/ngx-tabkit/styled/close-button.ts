import { type AfterViewChecked, Directive, signal } from '@angular/core';
import { injectTabGroup, injectTabsLabels, readTabLabel } from 'ngx-tabkit';

/** Closes the open tab, for people who have neither a Delete key nor a pointer. */
@Directive({
  selector: '[tkCloseButton]',
  host: {
    type: 'button',
    tabindex: '-1',
    'data-tk-part': 'close-button',
    // Only a binding follows a text that is a signal.
    '[attr.aria-label]': 'label()',
  },
})
export class CloseButton implements AfterViewChecked {
  readonly #group = injectTabGroup();
  readonly #labels = injectTabsLabels();
  readonly #name = signal('');

  /** A label with markup has its text only once it has been rendered. */
  ngAfterViewChecked(): void {
    const tab = this.#group.selectedTab();
    this.#name.set(tab ? readTabLabel(tab) : '');
  }

  protected label(): string {
    return this.#labels.close(this.#name());
  }
}
