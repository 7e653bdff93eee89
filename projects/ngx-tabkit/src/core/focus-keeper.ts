import { inject, NgZone } from '@angular/core';
import { parentOf } from './document-order';
import { focusedElement, holds } from './dom';
import type { GroupState } from './group-state';
import { findAgain } from './selection';
import type { Tab } from './selector';

/** Sees to it that focus does not fall to the page when tabs close, go or move. */
export class FocusKeeper<T> {
  readonly #zone = inject(NgZone);
  /** By the time the group hears that a view went or moved, the browser has dropped its focus. */
  #last: HTMLElement | undefined;
  readonly #shadowWatches: (() => void)[] = [];

  constructor(private readonly state: GroupState<T>) {}

  /** Follows focus inside an element, and returns the function that stops. */
  watch(element: Node): () => void {
    const types = ['focusin', 'focusout'];
    // Not host listeners: moving about in a panel should not run change detection.
    this.#zone.runOutsideAngular(() =>
      types.forEach((type) => element.addEventListener(type, this)),
    );
    return () => types.forEach((type) => element.removeEventListener(type, this));
  }

  handleEvent({ type, relatedTarget }: FocusEvent): void {
    const { state } = this;
    if (type === 'focusin') {
      this.#last = focusedElement(state.element) as HTMLElement;
      state.tabStop.follow();
      this.watchShadowRoots(this.#last);
      return;
    }
    state.tabStop.follow(relatedTarget as Element | null);
    if (relatedTarget) this.#last = undefined;
    // Whether the user left, or Angular is taking the element out, shows only afterwards.
    else queueMicrotask(() => state.parts.poll() || this.#forgetIfLeft());
  }

  /** Follows focus in the shadow roots around a node, since moves within one are not seen outside. */
  watchShadowRoots(node: Node | undefined): void {
    this.#shadowWatches.splice(0).forEach((stop) => stop());
    const { element, list } = this.state;
    for (; node && node !== element && node !== list; node = parentOf(node)) {
      if (node instanceof ShadowRoot) this.#shadowWatches.push(this.watch(node));
    }
  }

  /** Takes focus out of a panel that is about to close, so that a field in it gets its `blur`. */
  leave(panel: HTMLElement): void {
    if (this.state.isBrowser && holds(panel, focusedElement(panel))) this.#focusOpenTab();
  }

  /** Puts back focus that was lost since the tabs were as in `before`. */
  restore(before: readonly Tab<T>[]): void {
    const { state } = this;
    const last = this.#last;
    if (!last) return;
    const { tabs } = state.selector;
    const focused = focusedElement(last);

    if (focused === last || focused === last.ownerDocument.body) {
      const tab = before.find(({ trigger }) => trigger.element === last);
      const isParked = last === state.list || last === state.element;
      const target = tab ? findAgain(tab, before, tabs)?.trigger.element : !isParked && last;
      if (!target || !this.#focus(target, true)) this.#focusOpenTab();
    }
    this.#forgetIfLeft();
  }

  #forgetIfLeft(): void {
    if (this.#last && this.#last !== focusedElement(this.#last)) this.#last = undefined;
  }

  #focusOpenTab(): void {
    const { group, list, element, tabStop } = this.state;
    for (const tab of [group.selectedTab(), tabStop.home]) {
      if (tab && this.#focus(tab.element, false)) return;
    }
    // With no tab to go to, focus is parked where the tabs were.
    for (const place of [list, element]) {
      if (!place) continue;
      if (!place.hasAttribute('tabindex')) {
        place.tabIndex = -1;
        place.addEventListener('blur', () => place.removeAttribute('tabindex'), { once: true });
      }
      if (this.#focus(place, true)) return;
    }
  }

  #focus(element: HTMLElement, preventScroll: boolean): boolean {
    if (focusedElement(element) !== element) {
      element.focus({ preventScroll });
      // The app's own focus and blur listeners have run, perhaps in the middle of a pass.
      this.state.checkAgain();
    }
    return focusedElement(element) === element;
  }
}
