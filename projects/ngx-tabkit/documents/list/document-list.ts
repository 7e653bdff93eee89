import { moveItemInArray } from '@angular/cdk/drag-drop';
import { signal } from '@angular/core';
import { type Identity, isSameKind } from './identity';
import type { OpenDocument } from './open-document';
import type { StoredTab } from './stored-tabs';

/** The router has led to a document. */
export interface Arrival extends Identity {
  /** The URL that was asked for, before any `redirectTo`, and the one that came of it. */
  readonly askedUrl: string | undefined;
  readonly url: string;
  readonly title: string;
}

/** The documents in the order of their tabs. It knows neither the router nor the DOM. */
export class DocumentList {
  readonly all = signal<readonly OpenDocument[]>([]);
  readonly selected = signal<OpenDocument | undefined>(undefined);
  /** What was selected during `clear`. Its page is still shown, and goes when it is left. */
  readonly #forgotten = signal<OpenDocument | undefined>(undefined);
  #showings = 0;

  constructor(
    private readonly homeTab: StoredTab | undefined,
    private readonly create: (tab: StoredTab) => OpenDocument,
  ) {
    if (homeTab) this.all.set([create(homeTab)]);
  }

  get home(): OpenDocument | undefined {
    return this.homeTab && this.all()[0];
  }

  canClose(document: OpenDocument): boolean {
    return document !== this.home && this.all().length > 1;
  }

  /**
   * The document of a route, if the router has been there. Under an app's key it may be another route's,
   * unless that is dirty, since its page would have to go.
   */
  find(identity: Identity): OpenDocument | undefined {
    const { key, isAppKey } = identity;
    const visited = this.all().filter((one) => one.key === key && !!one.kind);
    return (
      visited.find((one) => isSameKind(one, identity)) ??
      visited.find((one) => isAppKey && !one.dirty())
    );
  }

  /** Selects the document of a route, with a new tab at the end if it has none. */
  open(arrival: Arrival): OpenDocument {
    const { key, kind, depth, url, askedUrl, title } = arrival;
    const unvisited = this.all().filter((one) => !one.kind);
    const asked = unvisited.find((one) => one.url() === askedUrl);
    const document =
      this.find(arrival) ??
      (asked === this.home ? asked : undefined) ??
      unvisited.find((one) => one.url() === url) ??
      unvisited.find((one) => one.key === key) ??
      asked ??
      this.#add({ url, title, key });
    // The home URL has turned out to redirect to a document that is open already.
    if (asked && asked === this.home) this.#makeHome(document);

    Object.assign(document, { key, kind, depth });
    document.url.set(url);
    document.setDefaultTitle(document === this.home ? (this.homeTab?.title ?? title) : title);
    this.select(document);
    return document;
  }

  select(document: OpenDocument | undefined): void {
    if (document) document.shownAt = ++this.#showings;
    this.selected.set(document);
  }

  /** Destroys a document's page and takes its tab away. The home tab is replaced by a new one. */
  remove(document: OpenDocument): void {
    const home = document === this.home && this.homeTab ? [this.create(this.homeTab)] : [];
    this.all.update((all) => [...home, ...all.filter((other) => other !== document)]);
    document.destroyPage();
  }

  move(from: number, to: number): void {
    const all = [...this.all()];
    moveItemInArray(all, from, to);
    if (!this.home || all[0] === this.home) this.all.set(all);
  }

  clear(): void {
    const selected = this.selected();
    for (const document of this.all()) if (document !== selected) this.remove(document);
    selected?.dirty.set(false);
    this.#forgotten.set(selected);
  }

  /** Destroys what should not outlive a navigation: a page from before `clear`, and those beyond the limit. */
  prune(maxAlive: number): void {
    const forgotten = this.#forgotten();
    if (forgotten && !forgotten.selected()) {
      this.#forgotten.set(undefined);
      if (!forgotten.dirty()) this.remove(forgotten);
    }
    const alive = this.all().filter(({ page }) => page);
    const spare = alive
      .filter((one) => !one.selected() && !one.dirty())
      .sort((a, b) => a.shownAt - b.shownAt);
    for (const document of spare.slice(0, Math.max(0, alive.length - maxAlive))) {
      document.destroyPage();
    }
  }

  /** What is to be stored. Reactive. */
  toStored(): StoredTab[] {
    return this.all()
      .filter((document) => document !== this.#forgotten())
      .map((document) => ({
        url: document.url(),
        title: `${document.title() ?? ''}`,
        key: document.key,
        titleIsOwn: document.hasOwnTitle() || undefined,
        home: document === this.home ? this.homeTab?.url : undefined,
      }));
  }

  /** Puts stored tabs around those that are open already, in the stored order. */
  restore(tabs: readonly StoredTab[]): void {
    const open = new Set(this.all());
    const urls = new Set<string>();
    const restored: OpenDocument[] = [];
    let { home } = this;
    for (const tab of tabs) {
      if (urls.has(tab.url)) continue;
      urls.add(tab.url);
      const isHome = !!home && tab.home === this.homeTab?.url;
      const twin = [...open].find((one) => !!one.kind && one.key === tab.key);
      if (isHome && home?.kind && twin !== home) continue;
      if (!isHome && !twin && tab.key === home?.key) continue;

      // The home tab has been drawn already, and may have focus or a click from before hydration.
      const document = twin ?? (isHome ? home : undefined) ?? this.create(tab);
      if (isHome && !twin) document.restore(tab);
      open.delete(document);
      if (twin && tab.titleIsOwn && !twin.hasOwnTitle()) twin.title.set(tab.title);
      if (isHome) {
        if (home) open.delete(home);
        home = document;
        home.setDefaultTitle(this.homeTab?.title ?? tab.title);
      }
      restored.push(document);
    }
    this.all.set([...new Set([...(home ? [home] : []), ...restored, ...open])]);
  }

  #add(tab: StoredTab): OpenDocument {
    const document = this.create(tab);
    this.all.update((all) => [...all, document]);
    return document;
  }

  #makeHome(document: OpenDocument): void {
    this.all.update(([, ...others]) => [document, ...others.filter((other) => other !== document)]);
  }
}
