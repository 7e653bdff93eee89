import { focusedElement } from 'ngx-tabkit/private';
import type { ListLayout } from '../measure/list-layout';
import {
  clamp,
  distanceTo,
  positionOf,
  scrollList,
  sizeOf,
  SLACK,
  spanOf,
} from '../measure/scroll-axis';

/**
 * Who scrolls the list. Only the user's input leads out of `following`. From then on it is `away`
 * while the target is not in view, and `steered` while it is.
 */
type State = 'following' | 'steered' | 'away';

/** Keeps one element of a list in view, until the user scrolls it away. */
export class Follower {
  /** The selected tab, or what the user has focused or clicked since. */
  #target: HTMLElement | undefined;
  #state: State = 'following';
  #selected: HTMLElement | undefined;
  /** The target that was last brought into view, and the layout of that time. */
  #shown: HTMLElement | undefined;
  #place = '';
  /** Of a smooth scroll of ours that is under way. */
  #destination: number | undefined;
  /** At the last measure. It is `undefined` while the list is hidden. */
  #wasVertical: boolean | undefined;
  /** The element that the list is scrolled to: the target, or the first of a page. */
  featured: HTMLElement | undefined;

  constructor(readonly layout: ListLayout) {}

  /** Keeps an element in view, from the next measure on. */
  show(element: HTMLElement): void {
    this.#follow(element);
    this.layout.soon();
  }

  /** The user is about to scroll the list. */
  steer(): void {
    if (this.#state === 'following') this.#state = 'steered';
    this.#destination = undefined;
  }

  scrolled(): void {
    if (Math.abs((this.#destination ?? 0) - positionOf(this.layout)) <= SLACK) {
      this.#destination = undefined;
    }
    if (this.#state !== 'following') this.#state = this.#isInView() ? 'steered' : 'away';
  }

  /** Something has called off any smooth scroll. */
  interrupted(): void {
    if (this.#destination !== undefined) this.#place = '';
  }

  /** Scrolls to the target if that has changed, or the layout has. Call it in a turn that reads. */
  catchUp(overflows: boolean): void {
    const { layout } = this;
    // WebKit calls off a smooth scroll when the position on the other axis is reset.
    const mayAnimate = layout.isVertical() === this.#wasVertical;
    const target = this.#target;
    this.#wasVertical = sizeOf(layout) > 0 ? layout.isVertical() : undefined;
    if (!target || !overflows) {
      this.#follow((this.#shown = target));
      return;
    }
    const place = [...spanOf(layout, target), sizeOf(layout)].map(Math.round).join();
    if (place === this.#place) return;
    this.#place = place;
    if (this.#state === 'away' && !this.#isInView()) return;

    // Only going to another tab is animated, not catching up with the layout.
    const isUnderWay = this.#destination !== undefined;
    const animates = mayAnimate && (target !== this.#shown || isUnderWay);
    const to = clamp(layout, positionOf(layout) + distanceTo(layout, target, true));
    this.#shown = this.featured = target;
    if (this.#state === 'away') this.#state = 'steered';
    if (to === positionOf(layout) && this.#state === 'steered') return;
    this.#state = 'following';
    // Also to where the list already is, since that calls off a scroll to another place.
    scrollList(layout, to, animates ? 'auto' : 'instant');
    this.#destination = Math.abs(to - positionOf(layout)) > SLACK ? to : undefined;
  }

  #follow(target: HTMLElement | undefined): void {
    this.#target = this.featured = target;
    this.#state = 'following';
    this.#place = '';
  }

  #isInView(): boolean {
    return !this.#target || distanceTo(this.layout, this.#target) === 0;
  }

  /** A newly selected tab is followed, unless it only stands in for one that was removed. */
  chooseTarget(): void {
    const { layout } = this;
    const previous = this.#selected;
    const selected = (this.#selected = layout.selected());
    if (selected !== previous || this.#wasVertical === undefined || layout.wasMoved) {
      const wasRemoved = previous && !layout.tabs().includes(previous);
      this.#follow((wasRemoved && layout.tabAround(focusedElement(layout.list))) || selected);
    } else if (!this.#target?.offsetWidth) {
      this.#target = selected;
    }
    layout.wasMoved = false;
  }
}
