import { runsBackwards } from 'ngx-tabkit/private';
import { boxIn } from './box-in';

/** At a zoom other than 100%, sizes are rounded and scroll positions are not. */
const SLACK = 1;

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

  /** How far to scroll for an element to show whole, and clear of `scroll-padding` if `padded`. 0 if it is hidden. */
  distanceTo(element: HTMLElement, padded: boolean): number {
    const { list, isVertical } = this;
    const [near, far] = isVertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    const style = getComputedStyle(list);
    const padding = (side: string): number =>
      (padded && parseFloat(style.getPropertyValue(`scroll-padding-${side}`))) || 0;

    const [x, y, width, height] = boxIn(list, element);
    const start = (isVertical ? y : x) - this.position;
    const before = start - padding(near);
    const after = start + (isVertical ? height : width) - this.size + padding(far);
    // Of a tab that is longer than the list, the start shows.
    if (after > before) return this.forwards > 0 ? before : after;
    return before < -SLACK ? before : after > SLACK ? after : 0;
  }

  scrollTo(position: number, behavior: ScrollBehavior): void {
    this.list.scrollTo({ [this.isVertical ? 'top' : 'left']: position, behavior });
  }
}
