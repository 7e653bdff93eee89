import {
  inject,
  InjectionToken,
  Injector,
  type Provider,
  signal,
  type WritableSignal,
} from '@angular/core';
import type { TabOrientation } from '../settings/defaults';

/** What scrolling, the indicator and the menu need of a trigger or a link. */
export interface StripTab {
  readonly element: HTMLElement;
  disabled(): boolean;
}

/** What they need of a group or a link bar. Each member is reactive. */
export interface Strip {
  tabs(): readonly StripTab[];
  selectedTab(): StripTab | undefined;
  orientation(): TabOrientation;
  /** The element that holds the tabs. */
  list(): HTMLElement | undefined;
  /** Whether the user can open a tab: it is not disabled, inert, hidden or left unprojected. */
  isUsable(tab: StripTab): boolean;
  isHidden(tab: StripTab): boolean;
  /** Whether a node is in a part of a tab that has its own job, such as a field or the close icon. */
  isInControl?(tab: Element, node: EventTarget | null): boolean;
}

/** A signal that starts empty, and takes another array with the same items for no change. */
export function listSignal<Item>(): WritableSignal<readonly Item[]> {
  return signal<readonly Item[]>([], { equal: haveSameItems });
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** The strip that was provided last, and the injector of that place. */
export const PROVIDED_STRIP = /* @__PURE__ */ new InjectionToken<{
  strip: Strip;
  injector: Injector;
}>(typeof ngDevMode === 'undefined' || ngDevMode ? 'Strip' : '');

/** Makes the parts on and in an element serve this strip. */
export function provideStrip(find: () => Strip): Provider {
  return {
    provide: PROVIDED_STRIP,
    useFactory: () => ({ strip: find(), injector: inject(Injector) }),
  };
}

export function injectStrip(): Strip {
  return inject(PROVIDED_STRIP).strip;
}

/**
 * On the element with `tkTabReorder`: how many leading tabs cannot be moved, and have no other moved
 * before them. Reactive.
 */
export const PINNED_TABS = /* @__PURE__ */ new InjectionToken<() => number>('PinnedTabs');
