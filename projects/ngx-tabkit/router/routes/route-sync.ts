import { afterEveryRender, DestroyRef, inject, untracked } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';
import { Observable, type Subscriber } from 'rxjs';
import { hasNavigated } from '../url/current-url';
import { endsNavigating, isShowing } from '../url/router-state';
import { selectFound } from '../url/select-found';
import { TabNavigator } from '../url/tab-navigator';
import { closestLink, linkOf } from './closest-link';
import type { LinkGate } from './link-gate';

/** A navigation to a tab's link. Without an `answer`, the tab is open already. */
interface Visit {
  readonly tab: TabTrigger;
  readonly answer?: Subscriber<boolean>;
}

/**
 * Keeps open the tab whose link is closest to the URL. It navigates only where the group leads: for
 * a request that the guards allow, a binding, or the removal of the open tab.
 */
export class RouteSync {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly navigator = inject(TabNavigator);
  private readonly destroyRef = inject(DestroyRef);
  private visit: Visit | undefined;
  /** The tab that was last derived from the URL. If another is open, the group has led. */
  private derived: TabTrigger | undefined;

  constructor(
    private readonly group: TabGroupDirective,
    private readonly gate: LinkGate,
  ) {
    // As the last guard, it opens a tab once its navigation has succeeded.
    this.destroyRef.onDestroy(group.addGuard(({ index }) => this.request(index), { last: true }));
    // A link's URL is not a signal, so nothing tells of its change.
    afterEveryRender(() => this.review());
  }

  /** To be called in `ngOnInit`, to outrank the group's first bindings. */
  connect(): void {
    this.impose();
    const subscription = this.router.events.subscribe((event) => {
      if (endsNavigating(event)) untracked(() => this.afterNavigation());
    });
    this.destroyRef.onDestroy(() => subscription.unsubscribe());
  }

  /** The tab of the URL, by the links as they now stand. Of two equal links, `preferred` wins. */
  private derive(preferred = this.group.selectedTab()): TabTrigger | undefined {
    const closest = closestLink(this.group.tabs(), this.navigator.url);
    const isEqual = closest && preferred && this.urlOf(preferred) === this.urlOf(closest);
    return isEqual && this.group.tabs().includes(preferred) ? preferred : closest;
  }

  /** Asks no guard: when the URL has changed, the router has replaced the content already. */
  private impose(): void {
    selectFound(this.group, () => (this.derived = this.derive()), -1);
  }

  private request(index: number): boolean | Observable<boolean> {
    const tab: TabTrigger | undefined = this.group.tabs()[index];
    if (!tab || this.urlOf(tab) === undefined) return true;
    if (!isShowing(this.route, this.router)) return false;
    return new Observable((answer) => this.navigate({ tab, answer }));
  }

  private navigate(visit: Visit): void {
    const link = linkOf(visit.tab);
    const url = link?.urlTree;
    if (!url) return;
    this.visit = visit;
    if (this.gate.letThrough(visit.tab)) return;

    const { state, info, skipLocationChange } = link;
    const replaceUrl = !visit.answer || link.replaceUrl;
    this.navigator.navigate(url, { state, info, skipLocationChange, replaceUrl });
  }

  private afterNavigation(): void {
    const { visit } = this;
    this.visit = undefined;
    if (!isShowing(this.route, this.router)) return visit?.answer?.next(false);

    const tab = this.derive(visit?.tab);
    if (visit && visit.tab === tab) {
      // If the user has gone back to the open tab meanwhile, the review takes the URL back too.
      this.derived = tab;
      visit.answer?.next(true);
    } else {
      visit?.answer?.next(false);
      if (tab !== this.derived || (visit && !visit.answer)) this.impose();
    }
  }

  private review(): void {
    const { group, router } = this;
    const isBusy = group.pendingTab() || router.currentNavigation() || !hasNavigated(router);
    if (isBusy || group.tabs().length === 0 || !isShowing(this.route, router)) return;

    const open = group.selectedTab();
    const tab = this.derive();
    if (open === tab) this.derived = tab;
    else if (open === this.derived) this.impose();
    else if (open) this.navigate({ tab: open });
  }

  private urlOf(tab: TabTrigger | undefined): string | undefined {
    const url = linkOf(tab)?.urlTree;
    return url ? this.router.serializeUrl(url) : undefined;
  }
}
