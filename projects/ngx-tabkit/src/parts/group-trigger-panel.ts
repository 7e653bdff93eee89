// The group, the trigger and the panel name each other in their public types, so apart they would
// import each other in a circle. Here is only their API: the work is in the engine and the markup.
import {
  type AfterViewChecked,
  booleanAttribute,
  ContentChildren,
  Directive,
  type DoCheck,
  ElementRef,
  inject,
  InjectionToken,
  Injector,
  input,
  model,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  output,
  type QueryList,
  type Signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import {
  isPressedByKey,
  misplaced,
  oneOf,
  type TabActivation,
  type TabOrientation,
  TABS_DEFAULTS,
} from 'ngx-tabkit/private';
import { injectAttempt } from '../engine/attempt';
import { Engine } from '../engine/engine';
import type { Seam } from '../engine/seam';
import { noteDirective } from '../engine/warnings';
import type { TabChange, TabChangeReason, TabGroupOverrides, TabGuard } from '../rules/types';
import { type ContentView, PanelMarkup } from './panel-markup';
import { acceptClick } from './trigger-click';
import { TriggerMarkup } from './trigger-markup';

/** Lets one query find triggers and panels, in their order. */
export const TAB_PART = /* @__PURE__ */ new InjectionToken<object>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TabPart' : '',
);

/**
 * Makes any element a tab group. In `hostDirectives`, it makes your component one.
 *
 * ```html
 * <section tkTabGroup [(selectedIndex)]="index">…</section>
 * ```
 */
@Directive({
  selector: '[tkTabGroup]',
  exportAs: 'tkTabGroup',
  host: {
    'data-tk-part': 'group',
    '[attr.data-orientation]': 'orientation()',
  },
})
export class TabGroupDirective<T = unknown> implements OnChanges, DoCheck, AfterViewChecked {
  readonly #defaults = inject(TABS_DEFAULTS);
  readonly #attempt = injectAttempt();

  /** The position of the selected tab, or -1 for none. */
  readonly selectedIndex = model(0);

  /** The value of the selected tab. It is `undefined` until a tab with a value has been selected. */
  // Plain `T`, because `T | undefined` would be demanded of the app's two-way field as well.
  readonly selectedValue = model<T>(undefined as T);

  /** Whether an arrow key selects the tab that it focuses. */
  readonly activation = input<TabActivation, TabActivation | undefined>(this.#defaults.activation, {
    transform: oneOf('activation', ['automatic', 'manual'], this.#defaults.activation),
  });

