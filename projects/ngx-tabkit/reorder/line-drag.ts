import type { Point } from '@angular/cdk/drag-drop';

/** How near the list's edge the pointer starts to scroll it, and the top speed per frame, in pixels. */
const EDGE = 48;
const SPEED = 16;

/** A drag among tabs in one line, which give way, in a list that may scroll. */
export class LineDrag {
  /** Where the tab would land. */
  to: number;

  readonly #boxes: readonly { start: number; size: number }[];
  readonly #startScroll: number;
  #distance = 0;
  #pointer = 0;
  #frame = 0;

  constructor(
    private readonly list: HTMLElement,
    private readonly tabs: readonly HTMLElement[],
    private readonly from: number,
    private readonly axis: 'x' | 'y',
  ) {
    this.to = from;
    this.#startScroll = this.#scroll;
    this.#boxes = tabs.map((tab) => this.#boxOf(tab));
  }

  move(distance: Point, pointer: Point): void {
    this.#distance = distance[this.axis];
    this.#pointer = pointer[this.axis];
    this.#place();
    this.#frame ||= requestAnimationFrame(() => this.#scrollNearEdge());
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
  }

  get #scroll(): number {
    return this.axis === 'x' ? this.list.scrollLeft : this.list.scrollTop;
  }

  #boxOf(element: HTMLElement): { start: number; size: number } {
    const box = element.getBoundingClientRect();
    return { start: box[this.axis], size: this.axis === 'x' ? box.width : box.height };
  }

  #place(): void {
    const { from } = this;
    const boxes = this.#boxes;
    const { start, size } = boxes[from];
    const shown = boxes.filter((box) => box.size > 0);
    const least = Math.min(...shown.map((box) => box.start)) - start;
    const most = Math.max(...shown.map((box) => box.start + box.size)) - start - size;
    const offset = Math.min(
      Math.max(this.#distance + this.#scroll - this.#startScroll, least),
      most,
    );

    this.to = from;
    boxes.forEach((box, index) => {
      // A tab gives way when the dragged one's leading edge passes its middle.
      const middle = box.start + box.size / 2;
      const isPassed = middle > start ? start + size + offset > middle : start + offset < middle;
      const givesWay = index !== from && box.size > 0 && isPassed;
      if (givesWay && Math.abs(index - from) > Math.abs(this.to - from)) this.to = index;
      const shift = index === from ? offset : givesWay ? -Math.sign(offset) * size : 0;
      const translation = this.axis === 'x' ? `${shift}px` : `0 ${shift}px`;
      this.tabs[index].style.translate = shift ? translation : '';
    });
  }

  #scrollNearEdge(): void {
    this.#frame = 0;
    const { start, size } = this.#boxOf(this.list);
    const depth = (inside: number): number => Math.min(Math.max(1 - inside / EDGE, 0), 1);
    const step = SPEED * (depth(start + size - this.#pointer) - depth(this.#pointer - start));
    const before = this.#scroll;
    this.list.scrollBy({ [this.axis === 'x' ? 'left' : 'top']: step, behavior: 'instant' });
    if (this.#scroll === before) return;
    this.#place();
    this.#frame = requestAnimationFrame(() => this.#scrollNearEdge());
  }
}
