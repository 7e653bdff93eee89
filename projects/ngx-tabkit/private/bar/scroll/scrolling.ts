import { DestroyRef, inject, type Signal, signal } from '@angular/core';
import type { Strip } from 'ngx-tabkit/private';
import type { Follower } from './follower';
import { OverflowControls } from './overflow-controls';

/** What the parts outside a list may ask of its scroller. */
export interface Pager {
  readonly overflowStart: Signal<boolean>;
  readonly overflowEnd: Signal<boolean>;
  page(towards: 'start' | 'end'): void;
}

/** What a strip's scroller shares with the parts outside the list, which may come before it or after. */
export class Scrolling {
  readonly scroller = signal<Pager | undefined>(undefined);
  readonly controls = new OverflowControls();
  /** Are called when other tabs may have come into view. */
  readonly watchers = new Set<() => void>();
  follower: Follower | undefined;

  /** Makes an element one of the overflow controls, until its directive is destroyed. */
  injectControl(control: HTMLElement): Signal<Pager | undefined> {
    this.controls.elements.add(control);
    this.follower?.layout.soon();
    inject(DestroyRef).onDestroy(() => this.controls.elements.delete(control));
    return this.scroller.asReadonly();
  }
}

const byStrip = /* @__PURE__ */ new WeakMap<Strip, Scrolling>();

export function scrollingOf(strip: Strip): Scrolling {
  const scrolling = byStrip.get(strip) ?? new Scrolling();
  byStrip.set(strip, scrolling);
  return scrolling;
}
