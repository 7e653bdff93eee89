import {
  DestroyRef,
  ElementRef,
  inject,
  type Signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import {
  injectIsBrowser,
  listSignal,
  type StripTab,
  type TabOrientation,
} from 'ngx-tabkit/private';
import { isReplayed } from '../dom/event-origin';
import { isInControlOf } from '../dom/fields';
import { enabledFrom, type Request, tabAt } from '../rules/choose-tab';
import { type AddedGuards, guardsInTurn } from '../rules/guards';
import type { TabChangeReason, TabGuard } from '../rules/types';
import { arrange, type Arrangement, factsOf } from './arrange';
import { injectAttempt } from './attempt';
import { Bindings } from './bindings';
import { FocusKeeper } from './focus/focus-keeper';
import { handleKey } from './focus/keyboard';
import { TabStop } from './focus/tab-stop';
import type { Frame } from './frame';
import { OpenTab } from './open-tab';
import { PartRegistry } from './part-registry';
import { Pass } from './pass';
import { Presenter } from './presenter';
import type { Extension, Seam } from './seam';
import { TabIdGenerator } from './tab-id-generator';
import type { FirstCheck, GroupView, PartView, PairedTab } from './views';
import { warnOfMistakes } from './warnings';

/** Runs one group. It is the only door to the engine: a part says what happened by one call here. */
export class Engine implements Seam {
  readonly #isBrowser = injectIsBrowser();
  readonly #ids = inject(TabIdGenerator);
  readonly #attempt = injectAttempt();
  readonly #frame: Frame;
  readonly #firstChecks: FirstCheck[] = [];
  readonly #guards: AddedGuards = [new Set(), new Set()];
  readonly #extensions = new Set<Extension>();
  readonly #openTab = new OpenTab(this.#extensions, () => this.#onSelect());
  readonly #parts: PartRegistry;
  readonly #bindings: Bindings;
  readonly #focus: FocusKeeper;
  readonly #presenter: Presenter;
  readonly #pass: Pass;
  readonly #destroyRef = inject(DestroyRef);
  /** Only tells readers of the records that those have changed. */
  readonly #facts = listSignal();
  #byTrigger = new Map<object | undefined, PairedTab>();
  #list: HTMLElement | undefined;

  /** The directives of all triggers, of the selected one and of the pending one, for the app. */
  readonly tabs = listSignal<StripTab>();
  readonly selectedTab: Signal<StripTab | undefined> = this.#openTab.selectedTab;
  readonly pendingTab: Signal<StripTab | undefined> = this.#openTab.pendingTab;

  constructor(private readonly group: GroupView) {
    const openTab = this.#openTab;
    const frame = (this.#frame = {
      group,
      element: inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
      list: () => this.#list,
      openTab,
      requestPass: () => this.#pass.request(),
    });
    const tabStop = new TabStop(frame);
    this.#parts = new PartRegistry(frame, tabStop, () => this.#focus.restore(openTab.tabs));
    this.#bindings = new Bindings(frame);
    this.#focus = new FocusKeeper(frame, tabStop, () => this.#parts.poll());
    this.#presenter = new Presenter(frame, tabStop, this.#focus, this.#extensions);
    this.#pass = new Pass({
      poll: () => this.#poll(),
      settle: () => this.#settle(),
      isBehind: () =>
        openTab.changes.length > 0 || this.#firstChecks.length > 0 || this.#bindings.isBehind(),
      track: () => void [group.selectedIndex(), group.selectedValue()],
      betweenChecks: () => this.#betweenChecks(),
    });

    this.#destroyRef.onDestroy(() => {
      this.#pass.destroy();
      this.#parts.invalidate();
      untracked(() => openTab.destroy());
    });
  }

  isInControl(tab: Element, node: EventTarget | null): boolean {
    return isInControlOf(tab, node);
  }

  orientation(): TabOrientation {
    return this.group.orientation();
  }

  list(): HTMLElement | undefined {
    this.#facts();
    return this.#list;
  }

  records(): readonly PairedTab[] {
    this.#facts();
    return this.#openTab.tabs;
  }

  recordOf(trigger: object | undefined): PairedTab | undefined {
    this.#facts();
    return this.#byTrigger.get(trigger);
  }

  /** The input counts at once, and so also for a trigger that no pass has seen yet. */
  isUsable(tab: StripTab): boolean {
    return !tab.disabled() && !this.recordOf(tab)?.disabled;
  }

  isHidden(tab: StripTab): boolean {
    return !!this.recordOf(tab)?.hidden;
  }

  add(part: PartView): void {
    this.#parts.add(part);
  }

  remove(part: PartView): void {
    this.#parts.delete(part);
  }

  changedParts(): object[] | undefined {
    // After an exception, the group may have settled without the caller.
    if (!this.#parts.poll() && this.#pass.failures === 0) return undefined;
    const { sorted } = this.#parts.sort();
    // The pass is still to come.
    this.#parts.invalidate();
    return sorted.map(({ part }) => part);
  }

  /** A part has other inputs, or other lazy content. */
  partChanged(): void {
    this.#parts.invalidate();
  }

  /** Lazy content was created. The app's queries see it only after another check. */
  contentStarted(check: FirstCheck): void {
    this.#firstChecks.push(check);
    this.#pass.request();
  }

  /** Takes the list, and returns the function that gives it up. */
  addList(list: HTMLElement): () => void {
    this.#list = list;
    const forget = this.#focus.addList(list);
    return () => {
      forget();
      if (this.#list === list) this.#list = undefined;
    };
  }

  keyPressed(list: HTMLElement, event: KeyboardEvent): void {
    const to = handleKey(event, list, this.#frame);
    let activation = this.group.activation();
    for (const extension of this.#extensions) activation = extension.activation ?? activation;
    if (to && !to.disabled && activation === 'automatic') {
      void this.select(to.trigger.element, 'keyboard');
    }
  }

  inputsChanged(changes: SimpleChanges): void {
    this.#bindings.noteChanges(changes);
    // A switch concerns two tabs. Any other input may change what all the parts show.
    if (Object.keys(changes).some((name) => !name.startsWith('selected'))) this.partChanged();
  }

  checkStarted(): void {
    this.#pass.checkStarted();
  }

  checkEnded(): void {
    this.#pass.checkEnded();
    this.#openTab.selected?.panel?.showTabStop(true);
  }

  /** Opens the tab of a trigger's element or at an index, if the guards agree. */
  select(which: HTMLElement | number | undefined, reason: TabChangeReason): Promise<boolean> {
    const openTab = this.#openTab;
    const isIndex = typeof which === 'number';
    const tab = isIndex ? tabAt(openTab.tabs, which) : openTab.tabOf(which);
    this.#bindings.read();
    if (tab || (which === -1 && openTab.tabs.length > 0)) {
      return openTab.select(tab, reason, guardsInTurn(this.group.canChange(), this.#guards));
    }
    if (isIndex && !isNaN(which)) this.#demand({ index: which });
    return Promise.resolve(false);
  }

  neighbour(step: 1 | -1): PairedTab | undefined {
    const { tabs, selected } = this.#openTab;
    return enabledFrom(tabs, (selected?.index ?? -1) + step, step);
  }

  selectFound(find: Request<PairedTab>['find'], otherwise?: number): void {
    untracked(() => {
      this.#bindings.read();
      const kept = otherwise === undefined ? this.#openTab.request : { index: otherwise };
      this.#demand({ ...kept, find });
    });
  }

  addGuard(guard: TabGuard<never>, isLast: boolean): () => void {
    const guards = this.#guards[isLast ? 1 : 0];
    // Its own function, as the same guard may be added twice.
    const entry: TabGuard<never> = (change) => guard(change);
    guards.add(entry);
    return () => void guards.delete(entry);
  }

  extend(extension: Extension): () => void {
    const review = (): unknown => (extension.stateOf ?? extension.hide) && this.reviewPanels();
    this.#extensions.add(extension);
    review();
    return () => void (this.#extensions.delete(extension) && review());
  }

  reviewPanels(): void {
    if (!this.#destroyRef.destroyed) untracked(() => this.#presenter.showAll());
  }

  /** To be called with each event that Angular hands to a trigger or a list. */
  noteEvent(event: Event, part: HTMLElement): void {
    if (!isReplayed(event)) return;
    for (const extension of this.#extensions) extension.onReplay?.(event, part);
  }

  #demand(request: Request<PairedTab>): void {
    this.#openTab.demand(request);
    this.#pass.request();
  }

  #poll(): void {
    this.#parts.poll();
    this.#bindings.read();
    this.#bindings.endCheck();
  }

  #settle(): void {
    const before = this.#openTab.tabs;
    const arrangement = this.#parts.isStale ? this.#arrangeParts() : undefined;
    this.#openTab.resolve(arrangement?.tabs ?? before);
    if (arrangement) {
      this.#presenter.showAll(arrangement.panels);
      this.#parts.watchList();
      this.#focus.watchLists();
    } else {
      this.#presenter.showSwitch();
    }
    this.#focus.restore(before);
  }

  #arrangeParts(): Arrangement {
    const { sorted, leftOut } = this.#parts.sort();
    const makeId = (stem: 'tab' | 'panel'): string =>
      this.#attempt(() => this.#ids.next(stem, this.group.idPrefix())) ?? '';
    for (const part of sorted) part.identify(makeId);

    const arrangement = arrange(sorted, leftOut, this.#extensions);
    for (const tab of arrangement.tabs) tab.trigger.place(tab);
    this.#byTrigger = new Map(arrangement.tabs.map((tab) => [tab.trigger.part, tab]));
    this.tabs.set(arrangement.tabs.map(({ trigger }) => trigger.part));
    this.#facts.set(arrangement.tabs.flatMap(factsOf));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnOfMistakes(this.#frame, arrangement, this.#isBrowser);
    }
    return arrangement;
  }

  #betweenChecks(): void {
    this.#bindings.read();
    if (!this.#parts.isStale && !this.#openTab.hasNewRequest) this.#tellApp();
  }

  #onSelect(): void {
    this.#presenter.showSwitch();
    this.#pass.request();
    this.#bindings.noteSelection();
    if (!this.#pass.isInCheck) this.#tellApp();
  }

  /** New content is checked after the models that it may read, and before the listeners that may use it. */
  #tellApp(): void {
    this.#bindings.write();
    const lastSteps = this.#firstChecks.splice(0).map((check) => check());
    for (let change; (change = this.#openTab.changes.shift());) {
      this.group.selectionChange.emit(change);
    }
    for (const step of lastSteps) step();
  }
}
