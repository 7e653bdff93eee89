import type { TabTrigger } from 'ngx-tabkit';
import { usableTabs } from 'ngx-tabkit/private';

/** What a group's bindings said before the URL had its say. */
export interface Start {
  readonly index: number;
  readonly value: unknown;
}

/** The index of the tab for a URL that names none, or -1 if all stay closed. */
export function defaultIndex(tabs: readonly TabTrigger[], { index, value }: Start): number {
  if (tabs.length === 0) return index;
  const byValue = tabs.findIndex((tab) => Object.is(tab.value(), value ?? {}));
  if (byValue >= 0) return byValue;
  return index ? Math.min(index, tabs.length - 1) : tabs.indexOf(usableTabs(tabs)[0]);
}
