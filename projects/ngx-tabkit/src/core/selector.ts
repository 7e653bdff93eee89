import { ErrorHandler, inject, signal } from '@angular/core';
import { askGuards } from './guards';
import {
  changeBetween,
  chooseTab,
  findAgain,
  isSameTab,
  type Request,
  type TabRecord,
} from './selection';
import type { TabGroupDirective } from './tab-group';
import type { TabTrigger } from './tab-trigger';
import type { TabChange, TabChangeReason, TabGuard } from './types';

export type Tab<T> = TabRecord<TabTrigger<T>, T>;

interface Pending<T> {
  tab: Tab<T> | undefined;
  readonly result: Promise<boolean>;
  readonly end: (isOpen: boolean) => void;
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

  readonly #errors = inject(ErrorHandler);
  #lastTabs: readonly Tab<T>[] = [];
  #pending?: Pending<T>;
  #hasStarted = false;

  constructor(
    private readonly group: TabGroupDirective<T>,
    private readonly onSelect: () => void,
  ) {}

  /** Takes a request that guards have no say in. The next `resolve` carries it out. */
  demand(request: Request<TabTrigger<T>, T>): void {
    this.#endPending(false);
    this.request = request;
  }

  /** Chooses the open tab among the tabs as they now stand. */
  resolve(tabs: readonly Tab<T>[]): void {
    const { open, request } = this;
    const lastTabs = this.#lastTabs;
    const pending = this.#pending;
    this.tabs = tabs;

    if (tabs.length === 0) {
      this.selectedTab.set(undefined);
      this.#endPending(false);
      return;
    }

    const kept = open && findAgain(open, lastTabs, tabs);
    const { tab, reason, waiting } = chooseTab(tabs, lastTabs, open, kept, request);
    this.#lastTabs = tabs;
    this.request = waiting;
    this.#setOpen(tab, reason ?? 'code', kept);
    this.#hasStarted ||= !!tab || waiting.index === -1;

    if (pending?.tab) {
      pending.tab = findAgain(pending.tab, lastTabs, tabs);
      if (!pending.tab || pending.tab === this.open) this.#endPending(!!pending.tab);
      else this.pendingTab.set(pending.tab.trigger);
    }
  }

  /** Opens a tab, or closes the open one, if the guards agree. */
  select(tab: Tab<T> | undefined, reason: TabChangeReason): Promise<boolean> {
    if (this.#pending && this.#pending.tab === tab) return this.#pending.result;
    this.#endPending(false);

    const onVerdict = (allowed: boolean): void => {
      // The list may have changed while the guards were thinking.
      const { tab: target } = pending;
      const opens = allowed && (reason === 'code' || !target?.disabled);
      this.#endPending(opens);
      if (opens) {
        this.request = target ? {} : { index: -1 };
        this.#hasStarted = true;
        this.#setOpen(target, reason, this.open);
      }
      this.onSelect();
    };
    const asking = new AbortController();
    let end!: Pending<T>['end'];
    const result = new Promise<boolean>((resolve) => {
      end = (isOpen) => {
        // Without a reason, the browser makes an exception and its stack trace for every switch.
        asking.abort(isOpen);
        resolve(isOpen);
      };
    });
    const pending: Pending<T> = (this.#pending = { tab, result, end });

    askGuards(
      tab === this.open ? [].values() : this.#guardsInTurn(),
      () => changeBetween(this.open, pending.tab, reason),
      asking.signal,
      onVerdict,
      (error) => this.#errors.handleError(error),
    );
    if (this.#pending === pending) {
      this.pendingTab.set(tab?.trigger);
      this.onSelect();
    }
    return result;
  }

  #endPending(isOpen: boolean): void {
    const pending = this.#pending;
    this.#pending = undefined;
    this.pendingTab.set(undefined);
    pending?.end(isOpen);
  }

  /** Lazy, so that a guard that is removed while an earlier one waits is not asked. */
  *#guardsInTurn(): Iterator<TabGuard<T>> {
    const canChange = this.group.canChange();
    if (canChange) yield canChange;
    for (const turn of [false, true]) {
      for (const [guard, last] of this.guards) if (last === turn) yield guard;
    }
  }

  #setOpen(tab: Tab<T> | undefined, reason: TabChangeReason, kept: Tab<T> | undefined): void {
    // A trigger whose object was replaced by a copy is the same tab. With another name, it is not.
    const isRenamed = typeof tab?.value !== 'object' && !isSameTab(tab, this.open);
    if (tab && (tab !== kept || isRenamed) && this.#hasStarted) {
      this.changes.push(changeBetween(this.open, tab, reason));
    }
    this.open = tab;
    this.selectedTab.set(tab?.trigger);
  }
}
