import type { TabTrigger } from 'ngx-tabkit';

/** Whether a trigger has an attribute, or an element between it and the list has. */
export function isMarked({ element }: TabTrigger, attribute: 'hidden' | 'inert'): boolean {
  const marked = element.closest(`[${attribute}], [role="tablist"]`);
  return !!marked?.hasAttribute(attribute) && marked.getAttribute('role') !== 'tablist';
}

export function isDisabled(tab: TabTrigger): boolean {
  return tab.disabled() || tab.element.hasAttribute('disabled');
}

/** The tabs that a user could open. If all are hidden, as in a wizard, that counts against none. */
export function usableTabs(tabs: readonly TabTrigger[]): TabTrigger[] {
  const shown = tabs.filter((tab) => !isMarked(tab, 'hidden'));
  return (shown.length > 0 ? shown : tabs).filter(
    (tab) => !isDisabled(tab) && !isMarked(tab, 'inert'),
  );
}
