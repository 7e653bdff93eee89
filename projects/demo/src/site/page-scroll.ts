import { Location, ViewportScroller } from '@angular/common';
import { afterNextRender, DOCUMENT, inject, Injectable, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  type Route,
  Router,
} from '@angular/router';
import { headingOf, type Place, placeIn, scrollToPlace } from './place';
import { readStored, store } from './storage';

/** The `info` of a link that leads to the top of a page, even if that page is already shown. */
export const TO_TOP = 'to-top';

const STORAGE_KEY = 'tabkit-site-places';

/**
 * Decides where the page is scrolled to after a navigation, and what has focus.
 *
 * The router's own scrolling ignores the header's `scroll-padding`, forgets its positions on a
 * reload, and would go to the top whenever an example changes its child route.
 */
@Injectable({ providedIn: 'root' })
export class PageScroll {
  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly location = inject(Location);
  private readonly router = inject(Router);
  private readonly scroller = inject(ViewportScroller);

  /** Where the reader left each entry of the history, by the id in that entry's state. */
  private places: Partial<Record<string, Place>> = {};
  private shown?: { entry: string; page: Route | null | undefined };

  /** Call it once, in the browser and in an injection context, before the first navigation. */
  start(): void {
    this.places = JSON.parse(readStored('sessionStorage', STORAGE_KEY) ?? '{}');
    this.scroller.setHistoryScrollRestoration('manual');
    addEventListener('pageshow', () => this.scroller.setHistoryScrollRestoration('manual'));
    addEventListener('pagehide', () => {
      this.keepPlace();
      store('sessionStorage', STORAGE_KEY, JSON.stringify(this.places));
      // The browser can scroll the prerendered page long before the app has started again.
      this.scroller.setHistoryScrollRestoration('auto');
    });

    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) this.keepPlace();
      // The router skips a link to the current address, but the reader may have scrolled away.
      if (event instanceof NavigationEnd || event instanceof NavigationSkipped) this.arrive(event);
    });
  }

  private get main(): HTMLElement {
    return this.document.querySelector('main')!;
  }

  private keepPlace(): void {
    if (this.shown) this.places[this.shown.entry] = placeIn(this.main);
  }

  private arrive(event: NavigationEnd | NavigationSkipped): void {
    const navigation = this.router.currentNavigation();
    const { firstChild, fragment } = this.router.routerState.snapshot.root;
    const previous = this.shown;
    this.shown = { entry: this.entryId(), page: firstChild?.routeConfig };

    const isNewPage = previous?.page !== this.shown.page;
    // Tabs that write to the URL keep its fragment, and ask in this way to be left where they are.
    if (!isNewPage && navigation?.extras.scroll === 'manual') return;

    const isReturn = !previous || navigation?.trigger !== 'imperative';
    const place =
      isReturn && event instanceof NavigationEnd ? this.places[this.shown.entry] : undefined;
    const startsAtTop = !!previous && (isNewPage || navigation?.extras.info === TO_TOP);

    const move = (): void => {
      const heading = !place && fragment && headingOf(this.main, fragment);
      if (heading) {
        heading.tabIndex = -1;
        heading.scrollIntoView();
        heading.focus({ preventScroll: true });
        return;
      }
      if (startsAtTop) this.main.focus({ preventScroll: true });
      if (place) scrollToPlace(this.main, place);
      else if (startsAtTop) this.scroller.scrollToPosition([0, 0]);
    };
    afterNextRender(move, { injector: this.injector });
  }

  /** The router's `navigationId` starts again at 1 after a reload, so it cannot name an entry. */
  private entryId(): string {
    const state = this.location.getState() as { siteEntry?: string } | null;
    if (state?.siteEntry) return state.siteEntry;
    const siteEntry = Math.random().toString(36).slice(2);
    history.replaceState({ ...state, siteEntry }, '');
    return siteEntry;
  }
}
