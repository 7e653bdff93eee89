import {
  computed,
  DestroyRef,
  ElementRef,
  inject,
  type Signal,
  signal,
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
import { type AddedGuard, guardsInTurn } from '../rules/guards';
import type { TabChangeReason, TabGuard } from '../rules/types';
import { areAlike, arrange, type Arrangement } from './arrange';
import { injectAttempt } from './attempt';
import { Bindings } from './bindings';
import { FocusKeeper } from './focus/focus-keeper';
import { handleKey } from './focus/keyboard';
import { TabStop } from './focus/tab-stop';
import { OpenTab } from './open-tab';
import { PartRegistry } from './part-registry';
import { Pass } from './pass';
import { Presenter } from './presenter';
import type { Extension, Seam } from './seam';
import { TabIdGenerator } from './tab-id-generator';
import type { FirstCheck, Frame, GroupView, PartView, PairedTab } from './views';
import { noteDirective, warnOfMistakes } from './warnings';

/** The inputs of the group that its parts show. */
const SHOWN_INPUTS = ['orientation', 'focusableDisabled', 'keepAlive'];

/** Runs one group. It is the only door to the engine: a part says what happened by one call here. */
export class Engine implements Seam {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #isBrowser = injectIsBrowser();
  readonly #ids = inject(TabIdGenerator);
  readonly #attempt = injectAttempt();
  readonly #frame: Frame = { element: this.#element, list: () => this.#list };
  readonly #firstChecks: FirstCheck[] = [];
  readonly #guards = new Set<AddedGuard>();
  readonly #extensions = new Set<Extension>();
  readonly #openTab = new OpenTab(this.#extensions, () => this.#onSelect());
  readonly #parts: PartRegistry;
  readonly #bindings: Bindings;
  readonly #tabStop: TabStop;
  readonly #focus: FocusKeeper;
  readonly #presenter: Presenter;
  readonly #pass: Pass;
  readonly #destroyRef = inject(DestroyRef);
  /** Only tells readers of a change. It keeps its old records while new ones are alike. */
  readonly #records = signal<readonly PairedTab[]>([], { equal: areAlike });
  readonly #indexes = computed(
    () => new Map<object | undefined, number>(this.tabs().map((tab, index) => [tab, index])),
  );
  #list: HTMLElement | undefined;

  /** The directives of all triggers, of the selected one and of the pending one, for the app. */
  readonly tabs = listSignal<StripTab>();
  readonly selectedTab: Signal<StripTab | undefined> = this.#openTab.selectedPart;
  readonly pendingTab: Signal<StripTab | undefined> = this.#openTab.pendingPart;

  constructor(private readonly group: GroupView) {
    const frame = this.#frame;
    const openTab = this.#openTab;
    const request = (): void => this.#pass.request();
    this.#parts = new PartRegistry(frame, () => group.declaredParts, {
      onStale: request,
      onTabindex: (trigger) => trigger.showTabStop(this.#tabStop.isAt(trigger)),
      onListContent: () => this.#focus.restore(openTab.tabs),
    });
    this.#bindings = new Bindings(group, openTab, request);
    this.#tabStop = new TabStop(frame, group, openTab, request);
    this.#focus = new FocusKeeper(frame, openTab, this.#tabStop, () => this.#parts.poll(), request);
    this.#presenter = new Presenter(group, openTab, this.#tabStop, this.#focus, this.#extensions);
    this.#pass = new Pass({
      poll: () => this.#poll(),
      settle: () => this.#settle(),
      isBehind: () =>
        openTab.hasChanges || this.#firstChecks.length > 0 || this.#bindings.isBehind(),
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
    this.#records();
    return this.#list;
  }

  records(): readonly PairedTab[] {
    this.#records();
    return this.#openTab.tabs;
  }

  recordOf(trigger: object | undefined): PairedTab | undefined {
    return this.records()[this.#indexes().get(trigger) ?? -1];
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

  /** In development, says that the directive of an attribute exists for this group. */
  noteDirective(attribute: string): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) noteDirective(this.#element, attribute);
  }

  requestPass(): void {
    this.#pass.request();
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
    const group = this.group;
    const element = this.#element;
    const openTab = this.#openTab;
    const to = handleKey(event, { element, list, group, openTab });
    let activation = group.activation();
    for (const extension of this.#extensions) activation = extension.activation ?? activation;
    if (to && !to.disabled && activation === 'automatic') {
      void this.select(to.trigger.element, 'keyboard');
    }
  }

  inputsChanged(changes: SimpleChanges): void {
    this.#bindings.noteChanges(changes);
    if (SHOWN_INPUTS.some((name) => name in changes)) this.#parts.invalidate();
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
    const entry = { guard, isLast };
    this.#guards.add(entry);
    return () => void this.#guards.delete(entry);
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
    if (arrangement) this.#presenter.showAll(arrangement.panels);
    else this.#presenter.showSwitch();
    if (arrangement) {
      this.#parts.watchList();
      this.#focus.watchLists();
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
    this.tabs.set(arrangement.tabs.map(({ trigger }) => trigger.part));
    this.#records.set(arrangement.tabs);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnOfMistakes(this.#element, this.#list, arrangement, this.#isBrowser);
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
    for (let change; (change = this.#openTab.takeChange());) {
      this.group.selectionChange.emit(change);
    }
    for (const step of lastSteps) step();
  }
}
