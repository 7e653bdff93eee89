import { focusedElement } from 'ngx-tabkit/private';
import type { ListLayout } from '../measure/list-layout';
import { type ScrollAxis, SLACK } from '../measure/scroll-axis';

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

  scrolled(axis: ScrollAxis): void {
    if (Math.abs((this.#destination ?? 0) - axis.position) <= SLACK) this.#destination = undefined;
    if (this.#state !== 'following') this.#state = this.#isInView(axis) ? 'steered' : 'away';
  }

  /** Something has called off any smooth scroll. */
  interrupted(): void {
    if (this.#destination !== undefined) this.#place = '';
  }

  /** Scrolls to the target if that has changed, or the layout has. Call it in a turn that reads. */
  catchUp(axis: ScrollAxis, overflows: boolean): void {
    // WebKit calls off a smooth scroll when the position on the other axis is reset.
    const mayAnimate = axis.isVertical === this.#wasVertical;
    const target = this.#target;
    this.#wasVertical = axis.size > 0 ? axis.isVertical : undefined;
    if (!target || !overflows) {
      this.#follow((this.#shown = target));
      return;
    }
    const place = [...axis.spanOf(target), axis.size].map(Math.round).join();
    if (place === this.#place) return;
    this.#place = place;
    if (this.#state === 'away' && !this.#isInView(axis)) return;

    // Only going to another tab is animated, not catching up with the layout.
    const isUnderWay = this.#destination !== undefined;
    const animates = mayAnimate && (target !== this.#shown || isUnderWay);
    const to = axis.clamp(axis.position + axis.distanceTo(target, true));
    this.#shown = this.featured = target;
    if (this.#state === 'away') this.#state = 'steered';
    if (to === axis.position && this.#state === 'steered') return;
    this.#state = 'following';
    // Also to where the list already is, since that calls off a scroll to another place.
    axis.scrollTo(to, animates ? 'auto' : 'instant');
    this.#destination = Math.abs(to - axis.position) > SLACK ? to : undefined;
  }

  #follow(target: HTMLElement | undefined): void {
    this.#target = this.featured = target;
    this.#state = 'following';
    this.#place = '';
  }

  #isInView(axis: ScrollAxis): boolean {
    return !this.#target || axis.distanceTo(this.#target, false) === 0;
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
