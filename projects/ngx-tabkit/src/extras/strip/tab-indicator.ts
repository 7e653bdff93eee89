import { Directive, inject } from '@angular/core';
import { boxIn } from './box-in';
import { ListLayout } from './list-layout';

const PROPERTIES = ['x', 'y', 'width', 'height'];

/**
 * Publishes the selected tab's box on the list, as `--tk-indicator-x`, `-y`, `-width` and `-height`.
 * `data-indicator` is `sliding` after a change of tab, and `placed` when it should not animate.
 */
@Directive({ selector: '[tkTabIndicator]', providers: [ListLayout] })
export class TabIndicator {
  private readonly layout = inject(ListLayout);
  private tab: HTMLElement | undefined;
  private box: number[] = [];

  constructor() {
    this.layout.measures.push(() => {
      const tab = this.layout.selected();
      const box = tab ? boxIn(this.layout.list, tab) : [];
      return () => this.publish(tab, box);
    });
  }

  private publish(tab: HTMLElement | undefined, box: number[]): boolean {
    const { list } = this.layout;
    const previous = this.box;
    const slides = previous.length > 0 && tab !== this.tab;
    this.tab = tab;
    // Scrolling changes the last digits, and a new value would cut the slide short.
    const isSame = box.every((value, index) => Math.abs(value - previous[index]) < 0.1);
    if (isSame && box.length === previous.length) return false;

    this.box = box;
    PROPERTIES.forEach((name, index) =>
      list.style.setProperty(`--tk-indicator-${name}`, box.length ? `${box[index]}px` : ''),
    );
    if (box.length) list.setAttribute('data-indicator', slides ? 'sliding' : 'placed');
    else list.removeAttribute('data-indicator');
    // Where the indicator stood before may have kept the list overflowing.
    return previous.length > 0;
  }
}
