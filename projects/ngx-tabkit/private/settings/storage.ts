import { inject, InjectionToken } from '@angular/core';

export type TabStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** The app's own storage, if it has provided one. A function, since that may be blocked. */
export const TABS_STORAGE = /* @__PURE__ */ new InjectionToken<() => TabStorage | undefined>(
  'TabsStorage',
);

/** The app's storage, else the fallback. That is a function, since even to name a blocked storage throws. */
export function injectStorage(fallback: () => TabStorage): TabStorage | undefined {
  return unlessBlocked(inject(TABS_STORAGE, { optional: true }) ?? fallback);
}

/** Storage that is blocked or full throws. Storing is then only left undone. */
export function unlessBlocked<R>(step: () => R): R | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
