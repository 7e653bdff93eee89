// To detach a route, the router takes its component out of its outlet, and so out of the DOM, where scroll
// positions and frames are lost. So for a page's child routes it is handed outlets that do nothing.
import type { ComponentRef } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  ChildrenOutletContexts,
  OutletContext,
  RouterOutletContract,
} from '@angular/router';
import { guestsOf } from './route-tree';

export interface StandInKit {
  /** What a stand-in hands over as its component. */
  readonly ref: ComponentRef<unknown>;
  createContexts(): ChildrenOutletContexts;
}

/** Contexts in which the router can detach the routes below one. */
export function contextsToDetach(
  route: ActivatedRouteSnapshot,
  kit: StandInKit,
): ChildrenOutletContexts {
  const contexts = kit.createContexts();
  for (const guest of guestsOf(route)) {
    const context = contexts.getOrCreateContext(guest.outlet);
    context.outlet = standIn(kit);
    context.children = contextsToDetach(guest, kit);
  }
  return contexts;
}

/**
 * Contexts in which the router can activate the routes below one, as it comes back to a kept page. Those
 * that are still there get stand-ins, and the others their real outlets, which are emptied first.
 *
 * @param left The route as it was when the page was left.
 */
export function contextsToAttach(
  real: ChildrenOutletContexts,
  route: ActivatedRouteSnapshot,
  left: ActivatedRouteSnapshot,
  isKept: (route: ActivatedRouteSnapshot) => boolean,
  kit: StandInKit,
): ChildrenOutletContexts {
  const guests = guestsOf(route);
  const byOutlet = new Map(guests.map(({ outlet }) => [outlet, real.getOrCreateContext(outlet)]));
  for (const old of guestsOf(left)) {
    const realContext = real.getOrCreateContext(old.outlet);
    const guest = guests.find(({ outlet }) => outlet === old.outlet);
    if (!guest || !isKept(guest)) {
      empty(realContext);
      continue;
    }
    const context = kit.createContexts().getOrCreateContext(old.outlet);
    // The router reads `children` after it has called `attach`.
    context.outlet = standIn(
      kit,
      () => (context.children = contextsToAttach(realContext.children, guest, old, isKept, kit)),
    );
    byOutlet.set(old.outlet, context);
  }
  const contexts = kit.createContexts();
  contexts.onOutletReAttached(byOutlet);
  return contexts;
}

function empty(context: OutletContext): void {
  context.outlet?.deactivate();
  context.children.onOutletDeactivated();
  context.attachRef = context.route = null;
}

function standIn({ ref }: StandInKit, attach = (): unknown => undefined): RouterOutletContract {
  return {
    isActivated: false,
    component: null,
    activatedRoute: null,
    activatedRouteData: {},
    supportsBindingToComponentInputs: true,
    activateWith: () => undefined,
    deactivate: () => undefined,
    detach: () => ref,
    attach,
  };
}
