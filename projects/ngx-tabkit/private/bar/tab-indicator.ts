import { Directive, inject } from '@angular/core';
import { boxIn } from './measure/box-in';
import { injectHasLayout, ListLayout } from './measure/list-layout';
import { reserveMark, stretchMark } from './theme/mark';

const PROPERTIES = ['x', 'y', 'width', 'height'];

/**
 * Publishes the selected tab's box on the list, as `--tk-indicator-x`, `-y`, `-width` and `-height`.
 * `data-indicator` is `sliding` after a change of tab, and `placed` when it should not animate.
 */
@Directive({ selector: '[tkTabIndicator]', providers: [ListLayout] })
export class TabIndicator {
  readonly #layout = inject(ListLayout);
  #tab: HTMLElement | undefined;
  #box: number[] = [];

  constructor() {
    const release = injectHasLayout() ? reserveMark(this.#layout.list) : undefined;
    this.#layout.measures.push(() => {
      const { list, selected, isVertical } = this.#layout;
      const previousTab = this.#tab;
      const previous = this.#box;
      const tab = (this.#tab = selected());
      const box = tab ? boxIn(list, tab) : [];
      // Scrolling changes the last digits, and a new value would cut the slide short.
      const isSame = box.every((value, index) => Math.abs(value - previous[index]) < 0.1);
      if (isSame && box.length === previous.length) return () => release?.();

      const slides = previous.length > 0 && box.length > 0 && tab !== previousTab;
      const stretch = slides ? stretchMark(list, isVertical(), previous, box) : undefined;
      return () => {
        this.#publish(box, slides);
        release?.();
        stretch?.();
        // Where the indicator stood before may have kept the list overflowing.
        return previous.length > 0;
      };
    });
  }

  #publish(box: number[], slides: boolean): void {
    const { list } = this.#layout;
    this.#box = box;
    PROPERTIES.forEach((name, index) =>
      list.style.setProperty(`--tk-indicator-${name}`, box.length ? `${box[index]}px` : ''),
    );
    if (box.length) list.setAttribute('data-indicator', slides ? 'sliding' : 'placed');
    else list.removeAttribute('data-indicator');
  }
}
