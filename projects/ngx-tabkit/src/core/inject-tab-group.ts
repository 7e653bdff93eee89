import { inject } from '@angular/core';
import { TabGroupDirective } from './tab-group';

/**
 * Returns the nearest group, whether it is a `<tk-tab-group>` or has `tkTabGroup`.
 *
 * @param part What the error calls your part when there is no group.
 */
export function injectTabGroup<T = unknown>(part = 'injectTabGroup()'): TabGroupDirective<T> {
  const group = inject(TabGroupDirective, { optional: true });
  if (!group) {
    throw new Error(`ngx-tabkit: ${part} must be used inside <tk-tab-group> or [tkTabGroup].`);
  }
  return group as TabGroupDirective<T>;
}
