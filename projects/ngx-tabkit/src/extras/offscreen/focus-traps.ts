// The CDK's focus trap takes whatever has a box and is `visible` for a tab stop, and loses focus to the
// page behind if that takes none. So while it looks for one, unreachable panels have no boxes.
import { DestroyRef, inject, NgZone } from '@angular/core';
import { containsDeep, listen } from 'ngx-tabkit/private';
import type { Seam } from '../../engine/seam';
import { forceStyle } from '../../parts/force-style';

/** The rendered panels that are out of reach, each with the undo of removing its box, if it has none. */
const unreachable = /* @__PURE__ */ new WeakMap<HTMLElement, (() => void) | undefined>();

/** The groups that may have such panels. A panel is not told when it goes, but a group is. */
const groups = /* @__PURE__ */ new Set<Seam>();
let stopListening: (() => void) | undefined;

/** To be called, in a browser, by a directive that keeps its group's closed panels rendered. */
export function guardFocusTraps(group: Seam): void {
  if (groups.size === 0) {
    stopListening = inject(NgZone).runOutsideAngular(() => listen(window, 'focus', onFocus));
  }
  groups.add(group);
  inject(DestroyRef).onDestroy(() => {
    if (groups.delete(group) && groups.size === 0) stopListening?.();
  });
}

/** Keeps focus traps out of a panel of such a group. Returns the undo. */
export function hideFromFocusTraps(panel: HTMLElement): () => void {
  unreachable.set(panel, undefined);
  return () => {
    unreachable.get(panel)?.();
    unreachable.delete(panel);
  };
}

function onFocus(event: Event): void {
  const anchor = event.composedPath()[0] as Element;
  if (!anchor.matches?.('.cdk-focus-trap-anchor')) return;
  for (const tab of [...groups].flatMap((group) => group.records())) {
    const panel = tab.panel?.element;
    if (!panel || !unreachable.has(panel) || unreachable.get(panel)) continue;
    if (!containsDeep(anchor.parentNode as Node, panel)) continue;
    const show = forceStyle(panel, 'display', 'none');
    unreachable.set(panel, show);
    setTimeout(() => {
      if (unreachable.get(panel) !== show) return;
      unreachable.set(panel, undefined);
      show();
    });
  }
}
