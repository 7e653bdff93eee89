import {
  type EnvironmentProviders,
  inject,
  Injectable,
  makeEnvironmentProviders,
  type Signal,
  untracked,
} from '@angular/core';
import { Documents } from './documents';
import { type DocumentTabsOptions, injectOptions, OPTIONS } from './options';
import type { TabDocument } from './tab-document';

/** Returns the documents' service, or throws an error that says what to provide. */
export function injectDocuments(): Documents {
  injectOptions();
  return inject(Documents);
}

/**
 * The open documents, for the app's shell.
 *
 * ```ts
 * readonly documents = inject(TabDocuments);
 * readonly unsaved = computed(() => this.documents.all().filter((one) => one.dirty()).length);
 * ```
 */
@Injectable({ providedIn: 'root' })
export class TabDocuments {
  readonly #documents = injectDocuments();

  /** Every document, in the order of the tabs. */
  readonly all: Signal<readonly TabDocument[]> = this.#documents.list.all.asReadonly();

  /** The document whose page is shown, if there is one. */
  readonly selected: Signal<TabDocument | undefined> = this.#documents.list.selected.asReadonly();

  /**
   * Forgets every tab and page, and what is stored, without asking. Call it when the user signs out. The
   * page that is shown stays until the router leaves it.
   */
  clear(): void {
    untracked(() => this.#documents.clear());
  }
}

/**
 * Sets up `<tk-document-tabs>`.
 *
 * ```ts
 * providers: [provideRouter(routes), provideDocumentTabs({ home: { url: '/', title: 'Home' } })];
 * ```
 */
export function provideDocumentTabs(options: DocumentTabsOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: OPTIONS, useValue: options },
    Documents,
    TabDocuments,
  ]);
}
