// The router compares a route with the one before it, and if it finds no change it runs no guard and copies
// the resolved data. It knows nothing of documents, and no option of a navigation makes it check again.
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { Documents } from '../list/documents';
import { identify, pathOf } from '../list/identity';
import { hostOf } from './route-tree';

/**
 * Has the guards and resolvers of a document's routes run, unless the navigation stays in the page that is
 * shown. Call it on `GuardsCheckStart`, right after which the router decides.
 */
export function rerunChecks(
  next: ActivatedRouteSnapshot,
  shown: ActivatedRouteSnapshot,
  documents: Documents,
): void {
  if (next.routeConfig !== shown.routeConfig) return;
  if (!documents.navigator.isReloading && isSelected(next, documents)) return;

  // Where the path is the same, a parent without a component has no other way to learn of the change.
  const parents = next.pathFromRoot.slice(hostOf(next)?.pathFromRoot.length, -1);
  const routes = [...(pathOf(next) === pathOf(shown) ? parents : []), ...withDescendants(next)];
  for (const { routeConfig } of routes) {
    const own = routeConfig?.runGuardsAndResolvers;
    if (!routeConfig || own === 'always') continue;
    routeConfig.runGuardsAndResolvers = 'always';
    queueMicrotask(() => (routeConfig.runGuardsAndResolvers = own));
  }
}

function isSelected(route: ActivatedRouteSnapshot, { list, options }: Documents): boolean {
  try {
    return !!list.find(identify(route, options))?.selected();
  } catch {
    // The app's key may read data that is yet to be resolved.
    return false;
  }
}

function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}
