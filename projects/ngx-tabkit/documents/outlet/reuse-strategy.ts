import {
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  PRIMARY_OUTLET,
  type Route,
  type RouteReuseStrategy,
} from '@angular/router';
import type { Documents } from '../list/documents';
import { identify, isSameKind, kindOf } from '../list/identity';
import { type KeptRoute, type Page, pageOf } from './page';
import { guestsOf, hostOf, type OutletPlace } from './route-tree';

/** What a strategy may have from Angular 21.1 on, for the router to destroy unused injectors. */
interface Cleanup {
  retrieveStoredRouteHandles?(): DetachedRouteHandle[];
  shouldDestroyInjector?(route: Route): boolean;
}

/** Keeps the routes of documents, and leaves all others to the strategy that the app had. */
export class DocumentReuseStrategy implements RouteReuseStrategy, Cleanup {
  /** The page whose routes the router is detaching. */
  #leaving: Page | undefined;
  /**
   * What each route of a navigation takes up again. The router asks as it plans and again as it
   * activates, when other pages are kept, and both answers must agree.
   */
  readonly #plans = new WeakMap<
    ActivatedRouteSnapshot,
    { page: Page; handle: DetachedRouteHandle } | undefined
  >();

  /** @param onLeave Called before the router detaches the routes of the page that is shown. */
  constructor(
    readonly outer: RouteReuseStrategy & Cleanup,
    private readonly place: OutletPlace,
    private readonly documents: Documents,
    private readonly onLeave: (page: Page, route: ActivatedRouteSnapshot) => void,
  ) {}

  shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    const { place } = this;
    const [next, shown] = [future, current].map((route) =>
      place.isDirectlyIn(route) ? place.documentUnder(route) : undefined,
    );
    // A parent without a component is the document's too, so that its parameters stay as they were.
    const isOwn = (route: ActivatedRouteSnapshot): boolean =>
      !!kindOf(route) || guestsOf(route).every(({ outlet }) => outlet === PRIMARY_OUTLET);
    if (!next || !shown || !isOwn(future) || !isOwn(current)) {
      return this.outer.shouldReuseRoute(future, current);
    }

    const page = this.#pageFor(next);
    const isSame = kindOf(future) ? future === next && current === shown : !kindOf(current);
    return isSame && !!page?.document.selected() && !this.documents.navigator.isReloading;
  }

  shouldDetach(route: ActivatedRouteSnapshot): boolean {
    const top = this.place.documentAround(route);
    if (!top) return this.outer.shouldDetach(route);
    if (route === top) {
      this.#leaving = pageOf(this.documents.list.selected());
      if (this.#leaving) this.onLeave(this.#leaving, route);
    }
    return !!this.#leaving;
  }

  store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    const top = this.place.documentAround(route);
    if (!top) return this.outer.store(route, handle);
    if (handle) this.#leaving?.kept.push({ route, handle });
    if (route === top) this.#leaving = undefined;
  }

  shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return this.place.documentAround(route)
      ? !!this.retrieve(route)
      : this.outer.shouldAttach(route);
  }

  retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    const top = this.place.documentAround(route);
    if (!top) return this.outer.retrieve(route);
    if (!this.#plans.has(route)) this.#plan(route, top);
    const plan = this.#plans.get(route);
    // The tab may have been closed since.
    return plan?.page.isAlive ? plan.handle : null;
  }

  retrieveStoredRouteHandles(): DetachedRouteHandle[] {
    const kept = this.documents.list.all().flatMap((document) => pageOf(document)?.kept ?? []);
    return [
      ...kept.map(({ handle }) => handle),
      ...(this.outer.retrieveStoredRouteHandles?.() ?? []),
    ];
  }

  shouldDestroyInjector(route: Route): boolean {
    return this.outer.shouldDestroyInjector?.(route) ?? false;
  }

  /** The page that a document's route can use. Under an app's key, a tab's page may be another route's. */
  #pageFor(route: ActivatedRouteSnapshot): Page | undefined {
    const identity = identify(route, this.documents.options);
    const document = this.documents.list.find(identity);
    return document && isSameKind(document, identity) ? pageOf(document) : undefined;
  }

  #plan(route: ActivatedRouteSnapshot, top: ActivatedRouteSnapshot): void {
    const page = route === top ? this.#pageFor(top) : this.#plans.get(hostOf(route) ?? top)?.page;
    const isSameChild = ({ route: old }: KeptRoute): boolean =>
      old.routeConfig === route.routeConfig &&
      old.pathFromRoot.length === route.pathFromRoot.length &&
      this.outer.shouldReuseRoute(route, old) &&
      !!page?.holds(old, top);
    const kept = route === top ? page?.kept.at(-1) : page?.kept.find(isSameChild);
    // Not the kept route, whose own plan would hold that of the visit before, and so on.
    const plan = page && kept && { page, handle: kept.handle };
    this.#plans.set(route, page?.document.selected() ? undefined : plan);
  }
}
