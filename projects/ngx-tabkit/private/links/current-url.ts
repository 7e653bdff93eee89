import type { Location } from '@angular/common';
import {
  type ActivatedRoute,
  createUrlTreeFromSnapshot,
  type Navigation,
  type Router,
  type UrlTree,
} from '@angular/router';

/** A signal from Angular 21 on, and before that a getter. */
export function lastNavigation({ lastSuccessfulNavigation: last }: Router): Navigation | null {
  return typeof last === 'function' ? last() : last;
}

/** Whether the router's first navigation has ended. */
export function hasNavigated(router: Router): boolean {
  // `resetConfig` clears `navigated`, and a first navigation that is refused sets only that.
  return !!lastNavigation(router) || router.navigated;
}

/** Whether a route is showing, rather than left and kept, as by document tabs. */
export function isShowing(route: ActivatedRoute, router: Router): boolean {
  const includes = (other: ActivatedRoute): boolean =>
    other === route || other.children.some(includes);
  return !route.routeConfig || includes(router.routerState.root);
}

/**
 * The URL now. For a route that is left and kept, it is the one that the route last saw. Before the first
 * navigation has ended, the router's own still says `/`.
 */
export function currentUrl(
  router: Router,
  location: Location,
  route?: ActivatedRoute | null,
): UrlTree {
  if (route && !isShowing(route, router)) {
    const { root, queryParams, fragment } = route.snapshot;
    return createUrlTreeFromSnapshot(root, [], queryParams, fragment);
  }
  if (hasNavigated(router)) return router.parseUrl(router.url);
  return router.currentNavigation()?.finalUrl ?? router.parseUrl(location.path(true));
}
