import {
  DestroyRef,
  Directive,
  inject,
  type Signal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import {
  focusedElement,
  injectListen,
  injectStrip,
  isInControlOf,
  type Strip,
  type StripTab,
} from 'ngx-tabkit/private';
import { ListLayout } from '../measure/list-layout';
import { ScrollAxis } from '../measure/scroll-axis';
import { fitFade } from '../theme/fade';
import { measureSticky } from '../theme/sticky';
import { Follower } from './follower';
import { OverflowControls } from './overflow-controls';

/** Where a group's scroller and the controls outside its list meet, in whichever order they come. */
interface Meeting {
  readonly scroller: WritableSignal<Scroller | undefined>;
  readonly controls: OverflowControls;
}

const meetings = /* @__PURE__ */ new WeakMap<Strip, Meeting>();

function injectMeeting(part: string): Meeting {
  const strip = injectStrip(part);
  const meeting = meetings.get(strip) ?? {
    scroller: signal(undefined),
    controls: new OverflowControls(),
  };
  meetings.set(strip, meeting);
  return meeting;
}

/** Makes an element outside the list one of its strip's overflow controls, and gives it the scroller. */
export function injectScroller(control: HTMLElement): Signal<Scroller | undefined> {
  const { scroller, controls } = injectMeeting('A scroll button or tab menu');
  controls.elements.add(control);
  untracked(scroller)?.remeasure();
  inject(DestroyRef).onDestroy(() => controls.elements.delete(control));
  return scroller.asReadonly();
}

/** Returns a function that has the strip's scroller, if it has one, bring a tab into view. */
export function injectShowTab(part: string): (tab: HTMLElement) => void {
  const { scroller } = injectMeeting(part);
  return (tab) => untracked(scroller)?.show(tab);
}

/** Keeps the selected or focused tab in view by scrolling only the list, and marks its overflow. */
@Directive({
  selector: '[tkTabScroller]',
  providers: [ListLayout],
  // Firefox makes a tab stop of anything that scrolls.
  host: { tabindex: '-1' },
})
export class Scroller<Tab extends StripTab = StripTab> {
  protected readonly layout = inject(ListLayout);

  readonly #strip = injectStrip('tkTabScroller');
  readonly #meeting = injectMeeting('tkTabScroller');
  readonly #moreAtStart = signal(false);
  readonly #moreAtEnd = signal(false);
  readonly #follower = new Follower();
  #selected: HTMLElement | undefined;
  #wasShown = false;
  #wasVertical = false;
  #overflows = false;

  /** Whether there is more to see towards the first tab. */
  readonly overflowStart: Signal<boolean> = this.#moreAtStart;

  /** Whether there is more to see towards the last tab. */
  readonly overflowEnd: Signal<boolean> = this.#moreAtEnd;

  constructor() {
    const { layout } = this;
    const meeting = this.#meeting;
    const listen = injectListen();
    layout.measures.push(
      () => this.#measure(),
      () => measureSticky(layout.list),
    );
    listen(layout.list, 'click', ({ target }) => this.#onClick(target as Element));
    listen(layout.list, 'scroll', () => this.#onScroll());
    listen(layout.list, 'focusin', ({ target }) => this.#onFocus(target as HTMLElement));

    untracked(() => meeting.scroller.set(this));
    inject(DestroyRef).onDestroy(() => {
      if (untracked(meeting.scroller) !== this) return;
      untracked(() => meeting.scroller.set(undefined));
      if (this.#overflows) meeting.controls.mark(false);
    });
  }

  /** Scrolls by most of the list's length. */
  page(towards: 'start' | 'end'): void {
    const axis = this.#axis;
    const step = axis.size * 0.75 * axis.forwards * (towards === 'start' ? -1 : 1);
    axis.scrollTo(axis.position + step, 'auto');
  }

  /** The tabs that are cut off or scrolled away. It reads the layout. */
  tabsOutOfView(): Tab[] {
    const axis = this.#axis;
    const tabs = this.#strip.tabs().filter(({ element }) => axis.distanceTo(element, false) !== 0);
    return tabs as Tab[];
  }

  /** @internal */
  remeasure(): void {
    this.layout.soon();
  }

  get #axis(): ScrollAxis {
    return new ScrollAxis(this.layout.list, this.layout.isVertical());
  }

  #onScroll(): void {
    const axis = this.#axis;
    this.#follower.scrolled(axis);
    this.#markEdges(axis.edges);
  }

  #onFocus(element: HTMLElement): void {
    // Scrolling at pointer-down would pull the tab from under the click.
    if (element !== this.layout.list && element.matches(':focus-visible')) this.show(element);
  }

  #onClick(target: Element): void {
    const tab = this.#tabAround(target);
    if (tab && !isInControlOf(tab, target)) this.show(tab);
  }

  /** @internal Keeps an element in view, from the next measure on. */
  show(element: HTMLElement): void {
    this.#follower.follow(element);
    this.layout.soon();
  }

  #tabAround(node: Node | null): HTMLElement | undefined {
    return this.layout.tabs().find((tab) => tab.contains(node));
  }

  /** A newly selected tab is followed, unless it only stands in for one that was removed. */
  #chooseTarget(): void {
    const { layout } = this;
    const follower = this.#follower;
    const previous = this.#selected;
    const selected = (this.#selected = layout.selected());
    if (selected === previous && this.#wasShown) {
      if (!follower.target?.isConnected) follower.target = selected;
      return;
    }
    const wasRemoved = previous && !layout.tabs().includes(previous);
    follower.follow((wasRemoved && this.#tabAround(focusedElement(layout.list))) || selected);
  }

  #measure(): () => boolean {
    const axis = this.#axis;
    const follower = this.#follower;
    const wasShown = this.#wasShown;
    const { list } = this.layout;
    const { controls } = this.#meeting;
    this.#chooseTarget();
    // WebKit calls off a smooth scroll when the position on the other axis is reset.
    const mayAnimate = wasShown && axis.isVertical === this.#wasVertical;
    this.#wasShown = axis.size > 0;
    this.#wasVertical = axis.isVertical;

    const overflows = axis.excess > 0 && !(this.#overflows && controls.causeOverflow(axis));
    const spills = overflows && getComputedStyle(list).overflowX === 'visible';

    const edges = overflows && this.#overflows && axis.edges;

    return () => {
      const changed = overflows !== this.#overflows;
      this.#overflows = overflows;
      if (changed && !overflows) this.#takeFocusFromControls();
      controls.mark(overflows);
      if (spills) list.style.overflow = 'auto';
      // Only a list that overflows reads again here, now that its controls have taken their room.
      if (overflows) follower.catchUp(axis, mayAnimate);
      else follower.rest();
      this.#markEdges(overflows ? edges || axis.edges : [false, false]);
      fitFade(list, axis, overflows ? follower.target : undefined);
      return changed;
    };
  }

  /** A control that hides would drop its focus. */
  #takeFocusFromControls(): void {
    const focused = focusedElement(this.layout.list);
    if (this.#meeting.controls.hideAround(focused)) this.#selected?.focus({ preventScroll: true });
  }

  #markEdges([start, end]: readonly [boolean, boolean]): void {
    this.layout.list.toggleAttribute('data-overflow-start', start);
    this.layout.list.toggleAttribute('data-overflow-end', end);
    this.#moreAtStart.set(start);
    this.#moreAtEnd.set(end);
  }
}
