import { DOCUMENT, inject, Injectable, NgZone, type Provider } from '@angular/core';
import {
  injectListen,
  injectStorage,
  type TabStorage,
  TABS_STORAGE,
  unlessBlocked,
} from 'ngx-tabkit/private';

/** Hears of a tab that a user has chosen, or that the URL names for another group. */
export type Listener = (name: string, source: 'choice' | 'url') => void;

/** Users' browsers hold entries under this prefix, so it can never change. */
const PREFIX = 'ngx-tabkit:';

/** An event on the window, by which every `TabMemory` of a page hears of a tab, whichever app it is in. */
const NEWS = 'ngx-tabkit:remember';

interface News {
  readonly storage: TabStorage | undefined;
  readonly key: string;
  readonly name: string;
  readonly source: 'choice' | 'url';
  readonly from?: Listener;
}

/**
 * Gives `tkTabRemember` and document tabs a storage of your own. The function is called
 * only in the browser, and may `inject`.
 */
export function provideTabsStorage(storage: () => TabStorage): Provider {
  return [
    TabMemory,
    {
      provide: TABS_STORAGE,
      useFactory: () => {
        const found = unlessBlocked(storage);
        return () => found;
      },
    },
  ];
}

/** The last choice under each key, for the groups of this window and of others. Browser only. */
@Injectable({ providedIn: 'root' })
export class TabMemory {
  readonly #storage = injectStorage(() => localStorage);
  readonly #window = inject(DOCUMENT).defaultView as Window;
  /** Choices that the storage did not take. They hold until the page is left. */
  readonly #unsaved = new Map<string, string>();
  /** What the URL names. It outranks what is stored, for as long as its group shows it. */
  readonly #shared = new Map<string, { readonly name: string }>();
  readonly #listeners = new Map<Listener, string>();

  constructor() {
    const zone = inject(NgZone);
    const listen = injectListen();
    listen(this.#window, NEWS, (event) => {
      const news = (event as CustomEvent<News>).detail;
      if (news.storage === this.#storage) zone.run(() => this.#tell(news));
    });
    listen(this.#window, 'storage', (event) => {
      const { key, newValue, storageArea } = event as StorageEvent;
      if (
        !key?.startsWith(PREFIX) ||
        newValue === null ||
        (storageArea && storageArea !== this.#storage)
      ) {
        return;
      }
      const news: News = {
        storage: this.#storage,
        key: key.slice(PREFIX.length),
        name: newValue,
        source: 'choice',
      };
      zone.run(() => this.#tell(news));
    });
  }

  read(key: string): string | undefined {
    return this.#shared.get(key)?.name ?? this.#unsaved.get(key) ?? this.#stored(key);
  }

  write(key: string, name: string, from: Listener): void {
    unlessBlocked(() => this.#storage?.setItem(PREFIX + key, name));
    this.#publish({ storage: this.#storage, key, name, source: 'choice', from });
  }

  /** Has the other groups show a tab, without storing it. Returns the function that ends that. */
  share(key: string, name: string, from: Listener): () => void {
    const entry = { name };
    this.#publish({ storage: this.#storage, key, name, source: 'url', from });
    this.#shared.set(key, entry);
    return () => this.#shared.get(key) === entry && this.#shared.delete(key);
  }

  /** Sets the key that a listener hears of. An empty one stops it. */
  listen(listener: Listener, key: string): void {
    if (key) this.#listeners.set(listener, key);
    else this.#listeners.delete(listener);
  }

  #stored(key: string): string | undefined {
    return unlessBlocked(() => this.#storage?.getItem(PREFIX + key)) ?? undefined;
  }

  #publish(detail: News): void {
    this.#window.dispatchEvent(new CustomEvent(NEWS, { detail }));
  }

  #tell({ key, name, source, from }: News): void {
    if (source === 'choice') {
      if (this.#stored(key) === name) this.#unsaved.delete(key);
      else this.#unsaved.set(key, name);
    }
    this.#shared.delete(key);
    for (const [listener, own] of [...this.#listeners]) {
      if (own === key && listener !== from) listener(name, source);
    }
  }
}
