import {
  type ComponentRef,
  DestroyRef,
  type EnvironmentInjector,
  ErrorHandler,
  inject,
  untracked,
} from '@angular/core';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  ChildrenOutletContexts,
  type Data,
  GuardsCheckStart,
  NavigationEnd,
  NavigationError,
  PRIMARY_OUTLET,
  Router,
  type RouterOutletContract,
  type Event as RouterEvent,
} from '@angular/router';
import type { Documents } from '../list/documents';
import type { OpenDocument } from '../list/open-document';
import { type Page, pageOf } from './page';
import { DocumentReuseStrategy } from './reuse-strategy';
import { OutletPlace } from './route-tree';
import { contextsToAttach, contextsToDetach } from './stand-ins';

const connected = /* @__PURE__ */ new WeakSet<Documents>();

/**
 * What the router takes for the outlet. Each page has a real outlet of its own, so to detach one is only
 * to select another.
 */
export class DocumentOutlet implements RouterOutletContract {
  readonly supportsBindingToComponentInputs = true;

  readonly #router = inject(Router);
  readonly #errors = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);
  readonly #contexts = inject(ChildrenOutletContexts);
  readonly #context = this.#contexts.getOrCreateContext(PRIMARY_OUTLET);
  readonly #place = new OutletPlace(inject(ActivatedRoute).routeConfig);
  /** What the navigation under way has changed, to take back if a component throws in it. */
  #change: { left?: OpenDocument; added?: OpenDocument; created?: Page } = {};

  constructor(
    private readonly documents: Documents,
    private readonly createPage: (document: OpenDocument) => Page,
  ) {}

  get isActivated(): boolean {
    return !!this.#inner;
  }

  get component(): object | null {
    return this.#inner?.component ?? null;
  }

  get activatedRoute(): ActivatedRoute | null {
    return this.#inner?.activatedRoute ?? null;
  }

  get activatedRouteData(): Data {
    return this.#inner?.activatedRouteData ?? {};
  }

  /** Takes the place of a `<router-outlet>`, until the caller is destroyed. */
  connect(): void {
    const { documents } = this;
    const router = this.#router;
    const context = this.#context;
    if (connected.has(documents)) {
      throw new Error(
        'ngx-tabkit: There can be only one <tk-document-tabs> at a time. Remove the other, or use a <router-outlet> for child routes.',
      );
    }
    connected.add(documents);

    // A provider would replace the app's own strategy, or be replaced by it.
    const strategy = new DocumentReuseStrategy(
      router.routeReuseStrategy,
      this.#place,
      documents,
      (page, route) => {
        page.kept = [];
        context.children = contextsToDetach(route, page);
      },
    );
    router.routeReuseStrategy = strategy;
    const subscription = router.events.subscribe((event) => untracked(() => this.#onEvent(event)));
    this.#contexts.onChildOutletCreated(PRIMARY_OUTLET, this);

    this.#destroyRef.onDestroy(() => {
      connected.delete(documents);
      subscription.unsubscribe();
      router.routeReuseStrategy = strategy.outer;
      if (context.outlet === this) this.#contexts.onChildOutletDestroyed(PRIMARY_OUTLET);
      untracked(() => {
        documents.list.select(undefined);
        for (const document of documents.list.all()) document.destroyPage();
        documents.prune();
      });
    });

    // The router has been here before us, and has left the child routes in the context.
    try {
      if (context.route) this.#open(context.route, context.injector, context.children);
    } catch (error) {
      documents.list.selected()?.destroyPage();
      this.#errors.handleError(error);
    }
    this.#change = {};
  }

  activateWith(route: ActivatedRoute, injector: EnvironmentInjector): void {
    untracked(() => this.#open(route, injector));
  }

  attach(_: ComponentRef<unknown>, { snapshot }: ActivatedRoute): void {
    const page = pageOf(untracked(() => this.documents.open(snapshot)));
    const left = page?.kept.at(-1)?.route;
    const isKept = (route: ActivatedRouteSnapshot): boolean =>
      this.#router.routeReuseStrategy.shouldAttach(route);
    if (page && left)
      this.#context.children = contextsToAttach(
        page.context.children,
        snapshot,
        left,
        isKept,
        page,
      );
  }

  /** The strategy asks for this only of a live page. */
  detach(): ComponentRef<unknown> {
    const { ref } = this.#page as Page;
    this.deactivate();
    return ref;
  }

  deactivate(): void {
    const { list } = this.documents;
    this.#change.left ??= untracked(list.selected);
    list.select(undefined);
  }

  get #page(): Page | undefined {
    return pageOf(untracked(this.documents.list.selected));
  }

  get #inner(): RouterOutletContract | undefined {
    const outlet = this.#page?.context.outlet;
    return outlet?.isActivated ? outlet : undefined;
  }

  #open(
    route: ActivatedRoute,
    injector: EnvironmentInjector,
    children?: ChildrenOutletContexts,
  ): void {
    const before = this.documents.list.all();
    const document = this.documents.open(route.snapshot);
    if (!before.includes(document)) this.#change.added = document;
    document.destroyPage();
    const page = (document.page = this.#change.created = this.createPage(document));
    this.#context.children = page.context.children = children ?? page.context.children;
    page.activate(route, injector);
  }

  #onEvent(event: RouterEvent): void {
    if (event instanceof NavigationError) this.#takeBack();
    if (event instanceof NavigationEnd) {
      const route = this.#place.documentUnder(this.#router.routerState.snapshot.root);
      if (route) this.documents.open(route);
      this.documents.prune();
    }
    if (!isBetweenActivations(event)) return;
    this.#change = {};
    // Any stand-ins have served by now, and `canDeactivate` needs the real components.
    if (this.#page) this.#context.children = this.#page.context.children;
  }

  /** The router has gone back to the URL from before, but it leaves its outlets as they were. */
  #takeBack(): void {
    const { list } = this.documents;
    const { left, added, created } = this.#change;
    if (!left && !created) return;
    list.select(left);
    this.#context.route = pageOf(left)?.context.route ?? null;
    created?.document.destroyPage();
    if (added) list.remove(added);
  }
}

/** Not a cancellation, which a page's constructor can cause in the middle of an activation. */
function isBetweenActivations(event: RouterEvent): boolean {
  return [NavigationEnd, NavigationError, GuardsCheckStart].some((type) => event instanceof type);
}
