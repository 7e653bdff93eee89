import { afterRenderEffect, DestroyRef, inject, signal, untracked } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';
import { Observable, type Subscriber } from 'rxjs';
import { endsNavigating, isShowing } from './router-state';

/** One way of naming a tab in the URL. A key is the text that names a tab. */
export interface TabUrl {
  /** Whether the group's guards can still undo a change that came from the URL. */
  readonly isGuarded: boolean;
  keyOf(tab: TabTrigger): string | undefined;
  /** The key in the current URL. */
  read(): string | undefined;
  /** The tab that the current URL names. */
  find(): TabTrigger | undefined;
  /** The index to open when it names none. */
  defaultIndex(): number;
  /** Navigates to a tab's URL, and calls `onStart` when the router has the request. */
  write(tab: TabTrigger | undefined, isCorrection: boolean, onStart: () => void): void;
}

interface Write {
  readonly key: string | undefined;
  /** The guard's answer, for a change of tab that waits for this navigation. */
  readonly answer?: Subscriber<boolean>;
  hasStarted: boolean;
}

/** Keeps a group and the URL in agreement. */
export class UrlSync {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly reviews = signal(0);
  private write: Write | undefined;
  /** The key that the URL had after the last navigation. */
  private key: string | undefined;
  /** A change that came from the URL, while the guards are asked about it. */
  private followed: { readonly index: number } | undefined;
  /** The tab that is open in place of one that the URL names and that may still arrive. */
  private standIn: TabTrigger | 'unknown' | undefined;
  private isConnected = false;
  /** Off until the first navigation has ended, and while the page is left but kept. */
  private isLive = false;

  constructor(
    private readonly group: TabGroupDirective,
    private readonly url: TabUrl,
  ) {
    const removeGuard = group.addGuard(({ index }) => this.navigateTo(index), { last: true });
    const subscription = this.router.events.subscribe((event) => {
      if (this.isConnected && endsNavigating(event)) untracked(() => this.onIdle());
    });
    inject(DestroyRef).onDestroy(() => {
      removeGuard();
      subscription.unsubscribe();
      this.write = undefined;
    });

    // A binding, a removal or a move changes the open tab or its key without asking any guard.
    afterRenderEffect(() => {
      this.reviews();
      const tab = group.selectedTab();
      const key = tab && url.keyOf(tab);
      if (!group.pendingTab()) untracked(() => this.correctUrl(tab, key));
    });
  }

  /** To be called in `ngOnInit`: the navigation that creates a page ends before it has its inputs. */
  connect(otherwise?: number): void {
    this.isConnected = true;
    this.isLive = this.router.navigated;
    this.impose(otherwise);
  }

  /** Opens the URL's tab in the next render, or when it arrives, without asking guards. */
  private impose(otherwise?: number): void {
    let named: TabTrigger | undefined;
    this.key = this.url.read();
    this.standIn = 'unknown';
    this.group.selectWhen((tab, index) => {
      if (index === 0) named = this.url.find();
      return tab === named;
    }, otherwise);
    this.review();
  }

  /** The last guard: a tab opens once its navigation has succeeded. */
  private navigateTo(index: number): boolean | Observable<boolean> {
    const tab: TabTrigger | undefined = this.group.tabs()[index];
    const key = tab && this.url.keyOf(tab);
    const hasNoUrl = key === undefined && !this.url.isGuarded;
    if (hasNoUrl || this.followed?.index === index) return true;
    if (!isShowing(this.route, this.router)) return false;
    return new Observable((answer) => this.startWrite(tab, { key, answer, hasStarted: false }));
  }

  /** Whether a navigation that was asked for and has not started is still wanted. */
  get isWaiting(): boolean {
    return !!this.write;
  }

  private startWrite(tab: TabTrigger | undefined, write: Write): void {
    this.write = write;
    this.url.write(tab, !write.answer, () => (write.hasStarted = true));
  }

  private onIdle(): void {
    const { write, url } = this;
    if (!isShowing(this.route, this.router)) {
      this.isLive = false;
      this.write = undefined;
      write?.answer?.next(false);
      return;
    }
    if (write && !write.hasStarted) return;
    const key = url.read();
    const hasChanged = key !== this.key;
    const isFirst = !this.isLive;
    this.key = key;
    this.write = undefined;
    this.isLive = true;

    if (write && write.key === key) {
      // If the user has gone back to the open tab meanwhile, the review takes the URL back too.
      write.answer?.next(true);
    } else if (write && !write.answer?.closed) {
      // The navigation was refused or redirected. The guards have had their say.
      write.answer?.next(false);
      if (hasChanged || !write.answer) this.impose(url.defaultIndex());
    } else if (hasChanged && url.isGuarded && !isFirst && this.group.tabs().length > 0) {
      void this.follow();
    } else if (hasChanged) {
      this.impose(url.defaultIndex());
    }
    this.review();
  }

  private async follow(): Promise<void> {
    const named = this.url.find();
    const followed = (this.followed = { index: named?.index() ?? this.url.defaultIndex() });
    this.standIn = undefined;
    const isOpen = await this.group.select(followed.index);
    if (this.followed !== followed) return;
    this.followed = undefined;
    if (isOpen && !named && !this.write) this.impose();
    this.review();
  }

  private correctUrl(tab: TabTrigger | undefined, key: string | undefined): void {
    const { url } = this;
    const isBusy = this.write || this.followed || this.router.currentNavigation();
    if (isBusy || !this.isLive || this.group.tabs().length === 0) return;

    const inUrl = (this.key = url.read());
    if (this.standIn === 'unknown') this.standIn = url.find() ? undefined : tab;
    const agrees =
      key === inUrl ||
      (key === undefined && !url.isGuarded) ||
      (inUrl === undefined ? tab?.index() === url.defaultIndex() : !!tab && tab === this.standIn);
    if (!agrees) this.startWrite(tab, { key, hasStarted: false });
  }

  private review(): void {
    this.reviews.update((count) => count + 1);
  }
}