  /** The axis of the list, which decides the arrow keys. */
  readonly orientation = input<TabOrientation, TabOrientation | undefined>(
    this.#defaults.orientation,
    { transform: oneOf('orientation', ['horizontal', 'vertical'], this.#defaults.orientation) },
  );

  /** Whether the arrow keys go on from one end of the list to the other. */
  readonly wrap = input(this.#defaults.wrap, { transform: booleanAttribute });

  /** Whether the arrow keys stop on disabled tabs, without selecting them. */
  readonly focusableDisabled = input(this.#defaults.focusableDisabled, {
    transform: booleanAttribute,
  });

  /** Whether lazy content is kept after its panel closes. */
  readonly keepAlive = input(this.#defaults.keepAlive, { transform: booleanAttribute });

  /** The start of the ids that this group's parts are given. */
  readonly idPrefix = input<string>();

  /** Is asked before every change of tab, except one from a binding or a removal. */
  readonly canChange = input<TabGuard<T> | null>();

  /** Fires when another tab has been selected, but not for the first selection. */
  readonly selectionChange = output<TabChange<T>>();

  /** @internal */
  declaredParts: readonly object[] = [];

  /** @internal */
  readonly engine: Engine = new Engine(this);

  /** The triggers, in the order of the document. */
  readonly tabs = this.engine.tabs as Signal<unknown> as Signal<readonly TabTrigger<T>[]>;

  /** The trigger of the selected tab. */
  readonly selectedTab = this.engine.selectedTab as Signal<TabTrigger<T> | undefined>;

  /** The trigger of the tab that waits for a guard's answer. */
  readonly pendingTab = this.engine.pendingTab as Signal<TabTrigger<T> | undefined>;

  /** @internal Not a signal query: nothing follows it, and those add 0.3 kB to an app that has none. */
  @ContentChildren(TAB_PART, { descendants: true })
  set queriedParts(parts: QueryList<object>) {
    this.declaredParts = parts.toArray();
  }

  /**
   * Selects a tab, also a disabled one, and resolves to whether it is now selected. Unless a guard waits,
   * it takes effect at once. A part of your own can pass the `reason` that listeners should see.
   */
  select(
    tab: TabTrigger<T> | number,
    reason: Exclude<TabChangeReason, 'removal'> = 'code',
  ): Promise<boolean> {
    return untracked(() =>
      this.engine.select(typeof tab === 'number' ? tab : tab?.element, reason),
    );
  }

  /** Selects the next enabled tab. At the end, it resolves to `false`. */
  selectNext(reason?: Exclude<TabChangeReason, 'removal'>): Promise<boolean> {
    return this.#step(1, reason);
  }

  /** Selects the previous enabled tab. At the start, it resolves to `false`. */
  selectPrevious(reason?: Exclude<TabChangeReason, 'removal'>): Promise<boolean> {
    return this.#step(-1, reason);
  }

  /**
   * Selects the first tab that matches, as a binding would: in the next render, or when that tab
   * arrives, and without asking guards. Any newer request ends the wait. Until then the tab at
   * the index `otherwise` is selected, if you give one.
   */
  selectWhen(match: (tab: TabTrigger<T>, index: number) => boolean, otherwise?: number): void {
    // A `match` that has thrown is reported once, and not asked again.
    let hasThrown = false;
    this.engine.selectFound((tabs) => {
      if (hasThrown) return undefined;
      const found = this.#attempt(() =>
        tabs.findIndex(({ trigger, index }) => match(trigger.part as TabTrigger<T>, index)),
      );
      hasThrown = found === undefined;
      return tabs[found ?? -1];
    }, otherwise);
  }

  /**
   * Adds a guard, which is asked after `canChange` and the guards added before it, and returns its
   * remover. `last` is for a guard that acts on the change, and so needs all the others to agree.
   */
  addGuard(guard: TabGuard<T>, options?: { readonly last?: boolean }): () => void {
    return this.engine.addGuard(guard, !!options?.last);
  }

  /** Changes how the group behaves, at once, and returns the undo. The newest override wins. */
  override(overrides: TabGroupOverrides): () => void {
    const { activation, hidePanel, eagerContent } = overrides;
    return this.engine.extend({
      activation,
      hide: () => hidePanel,
      stateOf: () =>
        eagerContent === undefined ? undefined : { is: eagerContent ? 'prepared' : 'closed' },
    });
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.engine.inputsChanged(changes);
  }

  ngDoCheck(): void {
    this.engine.checkStarted();
  }

  ngAfterViewChecked(): void {
    this.engine.checkEnded();
  }

  #step(step: 1 | -1, reason?: Exclude<TabChangeReason, 'removal'>): Promise<boolean> {
    const tab = this.engine.neighbour(step);
    return tab ? this.select(tab.index, reason) : Promise.resolve(false);
  }
}

/**
 * Returns the nearest group, whether it is a `<tk-tab-group>` or has `tkTabGroup`.
 *
 * @param part What the error calls your part when there is no group.
 */
export function injectTabGroup<T = unknown>(part = 'injectTabGroup()'): TabGroupDirective<T> {
  const group = inject<TabGroupDirective<T>>(TabGroupDirective, { optional: true });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && group) noteDirective(group, part);
  return group ?? misplaced(part, ngDevMode && 'used inside <tk-tab-group> or [tkTabGroup]');
}

/** The engine's answers about a group's tabs, for the library's own directives. */
export function seamOf<T>(group: TabGroupDirective<T>): Seam {
  return group.engine;
}

/** A trigger or a panel whose own element is a group belongs to the group around that. */
export function injectOuterGroup<T>(part: string): TabGroupDirective<T> {
  const outer = inject(TabGroupDirective, { skipSelf: true, optional: true });
  return (outer as TabGroupDirective<T> | null) ?? injectTabGroup<T>(part);
}

/**
 * The part of a tab that the user clicks: a `<button>`, an `<a>` or any other element. It gets the
 * panel with its `value`, or else the one at its position.
 *
 * ```html
 * <button tkTabTrigger value="billing" [disabled]="!isOwner">Billing</button>
 * ```
 */
