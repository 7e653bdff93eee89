import {
  afterEveryRender,
  ChangeDetectorRef,
  DestroyRef,
  inject,
  NgZone,
  untracked,
} from '@angular/core';
import {
  ActivatedRoute,
  type NavigationBehaviorOptions,
  Router,
  type RouterLink,
  UrlTree,
} from '@angular/router';
import {
  type ɵSeam,
  ɵseamOf,
  type TabChange,
  type TabChangeReason,
  type TabGroupDirective,
  type TabTrigger,
} from 'ngx-tabkit';
import { closestLink, hasNavigated, isShowing, linkOf } from 'ngx-tabkit/private/links';
import { Observable, type Subscriber } from 'rxjs';
import { endsNavigating } from '../url/router-state';
import { TabNavigator } from '../url/tab-navigator';
import { LinkGate, opensElsewhere } from './link-gate';
import { stopReplayedLink } from './stop-replayed-link';
import { TabLoss } from './tab-loss';

/** A navigation to a tab's link. Without an `answer`, the tab is open already. */
interface Visit {
  readonly tab: TabTrigger;
  readonly answer?: Subscriber<boolean>;
}

/** The inputs that `RouterLink` has from Angular 22 on. */
interface NewerLink extends Pick<RouterLink, 'urlTree'> {
  readonly browserUrl?: () => NavigationBehaviorOptions['browserUrl'];
  readonly scroll?: () => NavigationBehaviorOptions['scroll'];
}

/**
 * Keeps open the tab whose link is closest to the URL. It navigates only where the group leads: for
 * a request that the guards allow, a binding, or the removal of the open tab.
 */
export class RouteSync {
  readonly #router = inject(Router);
  readonly #route = inject(ActivatedRoute);
  readonly #navigator = inject(TabNavigator);
  readonly #view = inject(ChangeDetectorRef);
  readonly #zone = inject(NgZone);
  readonly #destroyRef = inject(DestroyRef);
  readonly #gate: LinkGate;
  readonly #seam: ɵSeam;
  readonly #loss = new TabLoss(() => this.group.tabs().map((tab) => this.#urlOf(tab)));
  #visit: Visit | undefined;
  /** The tab that was last derived from the URL. */
  #derived: TabTrigger | undefined;
  /** Why another tab has opened since the last review, if one has. */
  #reason: TabChangeReason | undefined;
  /** The URL's path after the last navigation. */
  #path = '';

