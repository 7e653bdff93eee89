import { boxIn } from './measure/box-in';
import type { ListLayout } from './measure/list-layout';
import type { Turns } from './measure/page-layout';

const PROPERTIES = ['x', 'y', 'width', 'height'];

/** Publishes the selected tab's box on the list, for CSS to draw. */
export class Indicator {
  /** The boxes between which it starts to slide in the measure that is under way. */
  slide: readonly [from: number[], to: number[]] | undefined;

  #tab: HTMLElement | undefined;
  #box: number[] = [];

  constructor(readonly layout: ListLayout) {
    layout.measures.push(() => this.#measure());
  }

  *#measure(): Turns {
    const { layout } = this;
    const { list } = layout;
    const previousTab = this.#tab;
    const previous = this.#box;
    const tab = (this.#tab = layout.selected());
    const box = tab ? boxIn(list, tab) : [];
    this.slide = undefined;
    // Scrolling changes the last digits, and a new value would cut the slide short.
    const isSame = box.every((value, index) => Math.abs(value - previous[index]) < 0.1);
    if (isSame && box.length === previous.length) return;

    // The place of a tab that has gone may be outside the list, which would then get a scrollbar.
    const slides = previous.length && box.length && tab !== previousTab && previousTab?.offsetWidth;
    if (slides) this.slide = [previous, box];
    this.#box = box;
    yield;

    PROPERTIES.forEach((name, index) =>
      list.style.setProperty(`--tk-indicator-${name}`, box.length ? `${box[index]}px` : ''),
    );
    if (box.length) list.setAttribute('data-indicator', slides ? 'sliding' : 'placed');
    else list.removeAttribute('data-indicator');
    // Where it stood before may have counted in the length that there is to scroll.
    if (previous.length) layout.inNextFrame();
  }
}
