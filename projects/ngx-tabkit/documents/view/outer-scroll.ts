import { afterNextRender, effect, inject, Injector, untracked } from '@angular/core';
import { scrollerAround } from 'ngx-tabkit/private';

/**
 * Without `fill`, the pages share whatever scrolls around the tabs. This gives each its own position in
 * that, and starts a new page at its top.
 *
 * @param shown The page that is shown, where that is needed. Reactive.
 */
export function keepOuterScroll(host: HTMLElement, shown: () => object | undefined): void {
  const injector = inject(Injector);
  const positions = new WeakMap<object, number>();
  let previous: object | undefined;

  // An effect runs before the panels are switched, and so before a shorter page could clamp the position.
  effect(() => {
    const left = previous;
    const page = (previous = shown());
    if (!left || page === left) return;
    positions.set(left, scrollerAround(host, true).scrollTop);

    const restore = (): void => {
      const scroller = scrollerAround(host, true);
      const top =
        (page && positions.get(page)) ?? Math.min(scroller.scrollTop, offsetIn(scroller, host));
      if (top !== scroller.scrollTop) scroller.scrollTo({ top, behavior: 'instant' });
    };
    untracked(() => afterNextRender(restore, { injector }));
  });
}

/** The scroll position at which an element is at the top. */
function offsetIn(scroller: Element, element: Element): number {
  const isPage = scroller === element.ownerDocument.documentElement;
  const viewTop = isPage ? 0 : scroller.getBoundingClientRect().top;
  return Math.max(0, element.getBoundingClientRect().top - viewTop + scroller.scrollTop);
}