  constructor(private readonly group: TabGroupDirective) {
    this.#gate = new LinkGate(group, () => this.#afterClick());
    this.#seam = ɵseamOf(group);
    this.#seam.extend({
      activation: 'manual',
      // A page that the router will not leave may hold unsaved work.
      stateOf: ({ shared }) =>
        shared && this.#loss.isStranded && !group.selectedTab() ? { is: 'beside' } : undefined,
      onReplay: (_, part) => this.#afterReplay(part),
    });
    // As the last guard, it opens a tab once its navigation has succeeded.
    this.#destroyRef.onDestroy(group.addGuard((change) => this.#request(change), { last: true }));
    group.selectionChange.subscribe(({ reason }) => (this.#reason = reason));
    // A link's URL is not a signal, so nothing tells of its change.
    afterEveryRender(() => this.#review());
  }

  /** To be called in `ngOnInit`, to outrank the group's first bindings. */
  connect(): void {
    this.#path = this.#readPath();
    this.#impose();
    const subscription = this.#router.events.subscribe((event) => {
      if (endsNavigating(event, this.#router)) untracked(() => this.#afterNavigation());
    });
    this.#destroyRef.onDestroy(() => subscription.unsubscribe());
  }

  /** Opens the URL's tab if the links have come to name another. It never navigates. */
  followLinks(): void {
    if (this.#derive() !== this.#derived) this.#impose();
  }

  /** The tab of the URL, by the links as they now stand. Of two equal links, `preferred` wins. */
  #derive(preferred = this.group.selectedTab()): TabTrigger | undefined {
    const tabs = this.group.tabs();
    const closest = closestLink(tabs, this.#navigator.urlOf(this.#route));
    if (!closest || !preferred || preferred === closest) return closest;
    const isEqual = tabs.includes(preferred) && this.#urlOf(preferred) === this.#urlOf(closest);
    return isEqual ? preferred : closest;
  }

  /** Asks no guard: when the URL has changed, the router has replaced the content already. */
  #impose(): void {
    this.#loss.endAgreement();
    this.#derived = this.#derive();
    this.#seam.selectFound(() => this.#seam.recordOf((this.#derived = this.#derive())), -1);
  }

  #request({ index, reason }: TabChange): boolean | Observable<boolean> {
    const tab: TabTrigger | undefined = this.group.tabs()[index];
    if (!tab) return !this.#derive();
    if (this.#urlOf(tab) === undefined) return true;
    if (reason !== 'code' && opensElsewhere(tab)) return false;
    if (!isShowing(this.#route, this.#router)) return false;
    return new Observable((answer) => this.#navigate({ tab, answer }));
  }

  #navigate(visit: Visit): void {
    const link = linkOf(visit.tab);
    const url = link?.urlTree;
    if (!url) return;
    this.#visit = visit;
    if (this.#gate.letThrough(visit.tab)) return;

    const newer: NewerLink = link;
    this.#navigator.navigate(url, {
      state: link.state,
      info: link.info,
      skipLocationChange: link.skipLocationChange,
      replaceUrl: !visit.answer || link.replaceUrl,
      browserUrl: newer.browserUrl?.(),
      scroll: newer.scroll?.(),
    });
  }

  /** A listener of the app's may have kept the click from the link. */
  #afterClick(): void {
    if (this.#visit && !this.#router.currentNavigation()) {
      this.#zone.run(() => this.#afterNavigation());
    }
  }

  /** A replayed click has not been through the gate. */
  #afterReplay(trigger: HTMLElement): void {
    const tab = this.group.tabs().find(({ element }) => element === trigger);
    if (!tab) return;
    stopReplayedLink(
      tab,
      () => this.#seam.isUsable(tab) && (tab.selected() || this.#visit?.tab === tab),
    );
  }

  #afterNavigation(): void {
    const { group } = this;
    const visit = this.#visit;
    const path = this.#path;
    this.#visit = undefined;
    if (!isShowing(this.#route, this.#router)) return visit?.answer?.next(false);

    // The review has waited for the router, and nothing else may cause a render.
    this.#view.markForCheck();
    this.#path = this.#readPath();
    const tab = this.#derive(visit?.tab);
    const wasStranded = this.#loss.isStranded;
    this.#loss.afterNavigation(
      !!visit && !visit.answer,
      this.#path !== path || (!!tab && tab === visit?.tab),
    );
    if (wasStranded && !this.#loss.isStranded && !tab) this.#seam.reviewPanels();
    if (visit && visit.tab === tab) {
      // If the user has gone back to the open tab meanwhile, the review takes the URL back too.
      this.#derived = tab;
      this.#loss.endAgreement();
      return visit.answer?.next(true);
    }

    visit?.answer?.next(false);
    const isOpenInVain = visit && !visit.answer && visit.tab === group.selectedTab();
    const hasMoved = this.#path !== path && !group.pendingTab();
    if (tab !== this.#derived || isOpenInVain || hasMoved) this.#impose();
  }

  #review(): void {
    const { group } = this;
    const router = this.#router;
    const reason = this.#reason;
    const count = group.tabs().length;
    if (count === 0) this.#loss.endAgreement();
    const isBusy = group.pendingTab() || router.currentNavigation() || !hasNavigated(router);
    if (isBusy || count === 0 || !isShowing(this.#route, router)) return;

    this.#reason = undefined;
    const open = group.selectedTab();
    const tab = this.#derive();
    if (open === tab) {
      this.#derived = tab;
      const lostUrl = this.#loss.agree(this.#urlOf(tab));
      if (lostUrl) this.#navigator.navigate(lostUrl, { replaceUrl: true });
      return;
    }

    const hasLostTab = this.#loss.hasHappened(
      (index) => reason === 'removal' && this.#seam.records()[index].hidden,
    );
    if (!open || !(hasLostTab || this.#isChosen(open, reason))) return this.#impose();
    if (hasLostTab) this.#loss.leave(this.#navigator.urlOf(this.#route));
    else this.#loss.forget();
    // A tab without a link stays open under any URL.
    if (this.#urlOf(open) === undefined) this.#derived = tab;
    else this.#navigate({ tab: open });
  }

  /** Whether a request has opened this tab, rather than the URL or a change of the list. */
  #isChosen(open: TabTrigger, reason: TabChangeReason | undefined): boolean {
    const derived = this.#derived;
    if (open === derived || reason === 'removal') return false;
    return (
      !!reason || this.#urlOf(open) === undefined || !derived || this.group.tabs().includes(derived)
    );
  }

  #readPath(): string {
    return this.#router.serializeUrl(new UrlTree(this.#navigator.urlOf(this.#route).root));
  }

  #urlOf(tab: TabTrigger | undefined): string | undefined {
    const url = linkOf(tab)?.urlTree;
    return url ? this.#router.serializeUrl(url) : undefined;
  }
}
