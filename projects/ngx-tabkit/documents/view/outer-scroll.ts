import { Location } from '@angular/common';
import { afterNextRender, DestroyRef, effect, inject, Injector, untracked } from '@angular/core';
import { ActivationEnd, Router } from '@angular/router';
import { ɵoverflowingAround } from 'ngx-tabkit';

/**
 * Without `fill`, the pages share whatever scrolls around the tabs. This gives each its own position in
 * that, and starts a new page at its top.
 *
 * @param shown The page that is shown, where that is needed. Reactive.
 */
export function keepOuterScroll(host: HTMLElement, shown: () => object | undefined): void {
  const injector = inject(Injector);
  const router = inject(Router);
  const positions = new WeakMap<object, number>();
  let previous: object | undefined;

  const note = (): void => {
    if (previous) positions.set(previous, ɵoverflowingAround(host).scrollTop);
  };
  // Any later, the position may have been changed by a shorter page or a sticky bar. On Back and
  // Forward, the browser changes it even before the router has started.
  const traversals = inject(Location).subscribe(note);
  const activations = router.events.subscribe((event) => {
    const isLeft = event instanceof ActivationEnd && untracked(shown) !== previous;
    if (isLeft && untracked(router.currentNavigation)?.trigger === 'imperative') note();
  });
  inject(DestroyRef).onDestroy(() => {
    traversals.unsubscribe();
    activations.unsubscribe();
  });

  effect(() => {
    const left = previous;
    const page = (previous = shown());
    if (!left || page === left) return;

    const restore = (): void => {
      const scroller = ɵoverflowingAround(host);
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
