// The key of a tab is the text that names it in a link or in storage. Users keep these: the format is final.
import { InjectionToken } from '@angular/core';

interface Keyed {
  readonly value: unknown;
  readonly index: number;
  readonly disabled: boolean;
}

/** On a group that keeps its tab in the URL: the key that the URL now has for it, if any. Reactive. */
export const KEY_IN_URL = /* @__PURE__ */ new InjectionToken<() => string | undefined>('KeyInUrl');

/** A tab's value as text, else its index. */
export function keyOf(tab: Keyed | undefined): string | undefined {
  return tab && `${hasTextValue(tab) ? tab.value : tab.index}`;
}

/** The enabled tab that has a key. A value goes before an index that reads the same. */
export function findByKey<T extends Keyed>(
  tabs: readonly T[],
  key: string | undefined,
): T | undefined {
  const found = tabs.filter((tab) => !tab.disabled && keyOf(tab) === key);
  return found.find(hasTextValue) ?? found[0];
}

function hasTextValue({ value }: Keyed): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
