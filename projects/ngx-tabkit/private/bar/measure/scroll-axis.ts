import { runsBackwards } from 'ngx-tabkit/private';
import { boxIn } from './box-in';

/** At a zoom other than 100%, sizes are rounded and scroll positions are not. */
export const SLACK = 1;

/** A list's geometry along the axis of its tabs. Every member reads the layout. */
export class ScrollAxis {
  constructor(
    private readonly list: HTMLElement,
    readonly isVertical: boolean,
  ) {}

  get size(): number {
    return this.isVertical ? this.list.clientHeight : this.list.clientWidth;
  }

  /** How much longer the tabs are than the list, or 0. */
  get excess(): number {
    const excess = (this.isVertical ? this.list.scrollHeight : this.list.scrollWidth) - this.size;
    return excess > SLACK ? excess : 0;
  }

  /** Negative in a list that runs backwards. */
  get position(): number {
    return this.isVertical ? this.list.scrollTop : this.list.scrollLeft;
  }

  /** Whether there is more to see towards the first tab, and towards the last. */
  get edges(): readonly [start: boolean, end: boolean] {
    const { excess } = this;
    const travelled = Math.abs(this.position);
    return [excess > 0 && travelled > SLACK, excess - travelled > SLACK];
  }

  get forwards(): 1 | -1 {
    return runsBackwards(this.list, this.isVertical) ? -1 : 1;
  }

  /** Where an element starts in the list's content, and its length. Both are missing if it is hidden. */
  spanOf(element: HTMLElement): [start: number, length: number] {
    const [x, y, width, height] = boxIn(this.list, element);
    return this.isVertical ? [y, height] : [x, width];
  }

  /**
   * Whether the list's content does not fit. `excess` alone would also count an indicator or a dragged
   * tab that sticks out for a moment.
   */
  isTooShortFor(tabs: readonly HTMLElement[]): boolean {
    if (this.excess === 0) return false;
    const { size, list } = this;
    return [...tabs, ...list.children].reverse().some((element) => {
      const [start, length] = this.spanOf(element as HTMLElement);
      return start < -SLACK || start + length > size + SLACK;
    });
  }

  /** What is left on each side of an element that stands in the middle. */
  roomBeside(element: HTMLElement): number {
    return Math.max(0, (this.size - this.spanOf(element)[1]) / 2);
  }

  /** The nearest position that the list can scroll to. */
  clamp(position: number): number {
    const { forwards } = this;
    return forwards * Math.max(0, Math.min(forwards * position, this.excess + SLACK));
  }

  /**
   * How far to scroll for an element to show whole. If `padded`, it also stays as clear of
   * `scroll-padding` as there is room for. 0 if it is hidden.
   */
  distanceTo(element: HTMLElement, padded: boolean): number {
    const [before, after] = this.distancesToEdges(element, padded);
    // Of a tab that is longer than the list, the start shows.
    if (after > before + SLACK) return this.forwards > 0 ? before : after;
    return before < -SLACK ? before : after > SLACK ? after : 0;
  }

  /** How far to scroll for an element to stand at the left or top edge, and at the other one. */
  distancesToEdges(element: HTMLElement, padded: boolean): [near: number, far: number] {
    const [near, far] = this.isVertical ? ['top', 'bottom'] : ['left', 'right'];
    const style = getComputedStyle(this.list);
    const room = padded ? this.roomBeside(element) : 0;
    const padding = (side: string): number =>
      Math.min(room, parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0);

    const [offset, length] = this.spanOf(element);
    const start = offset - this.position;
    return [start - padding(near), start + length - this.size + padding(far)];
  }

  scrollTo(position: number, behavior: ScrollBehavior): void {
    this.list.scrollTo({ [this.isVertical ? 'top' : 'left']: position, behavior });
  }
}
