import { Location } from '@angular/common';
import {
  DestroyRef,
  ElementRef,
  inject,
  Injectable,
  Injector,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { ActivatedRoute, NavigationEnd, Router } from '@angular/router';
import { inDocumentOrder, listSignal } from 'ngx-tabkit/private';
import { closestLink, currentUrl, linkOf } from 'ngx-tabkit/private/links';

/** What a bar needs of a link. */
export interface LinkView {
  readonly element: HTMLElement;
  readonly injector: Injector;
  disabled(): boolean;
  /** `undefined` where the app does not bind it. */
  selected(): boolean | undefined;
  show(isCurrent: boolean): void;
}

/** Knows a bar's links, wherever they are declared, and which of them is current. */
@Injectable()
export class NavLinks {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #destroyRef = inject(DestroyRef);
  readonly #links = new Set<LinkView>();
  #router: Router | undefined;
  /** What the microtask that is under way has left to do. */
  #due: 'update' | 'show' | undefined;

  readonly inOrder = listSignal<LinkView>();
  readonly current = signal<LinkView | undefined>(undefined);

  add(link: LinkView): void {
    this.#links.add(link);
  }

  remove(link: LinkView): void {
    this.#links.delete(link);
    this.updateSoon();
  }

  /** Derives everything anew, since neither a link's URL nor its place tells of a change. */
  update(): void {
    untracked(() => {
      const { sorted } = inDocumentOrder(this.#links, this.#host);
      this.current.set(this.#choose(sorted));
      this.inOrder.set(sorted);
      this.#show();
    });
    this.#due &&= 'show';
  }

  /** Updates once, before the next paint. A server runs this too, unlike a render hook. */
  updateSoon(): void {
    const isQueued = !!this.#due;
    this.#due = 'update';
    if (isQueued) return;
    this.#zone.runOutsideAngular(() => {
      // The second microtask comes after that of `routerLinkActive`, which removes `aria-current`.
      queueMicrotask(() =>
        queueMicrotask(() => {
          const due = this.#due;
          this.#due = undefined;
          if (this.#destroyRef.destroyed) return;
          if (due === 'update') this.update();
          else this.#show();
        }),
      );
    });
  }

  #show(): void {
    for (const link of this.inOrder()) link.show(link === this.current());
  }

  #choose(links: readonly LinkView[]): LinkView | undefined {
    if (!this.#router && links.some(linkOf)) this.#router = this.#followRouter();
    if (links.some((link) => link.selected() !== undefined)) {
      return links.find((link) => link.selected());
    }
    const router = this.#router;
    const injector = this.#injector;
    return (
      router &&
      closestLink(
        links,
        currentUrl(router, injector.get(Location), injector.get(ActivatedRoute, null)),
      )
    );
  }

  /** Not before a link has a `routerLink`, since to ask for the router creates one. */
  #followRouter(): Router {
    const router = this.#injector.get(Router);
    const subscription = router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) this.updateSoon();
    });
    this.#destroyRef.onDestroy(() => subscription.unsubscribe());
    return router;
  }
}
