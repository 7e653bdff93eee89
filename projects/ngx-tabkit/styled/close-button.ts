import { type AfterViewChecked, Directive, signal } from '@angular/core';
import {
  ɵseamOf,
  injectTabGroup,
  injectTabsLabels,
  readTabLabel,
  TabClosable,
  type TabGroupDirective,
} from 'ngx-tabkit';

/** What closes the selected tab, if it can be closed. */
export function closableOf<T>(group: TabGroupDirective<T>): TabClosable | undefined {
  const tab = group.selectedTab();
  const closable = tab?.injector.get(TabClosable, null, { self: true });
  return tab && closable?.tkTabClosable() && ɵseamOf(group).isUsable(tab) ? closable : undefined;
}

/** Closes the open tab, for people who have neither a Delete key nor a pointer. */
@Directive({
  selector: '[tkCloseButton]',
  host: {
    type: 'button',
    tabindex: '-1',
    'data-tk-part': 'close-button',
    // Only a binding follows a text that is a signal.
    '[attr.aria-label]': 'label()',
    '(click)': 'onClick()',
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

  /** Focus leaves the button first, which would otherwise stand for another tab without a word. */
  protected onClick(): void {
    this.#group.selectedTab()?.focus({ preventScroll: true });
    closableOf(this.#group)?.tabClose.emit();
  }
}
