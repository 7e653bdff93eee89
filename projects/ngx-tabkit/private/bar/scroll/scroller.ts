import { DestroyRef, Directive, inject, type Signal, signal } from '@angular/core';
import { injectListen, type StripTab } from 'ngx-tabkit/private';
import { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';
import {
  distanceTo,
  edgesOf,
  forwardsOf,
  isTooShort,
  positionOf,
  scrollList,
} from '../measure/scroll-axis';
import { Follower } from './follower';
import { nextPage } from './next-page';
import { hideControls, markControls, trialWithout } from './overflow-controls';
import { listenForScrollInput } from './scroll-input';
import { scrollingOf } from './scrolling';

/** Keeps the selected or focused tab in view by scrolling only the list, and marks its overflow. */
// Firefox makes a tab stop of anything that scrolls.
@Directive({ host: { tabindex: '-1' } })
export class Scroller<Item extends StripTab = StripTab> {
  readonly #layout = inject(ListLayout);
  readonly #scrolling = scrollingOf(this.#layout.strip);
  readonly #follower = new Follower(this.#layout);
  readonly #fitsWithoutControls = trialWithout(this.#scrolling.controls, this.#layout, () =>
    this.#follower.interrupted(),
  );
  readonly #moreAtStart = signal(false);
  readonly #moreAtEnd = signal(false);
  #overflows = false;
  /** Only a list that overflows needs those listeners. */
  #stopInput: (() => void) | undefined;

  /** Whether there is more to see towards the first tab. */
  readonly overflowStart: Signal<boolean> = this.#moreAtStart;

  /** Whether there is more to see towards the last tab. */
  readonly overflowEnd: Signal<boolean> = this.#moreAtEnd;

  constructor() {
    const layout = this.#layout;
    const { list, measures, strip } = layout;
    const scrolling = this.#scrolling;
    const follower = this.#follower;
    const listen = injectListen();
    measures.push(() => this.#measure());

    listen(list, 'click', ({ target }) => {
      const tab = layout.tabAround(target as Node);
      if (tab && !strip.isInControl?.(tab, target)) follower.show(tab);
    });
    listen(list, 'focusin', (event) => {
      const target = event.target as HTMLElement;
      // Scrolling at pointer-down would pull the tab from under the click.
      if (target !== list && target.matches(':focus-visible')) follower.show(target);
    });
    listen(list, 'scroll', () => {
      follower.scrolled();
      this.#publish(this.#overflows ? edgesOf(layout) : []);
    });

    scrolling.follower = follower;
    scrolling.scroller.set(this);
    inject(DestroyRef).onDestroy(() => this.#stopInput?.());
  }

  /** Scrolls on to the first tab that is cut off that way. */
  page(towards: 'start' | 'end'): void {
    const layout = this.#layout;
    const sign = forwardsOf(layout) * (towards === 'start' ? -1 : 1);
    const [distance, tab] = nextPage(layout, sign);
    this.#follower.steer();
    this.#follower.featured = tab;
    scrollList(layout, positionOf(layout) + sign * distance, 'auto');
    layout.soon();
  }

  /** The tabs that are cut off or scrolled away. It reads the layout. */
  tabsOutOfView(): Item[] {
    const layout = this.#layout;
    return layout.strip.tabs().filter(({ element }) => distanceTo(layout, element) !== 0) as Item[];
  }

  *#measure(): Turns {
    const layout = this.#layout;
    const { list } = layout;
    const { controls } = this.#scrolling;
    const overflowed = this.#overflows;
    this.#follower.chooseTarget();
    let overflows = isTooShort(layout, layout.tabs());
    if (overflows && overflowed) overflows = !(yield* this.#fitsWithoutControls());
    const spills = overflows && getComputedStyle(list).overflowX === 'visible';
    if (!overflows) this.#follower.catchUp(false);
    yield;

    this.#overflows = overflows;
    if (overflowed && !overflows) hideControls(controls, layout);
    else markControls(controls, overflows);
    if (overflows !== overflowed) {
      this.#stopInput?.();
      if (overflows) this.#stopInput = listenForScrollInput(layout, () => this.#follower.steer());
      layout.inNextFrame();
    }
    if (spills) list.style.overflow = 'auto';
    if (!overflows) return this.#publish([]);
    yield;

    // Only now have the controls taken their room.
    this.#follower.catchUp(true);
    const edges = edgesOf(layout);
    yield;

    this.#publish(edges);
  }

  #publish([start = false, end = false]: readonly boolean[]): void {
    const { list } = this.#layout;
    list.toggleAttribute('data-overflow-start', start);
    list.toggleAttribute('data-overflow-end', end);
    this.#moreAtStart.set(start);
    this.#moreAtEnd.set(end);
    this.#scrolling.watchers.forEach((watcher) => watcher());
  }
}
