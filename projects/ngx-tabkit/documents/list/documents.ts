import { effect, inject, Injectable, NgZone, PendingTasks, signal } from '@angular/core';
import { type ActivatedRouteSnapshot, Router } from '@angular/router';
import { injectIsBrowser, listen } from 'ngx-tabkit/private';
import { injectConfirm } from './confirm';
import { DocumentList } from './document-list';
import { DocumentNavigator } from './document-navigator';
import { identify, pathAfterRedirects, pathOf } from './identity';
import { type DocumentOwner, OpenDocument } from './open-document';
import { injectOptions } from './options';
import { injectTabStore, type StoredTab } from './stored-tabs';

const MAX_ALIVE = 20;

/** The app's documents, and what can be done to them. It outlives the outlet, as the tabs do. */
@Injectable()
export class Documents implements DocumentOwner {
  readonly options = injectOptions();

  readonly #router = inject(Router);
  readonly list = new DocumentList(this.#homeTab(), (tab) => new OpenDocument(tab, this));
  readonly navigator = new DocumentNavigator(this.list);

  /** The view's turn before a closed document leaves the list, which waits for a promise. */
  beforeRemoval: ((document: OpenDocument) => Promise<void> | undefined) | undefined;

  readonly #tasks = inject(PendingTasks);
  readonly #confirm = injectConfirm(this.options);
  readonly #store = injectTabStore(this.options.storageKey);
  /** Until then nothing is stored, which would overwrite the tabs from before the reload. */
  readonly #isRestored = signal(false);
  /** So that a second press of Delete does not ask a second question. */
  readonly #closing = new Map<OpenDocument, Promise<boolean>>();

  constructor() {
    if (!injectIsBrowser()) return;
    const zone = inject(NgZone);
    effect(() => this.#isRestored() && this.#store?.write(this.list.toStored()));
    // Only while it is needed, since the listener keeps a page out of some browsers' back/forward cache.
    effect((onCleanup) => {
      if (!this.list.all().some(({ dirty }) => dirty())) return;
      onCleanup(
        zone.runOutsideAngular(() =>
          listen(window, 'beforeunload', (event) => event.preventDefault()),
        ),
      );
    });
  }

  isSelected(document: OpenDocument): boolean {
    return this.list.selected() === document;
  }

  /** Selects the document of a route that the router has activated. */
  open(route: ActivatedRouteSnapshot): OpenDocument {
    return this.list.open({
      ...identify(route, this.options),
      askedUrl: this.navigator.askedUrl,
      url: this.#router.url,
      title: route.title ?? pathOf(route),
    });
  }

  prune(): void {
    this.list.prune(this.options.maxAlive ?? MAX_ALIVE);
  }

  /** Brings back the stored tabs, once. */
  restore(): void {
    if (this.#isRestored()) return;
    this.list.restore(this.#store?.read() ?? []);
    this.#isRestored.set(true);
  }

  clear(): void {
    this.list.clear();
    this.navigator.avoidClosed();
    this.#isRestored.set(true);
    // At once, since signing out may leave the site before the next effect.
    this.#store?.write([]);
  }

  /** @param successor The document to go to if this one is selected. By default, its neighbour. */
  close(document: OpenDocument, successor?: OpenDocument): Promise<boolean> {
    const closing =
      this.#closing.get(document) ??
      this.#close(document, successor).finally(() => this.#closing.delete(document));
    this.#closing.set(document, closing);
    return closing;
  }

  /** Closes documents one by one, asking about each dirty one, and resolves to those that are gone. */
  async closeAll(
    documents: readonly OpenDocument[],
    successor?: OpenDocument,
  ): Promise<OpenDocument[]> {
    const closed: OpenDocument[] = [];
    // The app is not stable in between, so that a test can wait. A question must not hold that up.
    let done = this.#tasks.add();
    for (const document of documents) {
      const asks = document.dirty();
      if (asks) done();
      if (await this.close(document, successor)) closed.push(document);
      if (asks) done = this.#tasks.add();
    }
    done();
    return closed;
  }

  async reload(document: OpenDocument): Promise<boolean> {
    const wasAsked = document.dirty();
    if (wasAsked && !(await this.#confirm(document))) return false;
    if (!document.selected()) {
      document.destroyPage();
      return true;
    }
    if (await this.navigator.reload(document, wasAsked)) return true;
    // The user may have gone on typing while the resolvers ran.
    return !wasAsked && document.selected() && document.dirty() && this.reload(document);
  }

  async #close(document: OpenDocument, successor: OpenDocument | undefined): Promise<boolean> {
    const { list, navigator } = this;
    const isGone = (): boolean => !list.all().includes(document);
    if (isGone() || !list.canClose(document)) return isGone();

    const wasAsked = document.dirty();
    if (wasAsked && !(await this.#confirm(document))) return false;
    // A page that navigates as it closes, before or after, knows better than we where to go.
    if (document.selected() && navigator.isBusy) await navigator.rest();
    while (document.selected()) {
      const all = list.all();
      const index = all.indexOf(document);
      const next = all.find((one) => one === successor) ?? all[index + 1] ?? all[index - 1];
      if (!next) return false;
      if (!(await navigator.show(next))) await navigator.rest();
      // A stored tab that no route takes any more has gone, and the next neighbour is tried.
      if (document.selected() && list.all().includes(next)) return false;
    }
    // A navigation to this document must be called off at once, or it would select it again.
    const handover = navigator.isBusy ? undefined : this.beforeRemoval?.(document);
    if (handover) await handover;
    // The user may have gone on typing while the router was loading the neighbour.
    if (!wasAsked && document.dirty() && !(await this.#confirm(document))) return false;
    if (!document.selected() && list.canClose(document)) list.remove(document);
    navigator.avoidClosed();
    return isGone();
  }

  #homeTab(): StoredTab | undefined {
    const { home } = this.options;
    const router = this.#router;
    if (!home) return undefined;
    const url = router.serializeUrl(router.parseUrl(home.url));
    return { url, title: home.title, key: pathAfterRedirects(url, router.config) };
  }
}
