import { DestroyRef, inject, NgZone } from '@angular/core';
import { containsDeep, focusedElement, listen, parentOf } from 'ngx-tabkit/private';
import { findAgain } from '../../rules/tab-record';
import type { Frame } from '../frame';
import type { PairedTab } from '../views';
import { BY_KEY } from './into-sight';
import type { TabStop } from './tab-stop';

const EVENTS = ['focusin', 'focusout', 'keydown', 'pointerdown'];

/** Sees to it that focus does not fall to the page when tabs close, go or move. */
export class FocusKeeper {
  readonly #zone = inject(NgZone);
  readonly #shadowWatches: (() => void)[] = [];
  /** The group's lists. One that has been outside the group's element has its own watch to stop. */
  readonly #lists = new Map<Node, (() => void) | undefined>();
  /** By the time the group hears that a view went or moved, the browser has dropped its focus. */
  #last: HTMLElement | undefined;
  /** The trigger that `last` is or was in, such as a rename box. */
  #lastTrigger: Element | null = null;
  /** Whether the user's last input in the group was a key. */
  #isByKey = false;

  /** @param isPassDue Whether parts have changed, so that `restore` is about to be called. */
  constructor(
    private readonly frame: Frame,
    private readonly tabStop: TabStop,
    private readonly isPassDue: () => boolean,
  ) {
    const unwatch = this.#watch(frame.element);
    inject(DestroyRef).onDestroy(() => {
      unwatch();
      this.#watchShadowRoots(undefined);
    });
  }

  /** Takes a list, and returns the function that gives it up. */
  addList(list: HTMLElement): () => void {
    this.#lists.set(list, undefined);
    return () => {
      this.#lists.get(list)?.();
      this.#lists.delete(list);
    };
  }

  /** To be called when parts have moved: a portal can take a list out of the group's element. */
  watchLists(): void {
    for (const [list, unwatch] of this.#lists) {
      if (!unwatch && !containsDeep(this.frame.element, list)) {
        this.#lists.set(list, this.#watch(list));
      }
    }
  }

  /** Follows focus inside an element, and returns the function that stops. */
  #watch(element: Node): () => void {
    // Not host listeners: moving about in a panel should not run change detection.
    return this.#zone.runOutsideAngular(() =>
      listen(element, EVENTS, (event) => this.#onEvent(event)),
    );
  }

  /** Takes focus out of a panel that is about to close, so that a field in it gets its `blur`. */
  leave(panel: HTMLElement): void {
    if (containsDeep(panel, focusedElement(panel))) this.#focusOpenTab();
  }

  /** Puts back focus that was lost since the tabs were as in `before`. */
  restore(before: readonly PairedTab[]): void {
    const frame = this.frame;
    const last = this.#last;
    if (!last) return;
    const focused = focusedElement(last);

    if (focused === last || focused === last.ownerDocument.body) {
      const was = before.find(({ trigger }) => trigger.element === this.#lastTrigger);
      const tab = was && findAgain(was, before, this.frame.openTab.tabs);
      const isContent =
        ![frame.list(), frame.element, was?.trigger.element].includes(last) && !tab?.hidden;
      const isBack = (isContent && this.#focus(last)) || this.#focusTab(tab);
      if (!isBack) this.#focusOpenTab();
    }
    this.#forgetIfLeft();
  }

  #onEvent({ type, relatedTarget }: Event & Partial<FocusEvent>): void {
    if (type === 'focusin') {
      this.#last = focusedElement(this.frame.element) as HTMLElement;
      this.#lastTrigger = this.#last?.closest('[data-tk-part="trigger"]');
      this.tabStop.follow();
      this.#watchShadowRoots(this.#last);
    } else if (type === 'focusout') {
      this.tabStop.follow(relatedTarget as Element | null);
      if (relatedTarget) this.#last = undefined;
      // Whether the user left, or Angular is taking the element out, shows only afterwards.
      else queueMicrotask(() => this.isPassDue() || this.#forgetIfLeft());
    } else {
      this.#isByKey = type === 'keydown';
    }
  }

  /** Follows focus in the shadow roots around a node, since moves within one are not seen outside. */
  #watchShadowRoots(node: Node | undefined): void {
    this.#shadowWatches.splice(0).forEach((stop) => stop());
    for (; node && node !== this.frame.element && !this.#lists.get(node); node = parentOf(node)) {
      if (node instanceof ShadowRoot) this.#shadowWatches.push(this.#watch(node));
    }
  }

  #forgetIfLeft(): void {
    if (this.#last && this.#last !== focusedElement(this.#last)) this.#last = undefined;
  }

  #focusOpenTab(): boolean {
    return (
      this.#focusTab(this.frame.openTab.selected) ||
      this.#focus(this.tabStop.home?.element) ||
      this.#park(this.frame.list()) ||
      this.#park(this.frame.element)
    );
  }

  #focusTab(tab: PairedTab | undefined): boolean {
    return !tab?.unfocusable && this.#focus(tab?.trigger.element);
  }

  /** With no tab to go to, focus waits where the tabs were. */
  #park(place: HTMLElement | undefined): boolean {
    if (place && !place.hasAttribute('tabindex')) {
      place.setAttribute('tabindex', '-1');
      place.addEventListener('blur', () => place.removeAttribute('tabindex'), { once: true });
    }
    return this.#focus(place);
  }

  /** Returns whether the element has focus afterwards. */
  #focus(element: HTMLElement | undefined): boolean {
    if (!element) return false;
    const before = focusedElement(element);
    // The user did not ask for this move, and may be reading somewhere else.
    if (before !== element) element.focus(this.#isByKey ? BY_KEY : { preventScroll: true });
    // The app's listeners have run, and may have changed something.
    if (before !== focusedElement(element)) this.frame.requestPass();
    return focusedElement(element) === element;
  }
}
