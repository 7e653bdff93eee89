import { untracked } from '@angular/core';
import {
  type Event as RouterEvent,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  type Router,
} from '@angular/router';

/** Whether the router comes to rest with this event, rather than going on to another navigation. */
export function endsNavigating(event: RouterEvent, router: Router): boolean {
  // An earlier listener to this event may have started the next navigation.
  const running = untracked(router.currentNavigation);
  if (running && 'id' in event && running.id !== event.id) return false;

  if (event instanceof NavigationCancel) {
    return (
      event.code !== NavigationCancellationCode.Redirect &&
      event.code !== NavigationCancellationCode.SupersededByNewNavigation
    );
  }
  return [NavigationEnd, NavigationError, NavigationSkipped].some((type) => event instanceof type);
}
