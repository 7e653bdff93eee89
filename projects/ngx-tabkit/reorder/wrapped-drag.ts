import type { Point } from '@angular/cdk/drag-drop';

/** How far the tab whose place would be taken steps aside, in pixels. */
const NUDGE = 10;

/** Whether the tabs stand in more than one row. */
export function wraps(tabs: readonly HTMLElement[]): boolean {
  const boxes = tabs.map((tab) => tab.getBoundingClientRect()).filter(({ width }) => width > 0);
  return boxes.some(({ top }) => top >= boxes[0].bottom - 1);
}

/** A drag among tabs in several rows. It lands on the tab that is nearest to its middle. */
export class WrappedDrag {
  to: number;

  readonly #boxes: readonly DOMRect[];

  constructor(
    private readonly tabs: readonly HTMLElement[],
    private readonly from: number,
  ) {
    this.to = from;
    this.#boxes = tabs.map((tab) => tab.getBoundingClientRect());
  }

  move(distance: Point): void {
    const { from, tabs } = this;
    const boxes = this.#boxes;
    const x = boxes[from].x + boxes[from].width / 2 + distance.x;
    const y = boxes[from].y + boxes[from].height / 2 + distance.y;
    const gaps = boxes.map(({ left, right, top, bottom, width }) =>
      width
        ? Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
        : Infinity,
    );
    tabs[this.to].style.translate = '';
    this.to = gaps.indexOf(Math.min(...gaps));

    const forwards = getComputedStyle(tabs[from]).direction === 'rtl' ? -1 : 1;
    tabs[this.to].style.translate = `${Math.sign(from - this.to) * forwards * NUDGE}px`;
    tabs[from].style.translate = `${distance.x}px ${distance.y}px`;
  }
}
