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
  ActivationEnd,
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
import { rerunChecks } from './rerun-checks';
import { DocumentReuseStrategy } from './reuse-strategy';
import { OutletPlace } from './route-tree';
import { contextsToAttach, contextsToDetach } from './stand-ins';

/** What a navigation has changed, to take back if a component throws in it. */
interface Change {
  readonly id: number;
  /** How things were before it. */
  readonly selected: OpenDocument | undefined;
  readonly urls: ReadonlyMap<OpenDocument, string>;
  entered?: OpenDocument;
  created?: Page;
}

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
  #change: Change | undefined;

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
      this.#errors.handleError(error);
    }
  }

  activateWith(route: ActivatedRoute, injector: EnvironmentInjector): void {
    untracked(() => this.#open(route, injector));
  }

  attach(_: ComponentRef<unknown>, { snapshot }: ActivatedRoute): void {
    const page = pageOf(untracked(() => this.#enter(snapshot)));
    const left = page?.kept.at(-1)?.route;
    const isKept = (route: ActivatedRouteSnapshot): boolean =>
      this.#router.routeReuseStrategy.shouldAttach(route);
    if (page && left) {
      this.#context.children = contextsToAttach(
        page.context.children,
        snapshot,
        left,
        isKept,
        page,
      );
    }
  }

  /** The strategy asks for this only of a live page. */
  detach(): ComponentRef<unknown> {
    const { ref } = this.#page as Page;
    this.deactivate();
    return ref;
  }

  deactivate(): void {
    this.documents.list.select(undefined);
  }

  get #page(): Page | undefined {
    return pageOf(untracked(this.documents.list.selected));
  }

  get #inner(): RouterOutletContract | undefined {
    const outlet = this.#page?.context.outlet;
    return outlet?.isActivated ? outlet : undefined;
  }

  #enter(route: ActivatedRouteSnapshot): OpenDocument {
    const document = this.documents.open(route);
    if (this.#change) this.#change.entered = document;
    return document;
  }

  #open(
    route: ActivatedRoute,
    injector: EnvironmentInjector,
    children?: ChildrenOutletContexts,
  ): void {
    const document = this.#enter(route.snapshot);
    document.destroyPage();
    const page = (document.page = this.createPage(document));
    if (this.#change) this.#change.created = page;
    this.#context.children = page.context.children = children ?? page.context.children;
    try {
      page.activate(route, injector);
    } catch (error) {
      // No `NavigationError` follows if the app's error handler redirects, and an empty page would be kept.
      document.destroyPage();
      throw error;
    }
  }

  #onEvent(event: RouterEvent): void {
    if (event instanceof GuardsCheckStart) this.#prepare(event);
    // Not `NavigationEnd`, which does not come if a constructor navigates.
    if (event instanceof ActivationEnd) {
      const route = event.snapshot;
      if (this.#place.documentAround(route) === route) this.#enter(route);
    }
    if (event instanceof NavigationEnd) this.documents.prune();
    if (event instanceof NavigationError && event.id === this.#change?.id) {
      this.#takeBack(this.#change);
    }
    if (event instanceof NavigationEnd || event instanceof NavigationError) {
      this.#change = undefined;
      this.#dismissStandIns();
    }
  }

  #prepare({ id, state }: GuardsCheckStart): void {
    const { list } = this.documents;
    const urls = new Map(list.all().map((document) => [document, document.url()]));
    this.#change = { id, selected: list.selected(), urls };
    // `canDeactivate` needs the real components.
    this.#dismissStandIns();
    const [next, shown] = [state, this.#router.routerState.snapshot].map(({ root }) =>
      this.#place.documentUnder(root),
    );
    if (next && shown) rerunChecks(next, shown, this.documents);
  }

  #dismissStandIns(): void {
    if (this.#page) this.#context.children = this.#page.context.children;
  }

  /** The router has gone back to the URL from before, but it leaves its outlets as they were. */
  #takeBack({ selected, urls, entered, created }: Change): void {
    const { list } = this.documents;
    if (!entered && list.selected() === selected) return;
    list.select(selected);
    this.#context.route = pageOf(selected)?.context.route ?? null;
    created?.document.destroyPage();
    if (!entered) return;
    const url = urls.get(entered);
    if (url) entered.url.set(url);
    else list.remove(entered);
  }
}
