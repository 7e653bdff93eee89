import { DestroyRef, inject, NgZone } from '@angular/core';
import { holds } from 'ngx-tabkit/private';
import { forceStyle } from '../parts/force-style';
import type { TabGroupDirective } from '../parts/group-trigger-panel';

/** Above the window, at the size that it would have, where it adds nothing to scroll to. */
const AWAY = {
  position: 'fixed',
  top: 'auto',
  bottom: '100%',
  width: 'auto',
  height: 'auto',
  // A transformed ancestor takes the window's place.
  'clip-path': 'inset(50%)',
  // Firefox makes a tab stop of anything that scrolls.
  'overflow-x': 'hidden',
  'overflow-y': 'hidden',
};

/** The panels that are put away, each with the undo of hiding it from a focus trap, if it is. */
const tucked = /* @__PURE__ */ new WeakMap<HTMLElement, (() => void) | undefined>();
/** The groups that may have such panels. A panel is not told when it goes, but a group is. */
const groups = /* @__PURE__ */ new Set<TabGroupDirective>();

/** To be called, in a browser, by a directive that has its group's panels put away. */
export function guardFocusTraps(group: TabGroupDirective): void {
  if (groups.size === 0) {
    inject(NgZone).runOutsideAngular(() => addEventListener('focus', hideFromTrap, true));
  }
  groups.add(group);
  inject(DestroyRef).onDestroy(() => {
    groups.delete(group);
    if (groups.size === 0) removeEventListener('focus', hideFromTrap, true);
  });
}

/** Puts a panel out of sight, where it takes no room, and leaves it rendered. Returns the undo. */
export function tuckAway(panel: HTMLElement, styles: Record<string, string>): () => void {
  const allowTransitions = forceStyle(panel, 'transition-property', 'none');
  const undo = Object.entries({ ...styles, ...AWAY }).map(([name, value]) =>
    forceStyle(panel, name, value),
  );
  panel.setAttribute('aria-hidden', 'true');
  tucked.set(panel, undefined);

  return () => {
    tucked.get(panel)?.();
    tucked.delete(panel);
    panel.removeAttribute('aria-hidden');
    undo.forEach((step) => step());
    // Reading a style settles it, so that no transition of the app's starts from these.
    if (panel.hasAttribute('data-selected')) getComputedStyle(panel).getPropertyValue('opacity');
    allowTransitions();
  };
}

/**
 * The CDK's focus trap takes whatever has a box and is `visible` for a tab stop, and loses focus to the
 * page behind if that takes none. So while it looks for one, its panels have no boxes.
 */
function hideFromTrap(event: Event): void {
  const anchor = event.composedPath()[0] as Element;
  if (!anchor.matches?.('.cdk-focus-trap-anchor')) return;
  for (const tab of [...groups].flatMap((group) => group.tabs())) {
    const panel = tab.panel()?.element;
    if (!panel || !tucked.has(panel) || tucked.get(panel)) continue;
    if (!holds(anchor.parentNode as Node, panel)) continue;
    const show = forceStyle(panel, 'display', 'none');
    tucked.set(panel, show);
    setTimeout(() => {
      if (tucked.get(panel) !== show) return;
      tucked.set(panel, undefined);
      show();
    });
  }
}
