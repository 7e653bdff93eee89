import { DestroyRef, ErrorHandler, inject, NgZone, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type NavigationBehaviorOptions,
  NavigationEnd,
  NavigationError,
  type Route,
  Router,
} from '@angular/router';
import { lastNavigation } from 'ngx-tabkit/private/links';
import type { DocumentList } from './document-list';
import { kindOf } from './identity';
import type { OpenDocument } from './open-document';

/** The `info` of our navigations, which tells them from the app's. */
const SHOW = { documentTabs: 'show' };
const RELOAD = { documentTabs: 'reload' };

/** Makes the navigations that tabs ask for. A page is only ever shown by one, so its guards always run. */
export class DocumentNavigator {
  readonly #router = inject(Router);
  readonly #zone = inject(NgZone);
  readonly #errors = inject(ErrorHandler);

  constructor(private readonly list: DocumentList) {
    const subscription = this.#router.events.subscribe((event) => {
      const isDeadEnd = event instanceof NavigationError && isUnknownUrl(event.error);
      if (isDeadEnd || event instanceof NavigationEnd)
        untracked(() => this.#dropStoredTab(event.url));
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Whether the navigation under way is to create the selected page anew. */
  get isReloading(): boolean {
    return this.#router.currentNavigation()?.extras.info === RELOAD;
  }

  /** Navigates to a document, and resolves to whether it is now selected. */
  async show(document: OpenDocument): Promise<boolean> {
    await this.#navigate(document, { info: SHOW });
    return document.selected();
  }

  /** Calls off the way to another tab, if the user has gone back to the selected one. */
  stay(): void {
    const navigation = this.#router.currentNavigation();
    if (navigation?.extras.info === SHOW) navigation.abort();
  }

  /** Creates the selected document's page anew, and resolves to whether that has happened. */
  async reload(document: OpenDocument): Promise<boolean> {
    const { page } = document;
    const { state, browserUrl, skipLocationChange } = lastNavigation(this.#router)?.extras ?? {};
    const undo = routesOf(this.#router.routerState.snapshot.root, document.kind).map(alwaysResolve);
    const options = { state, browserUrl, skipLocationChange, replaceUrl: true };
    await this.#navigate(document, { ...options, info: RELOAD, onSameUrlNavigation: 'reload' });
    undo.forEach((step) => step());
    return document.page !== page;
  }

  async #navigate(document: OpenDocument, options: NavigationBehaviorOptions): Promise<void> {
    try {
      await this.#zone.run(() =>
        this.#router.navigateByUrl(document.url(), { ...options, scroll: 'manual' }),
      );
    } catch (error) {
      if (this.list.all().includes(document)) this.#errors.handleError(error);
    }
  }

  /** A restored tab goes if a click on it has led nowhere, or to something else. */
  #dropStoredTab(url: string): void {
    const { list } = this;
    const stale = list.all().find((one) => !one.kind && one !== list.home && one.url() === url);
    if (stale && this.#router.currentNavigation()?.extras.info === SHOW) list.remove(stale);
  }
}

function isUnknownUrl(error: unknown): boolean {
  return error instanceof Error && error.message.includes('NG04002');
}

/** The routes from the one of a kind down. */
function routesOf(route: ActivatedRouteSnapshot, kind: unknown, isInside = false): Route[] {
  const isOwn = isInside || (route.outlet === 'primary' && kindOf(route) === kind);
  const below = route.children.flatMap((child) => routesOf(child, kind, isOwn));
  return isOwn && route.routeConfig ? [route.routeConfig, ...below] : below;
}

/** The router has no option that runs the guards and resolvers of an unchanged URL. Returns the undo. */
function alwaysResolve(route: Route): () => void {
  const own = route.runGuardsAndResolvers;
  if (own === 'always') return () => undefined;
  route.runGuardsAndResolvers = 'always';
  return () => (route.runGuardsAndResolvers = own);
}
