import { inject, InjectionToken } from '@angular/core';
import type { TabGroupDirective } from './tab-group';

/** The group queries its parts by class, so they reach it by a token to avoid an import cycle. */
export const TAB_GROUP = /* @__PURE__ */ new InjectionToken<TabGroupDirective>('TabGroup');

/**
 * Returns the nearest group, whether it is a `<tk-tab-group>` or has `tkTabGroup`.
 *
 * @param part What the error calls your part when there is no group.
 */
export function injectTabGroup<T = unknown>(part = 'injectTabGroup()'): TabGroupDirective<T> {
  const group = inject(TAB_GROUP, { optional: true });
  if (!group) {
    throw new Error(
      `ngx-tabkit: ${part} must be used inside <tk-tab-group> or an element with tkTabGroup. ` +
        'Declare it there, and import the group.',
    );
  }
  return group as TabGroupDirective<T>;
}
