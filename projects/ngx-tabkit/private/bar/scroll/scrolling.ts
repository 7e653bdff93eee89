import { DestroyRef, inject, type Signal, signal, type WritableSignal } from '@angular/core';
import type { Strip } from 'ngx-tabkit/private';
import type { Follower } from './follower';
import { markControls } from './overflow-controls';

/** What the parts outside a list may ask of its scroller. */
export interface Pager {
  readonly overflowStart: Signal<boolean>;
  readonly overflowEnd: Signal<boolean>;
  page(towards: 'start' | 'end'): void;
}

/** What a strip's scroller shares with the parts outside the list, which may come before it or after. */
export interface Scrolling {
  readonly scroller: WritableSignal<Pager | undefined>;
  /** The scroll buttons and the menu. */
  readonly controls: Set<HTMLElement>;
  /** Are called when other tabs may have come into view. */
  readonly watchers: Set<() => void>;
  follower?: Follower;
}

const byStrip = /* @__PURE__ */ new WeakMap<Strip, Scrolling>();

export function scrollingOf(strip: Strip): Scrolling {
  const scrolling = byStrip.get(strip) ?? {
    scroller: signal(undefined),
    controls: new Set(),
    watchers: new Set(),
  };
  byStrip.set(strip, scrolling);
  return scrolling;
}

/** Makes an element one of a strip's overflow controls, until its directive is destroyed. */
export function injectControl(strip: Strip, control: HTMLElement): Signal<Pager | undefined> {
  const { scroller, controls, follower } = scrollingOf(strip);
  controls.add(control);
  follower?.layout.soon();
  inject(DestroyRef).onDestroy(() => controls.delete(control));
  return scroller.asReadonly();
}

/** For a scroller that may be destroyed before its strip, as in an app's own markup. Call it as that is created. */
export function leaveStripOnDestroy(strip: Strip): void {
  const scrolling = scrollingOf(strip);
  const { follower } = scrolling;
  inject(DestroyRef).onDestroy(() => {
    // Another scroller may have taken over.
    if (scrolling.follower !== follower) return;
    scrolling.follower = undefined;
    scrolling.scroller.set(undefined);
    markControls(scrolling.controls, false);
  });
}
