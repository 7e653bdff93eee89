import { ɵforceStyles, ɵoverflowingAround, type ɵPairedTab } from 'ngx-tabkit';
import { boxIn } from 'ngx-tabkit/private/bar';
import type { StageFollower } from './stage';

const PROPERTIES = ['x', 'y', 'width', 'height'];

/** What goes along with a swipe: the indicator, and the page's scroll position. */
export class SwipeFollower implements StageFollower {
  /** How much of the panel is scrolled out of view. The next panel starts where the view does. */
  scrolledPast = 0;

  readonly #scroller: Element;
  readonly #isThemed: boolean;
  readonly #allowTransitions: (() => void) | undefined;

  constructor(
    private readonly list: HTMLElement | undefined,
    panel: HTMLElement,
  ) {
    const scroller = (this.#scroller = ɵoverflowingAround(panel));
    const viewTop =
      scroller === panel.ownerDocument.documentElement ? 0 : scroller.getBoundingClientRect().top;
    const bar = list?.getBoundingClientRect();
    const isStuck =
      bar && bar.width > bar.height && bar.bottom < viewTop + scroller.clientHeight / 2;
    const hidden = Math.max(viewTop, isStuck ? bar.bottom : 0) - panel.getBoundingClientRect().top;
    this.scrolledPast = Math.max(0, Math.min(hidden, scroller.scrollTop));
    this.#isThemed = !!list?.closest('[data-tk-part="group"]')?.matches('.tk-theme');
    // The theme's own slide would start from the old tab, and not from the finger.
    this.#allowTransitions =
      list && ɵforceStyles(list, { '--_mark-duration': '0s', '--_duration': '0s' });
  }

  follow(
    open: ɵPairedTab,
    other: ɵPairedTab | undefined,
    shares: number[],
    timing: KeyframeAnimationOptions,
  ): Animation | undefined {
    const { list } = this;
    if (!list?.hasAttribute('data-indicator')) return undefined;
    const trigger = open.trigger.element;
    const [from, to] = [open, other ?? open].map((tab) => boxIn(list, tab.trigger.element));
    const boxes = shares.map((share) =>
      from.map((value, index) => value + ((to[index] ?? value) - value) * Math.min(1, share)),
    );
    if (!this.#isThemed) {
      // An app's own indicator is drawn from these, and brings its own transition.
      PROPERTIES.forEach((name, index) =>
        list.style.setProperty(`--tk-indicator-${name}`, `${boxes[1][index]}px`),
      );
      list.setAttribute('data-indicator', timing.easing ? 'sliding' : 'placed');
      return undefined;
    }

    // It keeps the open tab's size and is scaled, since another size would take a layout.
    const [x, y, width, height] = from;
    const isOnList = getComputedStyle(list, '::before').content !== 'none';
    const base = isOnList && {
      translate: `${x}px ${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    };
    const keyframes = boxes.map(([left, top, w, h]) => ({
      ...base,
      transform: `translate(${left - x + (w - width) / 2}px, ${top - y + (h - height) / 2}px) scale(${w / width}, ${h / height})`,
    }));
    return (isOnList ? list : trigger).animate(keyframes, { ...timing, pseudoElement: '::before' });
  }

  beforeSwitch(): number {
    const top = -this.scrolledPast;
    this.scrolledPast = 0;
    if (top) this.#scroller.scrollBy({ top, behavior: 'instant' });
    return top;
  }

  end(): void {
    if (this.#isThemed && this.list?.hasAttribute('data-indicator')) {
      this.list.setAttribute('data-indicator', 'placed');
    }
    this.#allowTransitions?.();
  }
}
