import { Location } from '@angular/common';
import { DOCUMENT, ErrorHandler, inject, Injectable, NgZone } from '@angular/core';
import {
  type ActivatedRoute,
  type NavigationBehaviorOptions,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationSkipped,
  NavigationStart,
  Router,
  type UrlTree,
} from '@angular/router';
import { injectListen } from 'ngx-tabkit/private';
import { currentUrl } from 'ngx-tabkit/private/links';

/** What is used of the Navigation API's event, which TypeScript's types for the DOM may lack. */
interface NavigateEvent extends Event {
  readonly canIntercept: boolean;
  readonly info: unknown;
  intercept(options: { focusReset: 'manual' }): void;
}

/** Makes the navigations of all tabs, and tells them from the app's. */
@Injectable({ providedIn: 'root' })
export class TabNavigator {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #zone = inject(NgZone);
  readonly #errors = inject(ErrorHandler);
  /** The id of the tabs' latest navigation, or `next` while the router has not given it one. */
  #ownId: number | 'next' | undefined;

  constructor() {
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart || event instanceof NavigationSkipped) {
        if (this.#ownId === 'next') this.#ownId = event.id;
      } else if (event instanceof NavigationCancel && event.id === this.#ownId) {
        if (event.code === NavigationCancellationCode.Redirect) this.#ownId = 'next';
      }
    });

    const window = inject(DOCUMENT).defaultView as { navigation?: EventTarget } | null;
    if (window?.navigation) {
      injectListen()(window.navigation, 'navigate', (event) =>
        this.#keepFocus(event as NavigateEvent),
      );
    }
  }

  /** The URL as a route sees it, or without one the router's. */
  urlOf(route?: ActivatedRoute): UrlTree {
    return currentUrl(this.#router, this.#location, route);
  }

  /** Whether the navigation that is running, or just ending, is one of the tabs' or its redirect. */
  get isNavigating(): boolean {
    const running = this.#router.currentNavigation();
    return !!running && (this.#ownId === 'next' || this.#ownId === running.id);
  }

  navigate(url: UrlTree, options: NavigationBehaviorOptions): void {
    this.claim();
    // After a render we are outside the zone, where the app's subscribers would get no check.
    this.#zone.run(() => {
      this.#router
        .navigateByUrl(url, options)
        .catch((error: unknown) => this.#errors.handleError(error));
    });
  }

  /** Counts the next navigation as the tabs' own. */
  claim(): void {
    this.#ownId = 'next';
  }

  /** Gives up a claim to a navigation that has not come. */
  release(): void {
    if (this.#ownId === 'next') this.#ownId = undefined;
  }

  /**
   * A router that uses the Navigation API lets the browser drop focus after each navigation. Only
   * such a router passes `info`. The events of `pushState` have none, and are left alone.
   */
  #keepFocus(event: NavigateEvent): void {
    if (this.isNavigating && event.canIntercept && event.info !== undefined) {
      event.intercept({ focusReset: 'manual' });
    }
  }
}
