import { Router } from '@angular/router';
import { type Linked, linkOf } from 'ngx-tabkit/private/links';

/**
 * Angular replays a click from before hydration by calling each listener itself, so nothing can keep
 * it from a `routerLink`. This aborts the link's navigation instead, unless that is allowed.
 */
export function stopReplayedLink(item: Linked, isAllowed: () => boolean): void {
  const url = linkOf(item)?.urlTree;
  if (!url) return;
  const router = item.injector.get(Router);
  // The link's listener may come after the caller's, by the order of the app's imports.
  queueMicrotask(() => {
    const running = router.currentNavigation();
    if (!running || isAllowed()) return;
    if (router.serializeUrl(running.initialUrl) === router.serializeUrl(url)) running.abort();
  });
}
