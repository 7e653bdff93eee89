import type { Point } from '@angular/cdk/drag-drop';
import { LineDrag } from './line-drag';
import { WrappedDrag, wraps } from './wrapped-drag';

/**
 * One drag of one tab. The tabs are only shifted on screen: a CDK drop list would take the trigger
 * out of the list, which to the group is a move.
 */
export class Drag {
  readonly #layout: LineDrag | WrappedDrag;

  constructor(
    private readonly list: HTMLElement,
    private readonly tabs: readonly HTMLElement[],
    readonly from: number,
    axis: 'x' | 'y',
  ) {
    this.#layout =
      axis === 'x' && wraps(tabs)
        ? new WrappedDrag(tabs, from)
        : new LineDrag(list, tabs, from, axis);
    this.#mark(true);
  }

  /** Where the tab would land. */
  get to(): number {
    return this.#layout.to;
  }

  move(distance: Point, pointer: Point): void {
    this.#layout.move(distance, pointer);
  }

  end(): void {
    if (this.#layout instanceof LineDrag) this.#layout.stop();
    this.#mark(false);
    for (const { style } of this.tabs) style.translate = '';
  }

  #mark(isDragging: boolean): void {
    for (const element of [this.list, this.tabs[this.from]]) {
      element.toggleAttribute('data-dragging', isDragging);
    }
  }
}
