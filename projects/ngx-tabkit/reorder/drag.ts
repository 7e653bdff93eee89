import { runsBackwards } from 'ngx-tabkit/private';
import { boxIn } from 'ngx-tabkit/private/bar';
import { arrangeInLine, type Box } from './line-drag';
import { arrangeInRows, wraps } from './wrapped-drag';

/** How near the list's edge the pointer starts to scroll it, and the top speed per frame, in pixels. */
const EDGE = 48;
const SPEED = 16;

/** What a drag happens in. */
export interface DragArea {
  readonly list: HTMLElement;
  /** Those that may change places. */
  readonly tabs: readonly HTMLElement[];
  readonly isVertical: boolean;
  onScroll(): void;
}

/**
 * One drag of one tab. The tabs are only shifted on screen: a CDK drop list would take the trigger
 * out of the list, which to the group is a move.
 */
export class Drag {
  /** Where the tab would land. */
  to: number;

  #pointer: readonly number[] = [];
  #boxes: readonly Box[] = [];
  /** What the boxes were measured at. */
  #sizes = '';
  #frame = 0;

  /** `grip` is where the tab is held, as parts of its width and height. */
  constructor(
    private readonly area: DragArea,
    readonly from: number,
    private readonly grip: readonly number[],
  ) {
    this.to = from;
    this.#mark(true);
  }

  /** Takes the pointer's x and y in the viewport. */
  move(pointer: readonly number[]): void {
    this.#pointer = pointer;
    this.#place();
    this.#frame ||= requestAnimationFrame(() => this.#onFrame());
  }

  end(): void {
    cancelAnimationFrame(this.#frame);
    this.#mark(false);
    for (const { style } of this.area.tabs) style.translate = '';
  }

  /** The list, or anything around it, may move under a pointer that rests. */
  #onFrame(): void {
    this.#scrollNearEdge();
    this.#place();
    this.#frame = requestAnimationFrame(() => this.#onFrame());
  }

  #place(): void {
    const { from, grip } = this;
    const { list, tabs, isVertical } = this.area;
    const { offsetLeft, offsetTop, offsetWidth } = tabs[from];
    const sizes = [list.clientWidth, list.clientHeight, offsetLeft, offsetTop, offsetWidth].join();
    if (sizes !== this.#sizes) this.#boxes = tabs.map((tab) => boxIn(list, tab));
    this.#sizes = sizes;
    const boxes = this.#boxes;
    if (!offsetWidth) return;

    const origin = [list.scrollLeft - list.clientLeft, list.scrollTop - list.clientTop];
    const distance = this.#pointerInList().map(
      (at, axis) => at + origin[axis] - boxes[from][axis] - grip[axis] * boxes[from][axis + 2],
    );
    const { to, shifts } =
      !isVertical && wraps(boxes)
        ? arrangeInRows(boxes, from, distance, runsBackwards(list, false) ? -1 : 1)
        : arrangeInLine(boxes, from, distance, isVertical ? 1 : 0);
    this.to = to;
    shifts.forEach(
      ([x, y], index) => (tabs[index].style.translate = x || y ? `${x}px ${y}px` : ''),
    );
  }

  /** From the list's corner and in its own units, which a scale or a zoom around it changes. */
  #pointerInList(): number[] {
    const { list } = this.area;
    const { x, y, width, height } = list.getBoundingClientRect();
    return [
      ((this.#pointer[0] - x) * list.offsetWidth) / width,
      ((this.#pointer[1] - y) * list.offsetHeight) / height,
    ];
  }

  #scrollNearEdge(): void {
    const { list, isVertical } = this.area;
    const at = this.#pointerInList()[isVertical ? 1 : 0];
    const size = isVertical ? list.offsetHeight : list.offsetWidth;
    const depth = (inside: number): number => Math.min(Math.max(1 - inside / EDGE, 0), 1);
    const step = SPEED * (depth(size - at) - depth(at));
    if (!step || (!isVertical && wraps(this.#boxes))) return;
    this.area.onScroll();
    list.scrollBy({ [isVertical ? 'top' : 'left']: step, behavior: 'instant' });
  }

  #mark(isDragging: boolean): void {
    for (const element of [this.area.list, this.area.tabs[this.from]]) {
      element.toggleAttribute('data-dragging', isDragging);
    }
  }
}
