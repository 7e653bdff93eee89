import {
  type ActivatedRoute,
  type Event as RouterEvent,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  type Router,
} from '@angular/router';

/** Whether the router comes to rest with this event, rather than going on to another navigation. */
export function endsNavigating(event: RouterEvent): boolean {
  if (event instanceof NavigationCancel) {
    return (
      event.code !== NavigationCancellationCode.Redirect &&
      event.code !== NavigationCancellationCode.SupersededByNewNavigation
    );
  }
  return [NavigationEnd, NavigationError, NavigationSkipped].some((type) => event instanceof type);
}

/** Whether a route is showing, rather than left and kept by a `RouteReuseStrategy`. */
export function isShowing(route: ActivatedRoute, router: Router): boolean {
  const holds = (other: ActivatedRoute): boolean => other === route || other.children.some(holds);
  return !route.routeConfig || holds(router.routerState.root);
}
