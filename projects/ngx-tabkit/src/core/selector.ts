import { ErrorHandler, inject, signal } from '@angular/core';
import { GuardRound } from './guards';
import { chooseTab, findAgain, isSameTab, type Request, type TabRecord } from './selection';
import type { TabGroupDirective } from './tab-group';
import type { TabTrigger } from './tab-trigger';
import type { TabChange, TabChangeReason, TabGuard } from './types';

export type Tab<T> = TabRecord<TabTrigger<T>, T>;

interface Pending<T> {
  tab: Tab<T> | undefined;
  readonly round: GuardRound<T>;
  readonly result: Promise<boolean>;
  readonly resolve: (isOpen: boolean) => void;
}

/** Knows which tab is open and which is asked for. It touches neither the DOM nor the bindings. */
export class Selector<T> {
  readonly selectedTab = signal<TabTrigger<T> | undefined>(undefined);
  readonly pendingTab = signal<TabTrigger<T> | undefined>(undefined);
  /** Changes that the app has not heard of yet. */
  readonly changes: TabChange<T>[] = [];
  /** Each added guard, and whether it is to be asked last. */
  readonly guards = new Set<readonly [TabGuard<T>, boolean]>();

  tabs: readonly Tab<T>[] = [];
  /** Kept while there are no tabs, so that a list that reloads opens the same tab again. */
  open: Tab<T> | undefined;
  request: Request<TabTrigger<T>, T> = {};

  private readonly errors = inject(ErrorHandler);
  private lastTabs: readonly Tab<T>[] = [];
  private pending?: Pending<T>;
  private hasStarted = false;

  constructor(
    private readonly group: TabGroupDirective<T>,
    private readonly onSelect: () => void,
  ) {}

  /** Takes a request that guards have no say in. The next `resolve` carries it out. */
  demand(request: Request<TabTrigger<T>, T>): void {
    this.endPending(false);
    this.request = request;
  }

  /** Chooses the open tab among the tabs as they now stand. */
  resolve(tabs: readonly Tab<T>[]): void {
    const { lastTabs, pending } = this;
    this.tabs = tabs;

    if (tabs.length > 0) {
      const { tab, reason, waiting } = chooseTab(tabs, lastTabs, this.open, this.request);
      this.lastTabs = tabs;
      this.request = waiting;
      this.setOpen(tab, reason);
      this.hasStarted ||= !!tab || waiting.index === -1;
    } else {
      this.selectedTab.set(undefined);
    }

    if (pending?.tab) {
      pending.tab = findAgain(pending.tab, lastTabs, tabs);
      if (!pending.tab || pending.tab === this.open) this.endPending(!!pending.tab);
      else this.pendingTab.set(pending.tab.trigger);
    }
  }

  /** Opens a tab, or closes the open one, if the guards agree. */
  select(tab: Tab<T> | undefined, reason: TabChangeReason): Promise<boolean> {
    if (this.pending && this.pending.tab === tab) return this.pending.result;
    this.endPending(false);

    const onVerdict = (allowed: boolean): void => {
      // The list may have changed while the guards were thinking.
      const { tab: target } = pending;
      const opens = allowed && (reason === 'code' || !target?.disabled);
      this.endPending(opens);
      if (opens) {
        this.request = target ? {} : { index: -1 };
        this.hasStarted = true;
        this.setOpen(target, reason);
      }
      this.onSelect();
    };
    const round = new GuardRound(
      tab === this.open ? [].values() : this.guardsInTurn(),
      this.changeTo(tab, reason),
      onVerdict,
      (error) => this.errors.handleError(error),
    );
    let resolve!: Pending<T>['resolve'];
    const result = new Promise<boolean>((settle) => (resolve = settle));
    const pending: Pending<T> = { tab, round, result, resolve };

    this.pending = pending;
    round.askNext();
    if (this.pending === pending) {
      this.pendingTab.set(tab?.trigger);
      this.onSelect();
    }
    return result;
  }

  endPending(isOpen: boolean): void {
    const { pending } = this;
    this.pending = undefined;
    this.pendingTab.set(undefined);
    pending?.round.cancel();
    pending?.resolve(isOpen);
  }

  /** Lazy, so that a guard that is removed while an earlier one waits is not asked. */
  private *guardsInTurn(): Iterator<TabGuard<T>> {
    const canChange = this.group.canChange();
    if (canChange) yield canChange;
    for (const turn of [false, true]) {
      for (const [guard, last] of this.guards) if (last === turn) yield guard;
    }
  }

  private setOpen(tab: Tab<T> | undefined, reason: TabChangeReason): void {
    const isAnother = !isSameTab(tab, this.open) || (reason !== 'removal' && this.repeats(tab));
    if (tab && isAnother && this.hasStarted) this.changes.push(this.changeTo(tab, reason));
    this.open = tab;
    this.selectedTab.set(tab?.trigger);
  }

  /** Whether this is a second tab with the open one's value. */
  private repeats(tab: Tab<T> | undefined): boolean {
    return tab !== this.open && this.tabs[this.open?.index ?? -1] === this.open;
  }

  private changeTo(tab: Tab<T> | undefined, reason: TabChangeReason): TabChange<T> {
    return {
      index: tab?.index ?? -1,
      value: tab?.value,
      previousIndex: this.open?.index ?? -1,
      previousValue: this.open?.value,
      reason,
    };
  }
}
