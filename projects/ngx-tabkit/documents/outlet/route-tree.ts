// Questions about a tree of routes. A route without a component has no outlet, and is looked through.
import { type ActivatedRouteSnapshot, PRIMARY_OUTLET, type Route } from '@angular/router';
import { kindOf } from '../list/identity';

/** The nearest route above that has a component, or else the root. */
export function hostOf(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  return route.pathFromRoot.slice(0, -1).findLast((other) => kindOf(other) || !other.parent);
}

/** The routes that fill the outlets of a route's component. */
export function guestsOf(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return route.children.flatMap((child) => (kindOf(child) ? child : guestsOf(child)));
}

/** The place of `<tk-document-tabs>`: the primary outlet of one route's component, or of the root's. */
export class OutletPlace {
  constructor(private readonly host: Route | null) {}

  /** The document's route that a route is, or is below. */
  documentAround(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
    return route.pathFromRoot.find(
      (other) => other.outlet === PRIMARY_OUTLET && kindOf(other) && this.isDirectlyIn(other),
    );
  }

  /** The document's route that a route is, or is above. */
  documentUnder(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
    if (this.documentAround(route) === route) return route;
    return route.children.map((child) => this.documentUnder(child)).find(Boolean);
  }

  /** Whether no other component stands between the outlet's host and a route. */
  isDirectlyIn(route: ActivatedRouteSnapshot): boolean {
    return hostOf(route)?.routeConfig === this.host;
  }
}
