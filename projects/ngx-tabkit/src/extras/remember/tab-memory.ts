import { DOCUMENT, inject, Injectable, InjectionToken, NgZone, type Provider } from '@angular/core';
import { injectListen } from 'ngx-tabkit/private';

type TabStorage = Pick<Storage, 'getItem' | 'setItem'>;
type Listener = (name: string) => void;

/** Users' browsers hold entries under this prefix, so it can never change. */
const PREFIX = 'ngx-tabkit:';

/** A function, since even to name `localStorage` throws where it is blocked. */
const TABS_STORAGE = /* @__PURE__ */ new InjectionToken<() => TabStorage>('TabsStorage', {
  factory: () => () => localStorage,
});

/**
 * Has `tkTabRemember` keep its choices somewhere other than `localStorage`. The function is called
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
  readonly #storage = unlessBlocked(inject(TABS_STORAGE));
  /** Choices that the storage did not take. They hold until the page is left. */
  readonly #unsaved = new Map<string, string>();
  readonly #listeners = new Map<Listener, string>();

  constructor() {
    const zone = inject(NgZone);
    injectListen()(inject(DOCUMENT).defaultView as Window, 'storage', (event) => {
      const { key, newValue, storageArea } = event as StorageEvent;
      if (
        !key?.startsWith(PREFIX) ||
        newValue === null ||
        (storageArea && storageArea !== this.#storage)
      ) {
        return;
      }
      this.#unsaved.delete(key.slice(PREFIX.length));
      zone.run(() => this.#tell(key.slice(PREFIX.length), newValue));
    });
  }

  read(key: string): string | undefined {
    return (
      this.#unsaved.get(key) ??
      unlessBlocked(() => this.#storage?.getItem(PREFIX + key)) ??
      undefined
    );
  }

  write(key: string, name: string): void {
    this.#unsaved.set(key, name);
    unlessBlocked(() => {
      this.#storage?.setItem(PREFIX + key, name);
      if (this.#storage) this.#unsaved.delete(key);
    });
    this.#tell(key, name);
  }

  /** Returns the function that stops listening. */
  listen(key: string, listener: Listener): () => void {
    this.#listeners.set(listener, key);
    return () => this.#listeners.delete(listener);
  }

  #tell(key: string, name: string): void {
    for (const [listener, own] of [...this.#listeners]) if (own === key) listener(name);
  }
}

/** Storage that is blocked or full throws. Remembering is then only left undone. */
function unlessBlocked<R>(step: () => R): R | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
