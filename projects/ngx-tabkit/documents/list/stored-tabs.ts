// What users' browsers hold. Later releases must read it, so a change needs a new version and a migration.
import { inject } from '@angular/core';
import { UrlSerializer } from '@angular/router';
import { injectIsBrowser, injectStorage, unlessBlocked } from 'ngx-tabkit/private';
import { withoutQuery } from './identity';

const PREFIX = 'ngx-tabkit-documents:';
const VERSION = 1;

/** Beyond these, an entry is not one that a user's tabs have made, and drawing it would stall the page. */
const MAX_TABS = 1000;
const MAX_TITLE = 1000;
const MAX_URL = 20_000;

export interface StoredTab {
  readonly url: string;
  readonly title: string;
  /** By this, a link to any place in the document finds the tab before its page exists. */
  readonly key: string;
  /** Whether the page has set the title, which then outranks the route's. */
  readonly titleIsOwn?: boolean;
  /** On the home tab: the `home.url` option at the time. */
  readonly home?: string;
}

export interface TabStore {
  read(): StoredTab[];
  write(tabs: readonly StoredTab[]): void;
}

/** The tabs under a storage key. There is no store without a key, or on a server. */
export function injectTabStore(storageKey: string | undefined): TabStore | undefined {
  if (!storageKey || !injectIsBrowser()) return undefined;
  const storage = injectStorage(() => sessionStorage);
  const serializer = inject(UrlSerializer);
  const name = PREFIX + storageKey;

  const toTab = (entry: unknown): StoredTab[] => {
    const { url, title, key, titleIsOwn, home } = Object(entry) as Record<string, unknown>;
    if (typeof url !== 'string' || typeof title !== 'string') return [];
    const tree =
      url.startsWith('/') && url.length <= MAX_URL && unlessBlocked(() => serializer.parse(url));
    if (!tree) return [];
    return [
      {
        url: serializer.serialize(tree),
        title: title.slice(0, MAX_TITLE),
        key: typeof key === 'string' ? key : withoutQuery(url),
        titleIsOwn: titleIsOwn === true,
        home: typeof home === 'string' ? home : undefined,
      },
    ];
  };

  return {
    read: () => {
      const stored: unknown = unlessBlocked(() => JSON.parse(storage?.getItem(name) ?? ''));
      const { version, tabs } = Object(stored) as Record<string, unknown>;
      return version === VERSION && Array.isArray(tabs)
        ? tabs.slice(0, MAX_TABS).flatMap(toTab)
        : [];
    },
    write: (tabs) =>
      unlessBlocked(() => storage?.setItem(name, JSON.stringify({ version: VERSION, tabs }))),
  };
}
