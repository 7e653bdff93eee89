import { type ComponentRef, EnvironmentInjector } from '@angular/core';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  ChildrenOutletContexts,
  type DetachedRouteHandle,
  type OutletContext,
  PRIMARY_OUTLET,
} from '@angular/router';
import type { LivePage, OpenDocument } from '../list/open-document';
import { kindOf } from '../list/identity';
import type { PageHost } from './page-host';
import type { StandInKit } from './stand-ins';

/** A route of a page that is not shown, with what the router needs to take it up again. */
export interface KeptRoute {
  readonly route: ActivatedRouteSnapshot;
  readonly handle: DetachedRouteHandle;
}

/** The component of a document's route, with those of its child routes. It never leaves its outlet. */
export class Page implements LivePage, StandInKit {
  /** That of its own outlet. */
  readonly context: OutletContext;
  /** Its routes as they were when it was last left, children before their parents. */
  kept: KeptRoute[] = [];

  /** @param beforeDestroy Called while the page is still in the DOM. */
  constructor(
    readonly ref: ComponentRef<PageHost>,
    readonly document: OpenDocument,
    private readonly beforeDestroy: () => void,
  ) {
    ref.instance.document = document;
    // Has the outlet register, while there is no route for it to check.
    ref.changeDetectorRef.detectChanges();
    // Until `checkFirst`, where an exception cannot cut the check of the whole app short.
    ref.hostView.detach();
    this.context = ref.instance.contexts.getOrCreateContext(PRIMARY_OUTLET);
  }

  get isAlive(): boolean {
    return !this.ref.hostView.destroyed;
  }

  /** Creates the route's component at once, as any outlet does, so that it can read the navigation. */
  activate(route: ActivatedRoute, injector: EnvironmentInjector): void {
    this.context.route = route;
    this.context.outlet?.activateWith(route, injector);
  }

  /** Whether a child route is still in its outlet, which a failed navigation may have left empty. */
  holds(child: ActivatedRouteSnapshot, top: ActivatedRouteSnapshot): boolean {
    const context = child.pathFromRoot
      .slice(top.pathFromRoot.length)
      .filter(kindOf)
      .reduce<OutletContext | null | undefined>(
        (above, { outlet }) => above?.children.getContext(outlet),
        this.context,
      );
    // An outlet that is yet to be rendered will take the route from the context.
    return (
      context?.route?.routeConfig === child.routeConfig && context.outlet?.isActivated !== false
    );
  }

  /** Runs change detection for the first time. If that throws twice, the page is destroyed. */
  checkFirst(onError: (error: unknown) => void): void {
    const view = this.ref.hostView;
    if (!this.isAlive) return;
    try {
      view.detectChanges();
    } catch (error) {
      onError(error);
      try {
        // A hook such as `ngOnInit` throws only once, and the page may work all the same.
        view.detectChanges();
      } catch {
        return this.document.destroyPage();
      }
    }
    view.reattach();
  }

  createContexts(): ChildrenOutletContexts {
    return new ChildrenOutletContexts(this.ref.injector.get(EnvironmentInjector));
  }

  destroy(): void {
    this.kept = [];
    if (!this.isAlive) return;
    this.beforeDestroy();
    this.ref.destroy();
  }
}

export function pageOf(document: OpenDocument | undefined): Page | undefined {
  return document?.page instanceof Page ? document.page : undefined;
}
