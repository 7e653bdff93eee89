import { afterEveryRender, afterRenderEffect, effect, inject, signal } from '@angular/core';
import {
  ɵAnnouncer,
  ɵseamOf,
  ɵsetHint,
  injectTabsLabels,
  readTabLabel,
  type TabGroupDirective,
  type TabTrigger,
} from 'ngx-tabkit';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { scrollingOf } from 'ngx-tabkit/private/bar';

/** Under `track $index`, a tab that moves gets another trigger, but keeps its value. */
export const identityOf = (tab: TabTrigger | undefined): unknown => tab?.value() ?? tab;

/** Has each tab that can be moved say so in its accessible description. */
export function hintAtMoves(group: TabGroupDirective, canMove: (tab: TabTrigger) => boolean): void {
  const labels = injectTabsLabels();
  const isBrowser = injectIsBrowser();
  const hint = (): void => {
    for (const tab of group.tabs()) {
      ɵsetHint(tab.element, 'move', canMove(tab) ? labels.moveHint : '', isBrowser);
    }
  };
  effect(hint);
  // The app may have written its own description over it.
  afterEveryRender(hint);
}

/** Returns a function that awaits a move. Once the app has made it, the tab is announced and shown. */
export function injectAwaitMove(group: TabGroupDirective): (from: number, to: number) => void {
  const announcer = inject(ɵAnnouncer);
  const labels = injectTabsLabels();
  const strip = ɵseamOf(group);
  const awaited = signal<{ identity: unknown; to: number } | undefined>(undefined);

  afterRenderEffect(() => {
    const move = awaited();
    const tab = move && group.tabs()[move.to];
    if (!tab || !Object.is(identityOf(tab), move.identity)) return;
    const shown = group.tabs().filter((other) => !strip.isHidden(other));
    const text = labels.moved(readTabLabel(tab), shown.indexOf(tab) + 1, shown.length);
    announcer.announce(text, tab.element);
    scrollingOf(strip).follower?.show(tab.element);
    awaited.set(undefined);
  });
  return (from, to) => awaited.set({ identity: identityOf(group.tabs()[from]), to });
}
