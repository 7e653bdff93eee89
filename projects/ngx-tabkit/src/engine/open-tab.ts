import { ErrorHandler, inject, signal } from '@angular/core';
import type { StripTab } from 'ngx-tabkit/private';
import { Subscription } from 'rxjs';
import { chooseTab, type Request } from '../rules/choose-tab';
import { changeBetween, findAgain, isSameTab } from '../rules/tab-record';
import type { TabChange, TabChangeReason, TabGuard } from '../rules/types';
import { askGuards } from './ask-guards';
import type { Extension } from './seam';
import type { PairedTab } from './views';

/** A change that waits for the guards. */
interface Question {
  tab: PairedTab | undefined;
  readonly result: Promise<boolean>;
  readonly asking: Subscription;
  readonly resolve: (isOpen: boolean) => void;
}

/** Knows which tab is open and which is asked for. It touches neither the DOM nor the bindings. */
export class OpenTab {
  /** The directives of the selected and the pending trigger, for the app. */
  readonly selectedTab = signal<StripTab | undefined>(undefined);
  readonly pendingTab = signal<StripTab | undefined>(undefined);

  /** Changes that the app has not heard of yet. */
  readonly changes: TabChange[] = [];
  tabs: readonly PairedTab[] = [];

  readonly #errors = inject(ErrorHandler);
  /** The last list that had tabs. With `open`, it lets a list that reloads open the same tab again. */
  #lastTabs: readonly PairedTab[] = [];
  #open: PairedTab | undefined;
  /** What the last `resolve` could not grant yet. */
  #waiting: Request<PairedTab> = {};
  /** What has been asked for since, in place of that. */
  #demanded: Request<PairedTab> | undefined;
  #question: Question | undefined;
  /** How far the selection has come: there is none yet, the default tab, or one that was chosen. */
  #stage: 'none' | 'default' | 'chosen' = 'none';

  /** @param onSelect Called when `select` has opened a tab, been refused, or begun to wait. */
  constructor(
    private readonly extensions: Iterable<Extension>,
    private readonly onSelect: () => void,
  ) {}

  get selected(): PairedTab | undefined {
    return this.tabs.length > 0 ? this.#open : undefined;
  }

  get pending(): PairedTab | undefined {
    return this.#question?.tab;
  }

  get request(): Request<PairedTab> {
    return this.#demanded ?? this.#waiting;
  }

  get hasNewRequest(): boolean {
    return !!this.#demanded;
  }

  tabOf(element: EventTarget | null | undefined): PairedTab | undefined {
    return this.tabs.find(({ trigger }) => trigger.element === element);
  }

  /** Takes a request that guards have no say in. The next `resolve` carries it out. */
  demand(request: Request<PairedTab>): void {
    this.#endQuestion(false);
    this.#demanded = request;
  }

  /** Ends the wait for a value, which the app no longer asks for. */
  forgetValue(): void {
    this.#demanded = { ...this.request, value: undefined };
  }

  /** Chooses the open tab among the tabs as they now stand. */
  resolve(tabs: readonly PairedTab[]): void {
    const { request } = this;
    const open = this.#open;
    const lastTabs = this.#lastTabs;
    const question = this.#question;
    this.tabs = tabs;
    this.#waiting = request;
    this.#demanded = undefined;

    if (tabs.length === 0) {
      this.selectedTab.set(undefined);
      this.#endQuestion(false);
      return;
    }

    const kept = open && findAgain(open, lastTabs, tabs);
    const situation = { tabs, before: lastTabs, open, kept, request };
    let choice = chooseTab(situation);
    for (const extension of this.extensions) {
      choice = extension.choose?.(choice, situation) ?? choice;
    }
    const { tab, unasked, waiting } = choice;
    this.#lastTabs = tabs;
    this.#waiting = waiting;
    this.#setOpen(tab, unasked === 'removal' ? unasked : 'code', kept);
    if (!unasked) this.#stage = 'chosen';
    else if (tab && this.#stage === 'none') this.#stage = 'default';

    if (question?.tab) {
      question.tab = findAgain(question.tab, lastTabs, tabs);
      if (!question.tab || question.tab === this.#open) this.#endQuestion(!!question.tab);
      else this.pendingTab.set(question.tab.trigger.part);
    }
  }

  /** Puts another tab in place of the default one, as if that had never opened. Returns whether it did. */
  replaceDefault(tab: PairedTab): boolean {
    if (this.#stage !== 'default') return false;
    this.#open = tab;
    return true;
  }

  /** Opens a tab, or closes the open one, if the guards agree. */
  select(
    tab: PairedTab | undefined,
    reason: TabChangeReason,
    guards: Iterator<TabGuard>,
  ): Promise<boolean> {
    if (this.#question && this.#question.tab === tab) return this.#question.result;
    this.#endQuestion(false);

    const asking = new Subscription();
    let resolve!: Question['resolve'];
    const result = new Promise<boolean>((settle) => (resolve = settle));
    const question: Question = (this.#question = { tab, asking, result, resolve });

    askGuards(
      tab === this.#open ? [].values() : guards,
      asking,
      // The list may change while the guards are thinking, so `question.tab` is read late.
      () => changeBetween(this.#open, question.tab, reason),
      (allowed) => this.#onVerdict(question.tab, allowed, reason),
      this.#errors,
    );
    if (this.#question === question) {
      this.pendingTab.set(tab?.trigger.part);
      this.onSelect();
    }
    return result;
  }

  /** With no tabs, a late `select` has nothing to open and nothing to emit. */
  destroy(): void {
    this.resolve([]);
    this.changes.length = 0;
  }

  #onVerdict(tab: PairedTab | undefined, allowed: boolean, reason: TabChangeReason): void {
    const opens = allowed && (reason === 'code' || !tab?.disabled);
    this.#endQuestion(opens);
    if (opens) {
      this.#waiting = tab ? {} : { index: -1 };
      this.#demanded = undefined;
      this.#stage = 'chosen';
      this.#setOpen(tab, reason, this.#open);
    }
    if (opens || !allowed) {
      for (const extension of this.extensions) {
        extension.onVerdict?.(tab, opens ? 'opened' : 'refused');
      }
    }
    this.onSelect();
  }

  #endQuestion(isOpen: boolean): void {
    const question = this.#question;
    this.#question = undefined;
    this.pendingTab.set(undefined);
    question?.asking.unsubscribe();
    question?.resolve(isOpen);
  }

  #setOpen(tab: PairedTab | undefined, reason: TabChangeReason, kept: PairedTab | undefined): void {
    // A trigger whose object was replaced by a copy is the same tab. With another name, it is not.
    const isRenamed = typeof tab?.value !== 'object' && !isSameTab(tab, this.#open);
    if (tab && (tab !== kept || isRenamed) && this.#stage !== 'none') {
      this.changes.push(changeBetween(this.#open, tab, reason));
    }
    this.#open = tab;
    this.selectedTab.set(tab?.trigger.part);
  }
}
