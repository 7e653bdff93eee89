import type { TabTrigger } from 'ngx-tabkit';
import { isMarked } from 'ngx-tabkit/private';

export function isDisabled(tab: TabTrigger): boolean {
  return tab.disabled() || tab.element.hasAttribute('disabled');
}

/** The tabs that a user could open. If all are hidden, as in a wizard, that counts against none. */
export function usableTabs(tabs: readonly TabTrigger[]): TabTrigger[] {
  const shown = tabs.filter((tab) => !isMarked(tab.element, 'hidden'));
  return (shown.length > 0 ? shown : tabs).filter(
    (tab) => !isDisabled(tab) && !isMarked(tab.element, 'inert'),
  );
}
