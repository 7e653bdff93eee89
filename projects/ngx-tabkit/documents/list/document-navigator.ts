import { DestroyRef, ErrorHandler, inject, NgZone, untracked } from '@angular/core';
import {
  type NavigationBehaviorOptions,
  NavigationEnd,
  NavigationError,
  Router,
} from '@angular/router';
import { lastNavigation } from 'ngx-tabkit/private/links';
import { firstValueFrom } from 'rxjs';
import type { DocumentList } from './document-list';
import type { OpenDocument } from './open-document';

/** The `info` of our navigations, which tells them from the app's. A guard's redirect keeps it. */
class Errand {
  constructor(
    readonly document: OpenDocument,
    /** To `discard` is to reload a page whose changes the user has agreed to lose. */
    readonly aim: 'show' | 'reload' | 'discard',
  ) {}
}

/** Makes the navigations that tabs ask for. A page is only ever shown by one, so its guards always run. */
export class DocumentNavigator {
  readonly #router = inject(Router);
  readonly #zone = inject(NgZone);
  readonly #errors = inject(ErrorHandler);

  constructor(private readonly list: DocumentList) {
    const subscription = this.#router.events.subscribe((event) => {
      const isDeadEnd = event instanceof NavigationError && isUnknownUrl(event.error);
      if (isDeadEnd || event instanceof NavigationEnd) {
        untracked(() => this.#dropStoredTab(event.url));
      }
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Whether the navigation under way is to create the selected page anew. Not if that got dirty meanwhile. */
  get isReloading(): boolean {
    const errand = this.#errand;
    return errand?.aim === 'discard' || (errand?.aim === 'reload' && !errand.document.dirty());
  }

  get isBusy(): boolean {
    return !!this.#router.currentNavigation();
  }

  /** The URL that led to the router's own, before any `redirectTo`. */
  get askedUrl(): string | undefined {
    const router = this.#router;
    // The app may have started the next navigation already.
    const navigation = [router.currentNavigation(), lastNavigation(router)].find(
      (one) => one?.finalUrl && router.serializeUrl(one.finalUrl) === router.url,
    );
    return navigation ? router.serializeUrl(navigation.initialUrl) : undefined;
  }

  /** Resolves once no navigation is under way. */
  async rest(): Promise<void> {
    // A navigation is still the current one during its last event.
    await Promise.resolve();
    while (this.isBusy) {
      if (!(await firstValueFrom(this.#router.events, { defaultValue: undefined }))) return;
    }
  }

  /** Navigates to a document, and resolves to whether it is now selected. */
  async show(document: OpenDocument): Promise<boolean> {
    await this.#navigate(new Errand(document, 'show'));
    return document.selected();
  }

  /** Calls off the way to another tab, if the user has gone back to the selected one. */
  stay(): void {
    if (this.#errand?.aim === 'show') this.#router.currentNavigation()?.abort();
  }

  /** Calls off the way to a tab that is gone, which would open it again. */
  avoidClosed(): void {
    const errand = this.#errand;
    if (errand && !this.list.all().includes(errand.document)) this.stay();
  }

  /** Creates the selected document's page anew, and resolves to whether that has happened. */
  async reload(document: OpenDocument, mayDiscard: boolean): Promise<boolean> {
    const { page } = document;
    const { state, browserUrl, skipLocationChange } = lastNavigation(this.#router)?.extras ?? {};
    await this.#navigate(new Errand(document, mayDiscard ? 'discard' : 'reload'), {
      state,
      browserUrl,
      skipLocationChange,
      replaceUrl: true,
      onSameUrlNavigation: 'reload',
    });
    return document.page !== page;
  }

  get #errand(): Errand | undefined {
    const info = this.#router.currentNavigation()?.extras.info;
    return info instanceof Errand ? info : undefined;
  }

  async #navigate(info: Errand, options?: NavigationBehaviorOptions): Promise<void> {
    const { document } = info;
    // Not `try`: zone.js reports a rejection as unhandled before a native `await` gets to it.
    await this.#zone
      .run(() => this.#router.navigateByUrl(document.url(), { ...options, info, scroll: 'manual' }))
      .catch((error: unknown) => {
        if (this.list.all().includes(document)) this.#errors.handleError(error);
      });
  }

  /** A restored tab goes if a click on it has led nowhere, or to something else. */
  #dropStoredTab(url: string): void {
    const { list } = this;
    const stale = list.all().find((one) => !one.kind && one !== list.home && one.url() === url);
    if (stale && this.#errand?.aim === 'show') list.remove(stale);
  }
}

function isUnknownUrl(error: unknown): boolean {
  return error instanceof Error && error.message.includes('NG04002');
}
