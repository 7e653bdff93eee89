import { computed, type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { StoredTab } from './stored-tabs';
import type { TabDocument } from './tab-document';

/** What a document needs of the service that it belongs to. */
export interface DocumentOwner {
  isSelected(document: OpenDocument): boolean;
  close(document: OpenDocument): Promise<boolean>;
  reload(document: OpenDocument): Promise<boolean>;
}

/** What a document needs of its page. */
export interface LivePage {
  destroy(): void;
}

/** A tab, and its page for as long as that lives. */
export class OpenDocument implements TabDocument {
  readonly title: WritableSignal<string>;
  readonly url: WritableSignal<string>;
  readonly dirty = signal(false);
  readonly selected: Signal<boolean> = computed(() => this.owner.isSelected(this));

  key: string;
  /** That of its route. The home tab and a restored tab have none until the router first leads there. */
  kind: unknown;
  depth = 0;
  page: LivePage | undefined;
  /** When it was last shown, as a count. */
  shownAt = 0;

  /** The title that it has unless the page has set one. */
  #defaultTitle: string | undefined;

  constructor(
    { url, title, key, titleIsOwn }: StoredTab,
    private readonly owner: DocumentOwner,
  ) {
    this.url = signal(url);
    this.title = signal(title);
    this.key = key;
    this.#defaultTitle = titleIsOwn ? undefined : title;
  }

  /** Takes on what was stored of it. */
  restore({ url, title, key, titleIsOwn }: StoredTab): void {
    this.url.set(url);
    this.title.set(title);
    this.key = key;
    this.#defaultTitle = titleIsOwn ? undefined : title;
  }

  /** Whether the page has set the title. Reactive. */
  hasOwnTitle(): boolean {
    return this.title() !== this.#defaultTitle;
  }

  setDefaultTitle(title: string): void {
    if (!this.hasOwnTitle()) this.title.set(title);
    this.#defaultTitle = title;
  }

  destroyPage(): void {
    const { page } = this;
    this.page = undefined;
    page?.destroy();
    this.dirty.set(false);
  }

  // Arrow functions, so that a page can take them out of the object.
  readonly close = (): Promise<boolean> => untracked(() => this.owner.close(this));
  readonly reload = (): Promise<boolean> => untracked(() => this.owner.reload(this));
}
