import { hasModifierKey } from '@angular/cdk/keycodes';
import { Location } from '@angular/common';
import {
  afterEveryRender,
  afterRenderEffect,
  DestroyRef,
  DOCUMENT,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { containsDeep, injectListen } from 'ngx-tabkit/private';
import { directiveOn } from './directive-on';
import { injectClickListener, listenForClicks } from './listen-for-clicks';
import { closedAround, type Show } from './reveal';

/** One going to the URL's fragment. It is followed once, as soon as its target exists. */
interface Visit {
  readonly place: string;
  isFollowed: boolean;
}

/** Reveals the target of the URL's fragment, once for each time that the user is sent there. */
export class FragmentFollower {
  readonly #document = inject(DOCUMENT);
  readonly #location = inject(Location);
  readonly #visit = signal(this.#newVisit());
  /** Where a clicked link leads that differs from the URL in its query at most. */
  #expectedUrl: string | undefined;
  /** Runs after a click or `popstate`, so that the browser and the router act on it before us. */
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** @param tabs Read to try again, since the target may arrive with its tab. */
  constructor(tabs: () => unknown, show: Show) {
    const listen = injectListen();
    const destroyRef = inject(DestroyRef);
    listenForClicks(
      (path) => (this.#findTarget() ? path.filter((element) => this.#destinationOf(element)) : []),
      (event) => this.#onClick(event),
    );
    // A script's click comes with no press or focus before it.
    const listenOn = injectClickListener((event) => this.#onClick(event));
    afterEveryRender(() => listenOn(this.#linksToClosedTarget()));
    listen(window, 'popstate', () => this.#updateLater());
    listen(window, 'hashchange', () => this.#update());
    // The router changes the URL without an event.
    destroyRef.onDestroy(this.#location.onUrlChange(() => this.#update()));
    destroyRef.onDestroy(() => clearTimeout(this.#pause));

    afterRenderEffect(() => {
      tabs();
      const visit = this.#visit();
      const target = !visit.isFollowed && this.#findTarget();
      if (!target) return;
      visit.isFollowed = true;
      untracked(() => {
        if (closedAround(target)?.length) show(target, () => target.scrollIntoView());
      });
    });
  }

  /** Whether it is about to reveal something in a panel. */
  isHeadingInto(panel: Element): boolean {
    return (this.#isDue() || !this.#visit().isFollowed) && containsDeep(panel, this.#findTarget());
  }

  /** Stops waiting for the last clicked link to arrive. */
  forgetClick(): void {
    this.#expectedUrl = undefined;
  }

  /** A link to the fragment that the URL already has changes nothing that we could observe. */
  #onClick(event: MouseEvent): void {
    this.#expectedUrl = undefined;
    const target = this.#findTarget();
    if (!target || !closedAround(target)?.length) return;
    if (event.button || hasModifierKey(event as MouseEvent & KeyboardEvent)) return;

    const path = event.composedPath().filter((node) => node instanceof Element);
    // A trigger asks for its tab by itself.
    if (path.some((element) => element.matches('[data-tk-part="trigger"]'))) return;
    const url = path.map((element) => this.#destinationOf(element)).find(Boolean);
    if (!url || placeOf(url) !== placeOf(this.#document.URL)) return;
    this.#expectedUrl = url;
    this.#updateLater();
  }

  #linksToClosedTarget(): Element[] {
    const target = this.#findTarget();
    if (!target || !closedAround(target)?.length) return [];
    return Array.from(this.#document.querySelectorAll('[href*="#"], [fragment]'));
  }

  #destinationOf(element: Element): string | undefined {
    if (element.matches('a[href], area[href]')) {
      const { href, target } = element as HTMLAnchorElement;
      return (!target || target === '_self') && !element.hasAttribute('download')
        ? href
        : undefined;
    }
    const tree = directiveOn<{ urlTree: object | null }>(element, 'urlTree')?.urlTree;
    if (!tree) return undefined;
    return new URL(this.#location.prepareExternalUrl(String(tree)), this.#document.baseURI).href;
  }

  #updateLater(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.#update();
    });
  }

  #update(): void {
    if (this.#pause !== undefined || !this.#isDue()) return;
    this.#expectedUrl = undefined;
    this.#visit.set(this.#newVisit());
  }

  #isDue(): boolean {
    const url = this.#document.URL;
    return url === this.#expectedUrl || placeOf(url) !== untracked(this.#visit).place;
  }

  #newVisit(): Visit {
    return { place: placeOf(this.#document.URL), isFollowed: false };
  }

  #findTarget(): HTMLElement | null {
    // The last `#`, since a hash location strategy has one before it.
    const id = this.#document.location.hash.split('#').pop();
    if (!id) return null;
    return this.#document.getElementById(id) ?? this.#document.getElementById(decode(id));
  }
}

/** A URL without its query, which may change with every tab while the fragment stays. */
function placeOf(url: string): string {
  return url.replace(/\?[^#]*/g, '');
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
