import {
  ChangeDetectorRef,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { Bindings } from './bindings';
import { FocusKeeper } from './focus-keeper';
import { pair } from './pairing';
import { PartRegistry } from './part-registry';
import { injectIsBrowser } from './platform';
import type { Request } from './selection';
import { Selector, type Tab } from './selector';
import type { TabGroupDirective } from './tab-group';
import { TabIdGenerator } from './tab-id-generator';
import type { TabPanel } from './tab-panel';
import { TabStop } from './tab-stop';
import type { TabTrigger } from './tab-trigger';
import type { TabGroupOverrides } from './types';
import { warnOfMistakes } from './warnings';

/**
 * Fits a group into change detection. Parts only say that something changed; the group settles once
 * when its view has been checked, and tells the app in an effect after that.
 */
export class GroupState<T> {
  readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly isBrowser = injectIsBrowser();
  readonly ids = inject(TabIdGenerator);
  readonly tabs = signal<readonly TabTrigger<T>[]>([], {
    equal: (a, b) => a.length === b.length && a.every((tab, index) => tab === b[index]),
  });
  readonly parts = new PartRegistry<TabTrigger<T> | TabPanel<T>>(this.element, this.isBrowser, () =>
    this.checkAgain(),
  );
  readonly tabStop = new TabStop(this);
  readonly focus = new FocusKeeper(this);
  readonly selector: Selector<T>;
  readonly bindings: Bindings<T>;
  list: HTMLElement | undefined;
  overrides: TabGroupOverrides = {};

  readonly #view = inject(ChangeDetectorRef);
  readonly #wakeUps = signal(0);
  #sortedPanels: readonly TabPanel<T>[] = [];
  /** The selected and the pending trigger, as the page shows them. */
  #shown: readonly (TabTrigger<T> | undefined)[] = [];
  #selectionChanged = false;
  #wantsCheck = false;
  #isChecking = false;

  constructor(readonly group: TabGroupDirective<T>) {
    this.selector = new Selector(group, () => {
      this.#selectionChanged = true;
      this.render();
      this.checkAgain();
      this.bindings.echoes = 0;
      if (!this.#isChecking) this.bindings.write();
    });
    this.bindings = new Bindings(group, this.selector);

    // An effect runs on the server too, and Angular checks again the views that it marks. So a
    // write-back reaches a plain field within the same tick, without NG0100.
    effect(() => {
      this.#wakeUps();
      group.selectedIndex();
      group.selectedValue();
      if (!this.#isChecking) untracked(() => this.#betweenPasses());
    });

    const unwatch = this.focus.watch(this.element);
    inject(DestroyRef).onDestroy(() => {
      unwatch();
      this.focus.watchShadowRoots(undefined);
      this.parts.invalidate();
      this.tabStop.observer?.disconnect();
      // With no tabs, a late `select` has nothing to open and nothing to emit.
      untracked(() => this.selector.resolve([]));
      this.selector.changes.length = 0;
    });
  }

  /** Has the group's view checked, also when only a wrapper's view is due. */
  checkAgain(): void {
    this.#wantsCheck = true;
    if (!this.#isChecking) this.#wake();
  }

  readBindings(): void {
    if (this.bindings.read()) this.#selectionChanged = true;
  }

  /** Asks for a tab as a binding would. It outranks the bindings as they stand now. */
  demand(request: Request<TabTrigger<T>, T>): void {
    this.readBindings();
    const { match, index } = request;
    this.selector.demand(index === undefined ? { ...this.selector.request, match } : request);
    this.#selectionChanged = true;
    this.checkAgain();
  }

  tabOf(element: EventTarget | null): Tab<T> | undefined {
    return this.selector.tabs.find(({ trigger }) => trigger.element === element);
  }

  beforeCheck(): void {
    this.#isChecking = true;
  }

  afterCheck(): void {
    const partsChanged = this.parts.poll();
    this.readBindings();
    this.bindings.endPass();
    const selectionChanged = this.#selectionChanged;
    this.#selectionChanged = this.#wantsCheck = false;

    if (partsChanged || selectionChanged) {
      const before = this.selector.tabs;
      this.selector.resolve(partsChanged ? this.#arrange() : before);
      this.render(partsChanged);
      this.focus.restore(before);
    }
    this.#isChecking = false;
    if (this.#wantsCheck || this.bindings.isBehind()) this.#wake();
  }

  /** Brings the page up to date: every part, or just those that a switch concerns. */
  render(everyPart = false): void {
    const { selectedTab, pendingTab } = this.selector;
    const before = this.#shown;
    this.#shown = [selectedTab(), pendingTab()];
    if (!everyPart && this.#shown.every((tab, index) => tab === before[index])) return;

    const triggers = everyPart ? this.tabs() : [...before, ...this.#shown];
    this.tabStop.update();
    for (const trigger of triggers) trigger?.render();
    for (const panel of everyPart
      ? this.#sortedPanels
      : triggers.map((tab) => tab?.partner.value)) {
      panel?.render();
    }
  }

  #betweenPasses(): void {
    this.readBindings();
    if (this.#wantsCheck || this.#selectionChanged) this.#view.markForCheck();
    if (!this.parts.isStale && !this.#selectionChanged) this.bindings.write();
  }

  /** Orders and pairs the parts. */
  #arrange(): Tab<T>[] {
    const triggers: TabTrigger<T>[] = [];
    const panels: TabPanel<T>[] = (this.#sortedPanels = []);
    for (const part of this.parts.sort()) {
      part.partId.update(this);
      if ('place' in part) triggers.push(part);
      else panels.push(part);
    }
    const tabs = triggers.map((trigger, index) => {
      const { value, disabled } = trigger.inputs;
      return { trigger, index, value, disabled };
    });
    const partners = pair(triggers, panels);

    for (const panel of panels) panel.owner = undefined;
    triggers.forEach((trigger, index) => trigger.place(index, partners[index]));

    this.tabs.set(triggers);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfMistakes(this, tabs, panels);
    return tabs;
  }

  #wake(): void {
    untracked(() => this.#wakeUps.update((count) => count + 1));
  }
}
