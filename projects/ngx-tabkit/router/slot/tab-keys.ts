import type { TabTrigger } from 'ngx-tabkit';
import { usableTabs } from '../url/usable-tabs';

/** What a group's bindings said before the URL had its say. */
export interface Start {
  readonly index: number;
  readonly value: unknown;
}

function hasTextValue(tab: TabTrigger): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof tab.value());
}

/** The text that names a tab in a link: its value, else its index. */
export function keyOf(tab: TabTrigger | undefined): string | undefined {
  return tab && `${hasTextValue(tab) ? tab.value() : tab.index()}`;
}

/** The usable tab that a key names. A value goes before an index that reads the same. */
export function namedTab(
  tabs: readonly TabTrigger[],
  key: string | undefined,
): TabTrigger | undefined {
  const named = usableTabs(tabs).filter((tab) => keyOf(tab) === key);
  return named.find(hasTextValue) ?? named[0];
}

/** The index of the tab for a URL that names none, or -1 if all stay closed. */
export function defaultIndex(tabs: readonly TabTrigger[], { index, value }: Start): number {
  if (tabs.length === 0) return index;
  const byValue = tabs.findIndex((tab) => Object.is(tab.value(), value ?? {}));
  if (byValue >= 0) return byValue;
  return index ? Math.min(index, tabs.length - 1) : tabs.indexOf(usableTabs(tabs)[0]);
}
