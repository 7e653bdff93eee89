import { afterRenderEffect, computed, DestroyRef, inject, signal, untracked } from '@angular/core';
import { ActivatedRoute, Router, type UrlTree } from '@angular/router';
import {
  type ɵPairedTab,
  type ɵSeam,
  ɵseamOf,
  type TabChangeReason,
  type TabGroupDirective,
} from 'ngx-tabkit';
import { findByKey, keyOf } from 'ngx-tabkit/private';
import { hasNavigated, isShowing } from 'ngx-tabkit/private/links';
import { Observable, type Subscriber } from 'rxjs';
import { endsNavigating } from '../url/router-state';
import { TabNavigator } from '../url/tab-navigator';
import {
  type Command,
  type Facts,
  isAtRest,
  type Key,
  type SlotEvent,
  type SlotState,
  transition,
} from './slot-state';
import { UrlEditor } from './url-editor';

/** A place in the URL that holds a text. */
export interface Slot {
  get(url: UrlTree): string | null;
  set(url: UrlTree, text: Key): void;
  pushes(): boolean;
}

/** Tells `transition` what happens to a group and its slot, and carries out the commands. */
export class SlotSync {
  readonly #router = inject(Router);
  readonly #route = inject(ActivatedRoute);
  readonly #navigator = inject(TabNavigator);
  readonly #editor = inject(UrlEditor);
  readonly #destroyRef = inject(DestroyRef);
  readonly #state = signal<SlotState>({ is: 'away', seen: undefined });
  readonly #seam: ɵSeam;
  /** What the group's bindings said before the URL had its say. */
  #start: { readonly index: number; readonly value: unknown } = { index: 0, value: undefined };
  /** The URL apart from the slot, after the last navigation. */
  #rest = '';
  /** Why another tab has opened since the last `rendered`, if one has. */
  #reason: TabChangeReason | undefined;
  /** The key of the tab that is to open when it arrives. */
  #awaited: Key;
  /** Takes the answer to the change of tab that waits for a navigation. */
  #answer: Subscriber<boolean> | undefined;

  /** The text in the slot that the group has last acted on. */
  readonly named = computed(() => this.#state().seen);

  constructor(
    private readonly group: TabGroupDirective,
    private readonly slot: Slot,
  ) {
    this.#seam = ɵseamOf(group);
    // As the last guard, it opens a tab once its navigation has succeeded.
    this.#destroyRef.onDestroy(group.addGuard(({ index }) => this.#request(index), { last: true }));
    group.selectionChange.subscribe(({ reason }) => (this.#reason = reason));
    afterRenderEffect(() => {
      if (group.pendingTab() || this.#router.currentNavigation()) return;
      if (!isAtRest(this.#state())) return;
      const reason = this.#reason;
      const facts = this.#facts();
      this.#reason = undefined;
      this.#send(
        { type: 'rendered', change: reason && (reason === 'removal' ? reason : 'request') },
        facts,
      );
    });
  }

  /** To be called in `ngOnInit`: the navigation that creates a page ends before it has its inputs. */
  connect(): void {
    const { group } = this;
    const router = this.#router;
    this.#start = { index: group.selectedIndex(), value: group.selectedValue() };
    this.#state.set({ is: hasNavigated(router) ? 'arrived' : 'away', seen: this.#read() });
    this.#rest = this.#readRest();
    this.#run('wait');

    const subscription = router.events.subscribe((event) => {
      if (endsNavigating(event, router)) untracked(() => this.#afterNavigation());
    });
    this.#destroyRef.onDestroy(() => {
      subscription.unsubscribe();
      this.#answer = undefined;
      this.#editor.drop(this);
    });
  }

  #afterNavigation(): void {
    const rest = this.#rest;
    const isOwn = this.#navigator.isNavigating;
    this.#rest = this.#readRest();
    this.#send({ type: 'navigated', isOwn, hasMoved: !isOwn && this.#rest !== rest });
  }

  #send(event: SlotEvent, facts = untracked(() => this.#facts())): void {
    untracked(() => {
      const [state, ...commands] = transition(this.#state(), event, facts);
      this.#state.set(state);
      if (state.is !== 'queued' && state.is !== 'writing') this.#editor.drop(this);
      for (const command of commands) this.#run(command);
    });
  }

  #run(command: Command): void {
    const answer = this.#answer;
    // The group looks for a tab later, when the URL may name one that the guards have yet to allow.
    const key = this.#state().seen;
    switch (command) {
      case 'write':
        return this.#write();
      case 'allow':
      case 'refuse':
        this.#answer = undefined;
        return answer?.next(command === 'allow');
      case 'follow':
        return void this.#follow();
      case 'impose':
        return this.#seam.selectFound(() => this.#meantTab(key), this.#defaultIndex());
      case 'wait':
        this.#awaited = key;
        return this.#seam.selectFound((tabs) => findByKey(tabs, this.#awaited));
    }
  }

  #request(index: number): Observable<boolean> {
    return new Observable((answer) => {
      this.#answer = answer;
      this.#send({ type: 'requested', key: keyOf(this.#seam.records()[index]) });
      return () => {
        if (this.#answer !== answer) return;
        this.#answer = undefined;
        this.#send({ type: 'withdrawn' });
      };
    });
  }

  #write(): void {
    const state = this.#state();
    if (state.is !== 'queued') return;
    this.#editor.edit(this, {
      apply: (url) => this.slot.set(url, state.key),
      pushes: state.cause === 'request' && this.slot.pushes(),
      onStart: () => this.#send({ type: 'started' }),
    });
  }

  async #follow(): Promise<void> {
    const state = this.#state();
    const tab = this.#meantTab(state.seen);
    const key = keyOf(tab);
    this.#awaited = undefined;
    const isOpen = await this.group.select(tab?.index ?? -1);
    if (this.#state() !== state) return;
    const isGone = tab && !this.#seam.records().some((other) => keyOf(other) === key);
    this.#send({ type: 'followed', outcome: isOpen ? 'opened' : isGone ? 'gone' : 'refused' });
  }

  #facts(): Facts {
    const inUrl = this.#read();
    return {
      isShowing: isShowing(this.#route, this.#router),
      hasTabs: this.group.tabs().length > 0,
      inUrl,
      meant: keyOf(this.#meantTab(inUrl)),
      open: keyOf(this.#seam.recordOf(this.group.selectedTab())),
    };
  }

  #meantTab(key: Key): ɵPairedTab | undefined {
    const tabs = this.#seam.records();
    return findByKey(tabs, key) ?? tabs[this.#defaultIndex()];
  }

  /** The index of the tab for a URL that names none, or -1 if all stay closed. */
  #defaultIndex(): number {
    const tabs = this.#seam.records();
    const { index, value } = this.#start;
    if (tabs.length === 0) return index;
    const byValue = tabs.findIndex((tab) => Object.is(tab.value, value ?? {}));
    if (byValue >= 0) return byValue;
    return index ? Math.min(index, tabs.length - 1) : tabs.findIndex((tab) => !tab.disabled);
  }

  #read(): Key {
    return this.slot.get(this.#navigator.urlOf(this.#route)) ?? undefined;
  }

  #readRest(): string {
    const url = this.#router.parseUrl(this.#router.url);
    this.slot.set(url, undefined);
    return this.#router.serializeUrl(url);
  }
}
