import type { Location } from '@angular/common';
import type { Navigation, Router, UrlTree } from '@angular/router';

/** A signal from Angular 21 on, and before that a getter. */
export function lastNavigation({ lastSuccessfulNavigation: last }: Router): Navigation | null {
  return typeof last === 'function' ? last() : last;
}

/** Whether the router's first navigation has ended. */
export function hasNavigated(router: Router): boolean {
  // `resetConfig` clears `navigated`, and a first navigation that is refused sets only that.
  return !!lastNavigation(router) || router.navigated;
}

/** The URL now. Before the first navigation has ended, the router's own still says `/`. */
export function currentUrl(router: Router, location: Location): UrlTree {
  if (hasNavigated(router)) return router.parseUrl(router.url);
  return router.currentNavigation()?.finalUrl ?? router.parseUrl(location.path(true));
}