@Directive({
  selector: '[tkTabTrigger]',
  exportAs: 'tkTabTrigger',
  providers: [{ provide: TAB_PART, useExisting: TabTrigger }],
  // The attributes that follow the group's state are in `TriggerMarkup`.
  host: {
    role: 'tab',
    'data-tk-part': 'trigger',
    '(click)': 'onClick($event)',
  },
})
export class TabTrigger<T = unknown> implements OnChanges, OnInit, OnDestroy {
  /** Names the tab, and pairs it with the panel of the same value. */
  readonly value = input<T>();

  /** Stops the user from selecting the tab. The app still can. */
  readonly disabled = input(false, { transform: booleanAttribute });

  /** Your own id for the element, in place of a generated one. */
  readonly id = input<string>();

  /** The trigger's element. */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /** The element's injector, through which a part of your own finds other directives on it. */
  readonly injector: Injector = inject(Injector);

  readonly #group = injectOuterGroup<T>('tkTabTrigger');
  readonly #engine = this.#group.engine;
  readonly #markup: TriggerMarkup = new TriggerMarkup(this);

  /** Whether this tab is selected. */
  get selected(): Signal<boolean> {
    return this.#markup.selected;
  }

  /** The position among the group's tabs, or -1 before the first render. */
  get index(): Signal<number> {
    return this.#markup.index;
  }

  /** The panel that this trigger shows. */
  get panel(): Signal<TabPanel<T> | undefined> {
    return this.#markup.panel as Signal<TabPanel<T> | undefined>;
  }

  /** Moves focus to the trigger, without selecting its tab. */
  focus(options?: FocusOptions): void {
    this.element.focus(options);
  }

  ngOnChanges(): void {
    this.#markup.readInputs();
    this.#engine.partChanged();
  }

  ngOnInit(): void {
    this.#markup.prepare();
    this.#engine.add(this.#markup);
  }

  ngOnDestroy(): void {
    this.#engine.remove(this.#markup);
  }

  protected onClick(event: MouseEvent): void {
    if (acceptClick(event, this.element, !this.#engine.isUsable(this))) {
      // Safari does not focus a button on click. And a field must get its `blur` before a guard runs.
      this.focus({ preventScroll: true });
      void this.#group.select(this, isPressedByKey(this.element) ? 'keyboard' : 'pointer');
    }
    this.#engine.noteEvent(event, this.element);
  }
}

/**
 * The part of a tab that shows while it is selected.
 *
 * ```html
 * <div tkTabPanel value="billing">Your plan and invoices.</div>
 * ```
 */
@Directive({
  selector: '[tkTabPanel]',
  exportAs: 'tkTabPanel',
  providers: [{ provide: TAB_PART, useExisting: TabPanel }],
  // The attributes that follow the group's state are in `PanelMarkup`.
  host: {
    role: 'tabpanel',
    'data-tk-part': 'panel',
  },
})
export class TabPanel<T = unknown> implements OnChanges, OnInit, OnDestroy {
  /** Pairs the panel with the trigger of the same value. */
  readonly value = input<T>();

  /** Your own id for the element, in place of a generated one. */
  readonly id = input<string>();

  /** Makes this the panel of every tab that has none of its own. */
  readonly shared = input(false, { transform: booleanAttribute });

  /** The panel's element. */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /** The group that the panel belongs to. */
  readonly group: TabGroupDirective<T> = injectOuterGroup<T>('tkTabPanel');

  readonly #engine = this.group.engine;
  readonly #markup: PanelMarkup = new PanelMarkup(this);

  /** Whether this panel is selected. */
  get selected(): Signal<boolean> {
    return this.#markup.selected;
  }

  /** The panel's trigger. For a shared panel, that of the selected tab, if the panel is serving it. */
  get tab(): Signal<TabTrigger<T> | undefined> {
    return this.#markup.tab as Signal<TabTrigger<T> | undefined>;
  }

  /** @internal Takes lazy content, and returns the function that gives it up. */
  addContent(content: ContentView): () => void {
    this.#engine.partChanged();
    this.#markup.contents.add(content);
    return () => this.#markup.contents.delete(content);
  }

  ngOnChanges(): void {
    this.#markup.readInputs();
    this.#engine.partChanged();
  }

  ngOnInit(): void {
    this.#markup.prepare();
    this.#engine.add(this.#markup);
  }

  ngOnDestroy(): void {
    this.#engine.remove(this.#markup);
  }
}
