import {
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ContentChildren,
  Directive,
  type DoCheck,
  inject,
  input,
  model,
  type OnChanges,
  output,
  type QueryList,
  type Signal,
  type SimpleChanges,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { TABS_DEFAULTS } from './defaults';
import { GroupState } from './group-state';
import { TAB_PART } from './part-token';
import { enabledFrom, tabAt } from './selection';
import type { TabPanel } from './tab-panel';
import type { TabTrigger } from './tab-trigger';
import type {
  TabActivation,
  TabChange,
  TabChangeReason,
  TabGroupOverrides,
  TabGuard,
  TabOrientation,
} from './types';
import { oneOf } from './warnings';

/** Makes any element, or the host of your component, a tab group. */
@Directive({
  selector: '[tkTabGroup]',
  exportAs: 'tkTabGroup',
  host: {
    'data-tk-part': 'group',
    '[attr.data-orientation]': 'orientation()',
  },
})
export class TabGroupDirective<T = unknown> implements OnChanges, DoCheck, AfterViewChecked {
  private readonly defaults = inject(TABS_DEFAULTS);
  private readonly overrides = new Set<TabGroupOverrides>();

  /** The position of the open tab, or -1 for none. */
  readonly selectedIndex = model(0);

  /** The value of the open tab. It is `undefined` until a tab with a value has opened. */
  // Plain `T`, because `T | undefined` would be demanded of the app's two-way field as well.
  readonly selectedValue = model<T>(undefined as T);

  /** Whether an arrow key opens the tab that it focuses. */
  readonly activation = input<TabActivation, TabActivation | undefined>(this.defaults.activation, {
    transform: oneOf('activation', ['automatic', 'manual'], this.defaults.activation),
  });

  /** The axis of the list, which decides the arrow keys. */
  readonly orientation = input<TabOrientation, TabOrientation | undefined>(
    this.defaults.orientation,
    { transform: oneOf('orientation', ['horizontal', 'vertical'], this.defaults.orientation) },
  );

  /** Whether the arrow keys go on from one end of the list to the other. */
  readonly wrap = input(this.defaults.wrap, { transform: booleanAttribute });

  /** Whether the arrow keys stop on disabled tabs, without opening them. */
  readonly focusableDisabled = input(this.defaults.focusableDisabled, {
    transform: booleanAttribute,
  });

  /** Whether lazy content is kept after its panel closes. */
  readonly keepAlive = input(this.defaults.keepAlive, { transform: booleanAttribute });

  /** The start of the ids that this group's parts are given. */
  readonly idPrefix = input<string>();

  /** Is asked before every change of tab, except one from a binding or a removal. */
  readonly canChange = input<TabGuard<T> | null>();

  /** Fires when another tab has opened, but not for the first selection. */
  readonly selectionChange = output<TabChange<T>>();

  /** @internal */
  readonly state: GroupState<T> = new GroupState(this);

  /** @internal Not `contentChildren`, which would bring `computed` into the bundle for this alone. */
  @ContentChildren(TAB_PART, { descendants: true })
  set queriedParts(query: QueryList<TabTrigger<T> | TabPanel<T>>) {
    this.state.parts.queried = query.toArray();
    this.state.parts.invalidate();
  }

  /** The triggers, in the order of the document. */
  readonly tabs: Signal<readonly TabTrigger<T>[]> = this.state.tabs;

  /** The trigger of the open tab. */
  readonly selectedTab: Signal<TabTrigger<T> | undefined> = this.state.selector.selectedTab;

  /** The trigger of the tab that waits for a guard's answer. */
  readonly pendingTab: Signal<TabTrigger<T> | undefined> = this.state.selector.pendingTab;

  /**
   * Opens a tab, also a disabled one, and resolves to whether it is now open. Unless a guard waits,
   * it takes effect at once. A part of your own can pass the `reason` that listeners should see.
   */
  select(
    tab: TabTrigger<T> | number,
    reason: Exclude<TabChangeReason, 'removal'> = 'code',
  ): Promise<boolean> {
    return untracked(() => {
      const { state } = this;
      const { tabs } = state.selector;
      const isIndex = typeof tab === 'number';
      const target = isIndex ? tabAt(tabs, tab) : state.tabOf(tab?.element);
      state.readBindings();
      if (target || (tab === -1 && tabs.length > 0)) return state.selector.select(target, reason);
      if (isIndex && !isNaN(tab)) state.demand({ index: tab });
      return Promise.resolve(false);
    });
  }

  /** Opens the next enabled tab. At the end, it resolves to `false`. */
  selectNext(): Promise<boolean> {
    return this.step(1);
  }

  /** Opens the previous enabled tab. At the start, it resolves to `false`. */
  selectPrevious(): Promise<boolean> {
    return this.step(-1);
  }

  /**
   * Opens the first tab that matches, as a binding would: in the next render, or when that tab
   * arrives, and without asking guards. Any newer request ends the wait. Until then the tab at
   * the index `otherwise` is open, if you give one.
   */
  selectWhen(match: (tab: TabTrigger<T>, index: number) => boolean, otherwise?: number): void {
    untracked(() => this.state.demand({ match, index: otherwise }));
  }

  /**
   * Adds a guard, which is asked after `canChange` and the guards added before it, and returns its
   * remover. `last` is for a guard that acts on the change, and so needs all the others to agree.
   */
  addGuard(guard: TabGuard<T>, options?: { readonly last?: boolean }): () => void {
    const { guards } = this.state.selector;
    const entry = [guard, !!options?.last] as const;
    guards.add(entry);
    return () => void guards.delete(entry);
  }

  /** Changes how the group behaves, at once, and returns the undo. The newest override wins. */
  override(overrides: TabGroupOverrides): () => void {
    const entry = { ...overrides };
    const apply = (): void => {
      this.state.overrides = Object.assign({}, ...this.overrides);
      untracked(() => this.state.render(true));
    };
    this.overrides.add(entry);
    apply();
    return () => {
      this.overrides.delete(entry);
      apply();
    };
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.state.bindings.noteChanges(changes);
    // The parts show these inputs.
    if (['orientation', 'focusableDisabled', 'keepAlive'].some((name) => name in changes)) {
      this.state.parts.invalidate();
    }
  }

  ngDoCheck(): void {
    this.state.beforeCheck();
  }

  ngAfterViewChecked(): void {
    this.state.afterCheck();
  }

  private step(step: 1 | -1): Promise<boolean> {
    const { tabs, open } = this.state.selector;
    const tab = enabledFrom(tabs, (open?.index ?? -1) + step, step);
    return tab ? this.select(tab.trigger) : Promise.resolve(false);
  }
}

/** Holds a `tkTabList` and its `tkTabPanel`s, in any markup, and knows which tab is open. */
@Component({
  selector: 'tk-tab-group',
  exportAs: 'tkTabGroup',
  template: '<ng-content />',
  styles: `
    /* In a layer, so that the app's rules win. Under this name, Tailwind's utilities do too. */
    @layer base {
      :where(tk-tab-group:not([hidden])) {
        display: block;
      }
    }
    /* For a panel whose inline style an app's binding replaces, or its security policy blocks. */
    [data-tk-part='panel'][hidden=''] {
      display: var(--tk-closed-panel-display, none) !important;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: TabGroupDirective, useExisting: TabGroup }],
})
export class TabGroup<T = unknown> extends TabGroupDirective<T> {
  // Spelled out, it spares the bundle Angular's lookup of an inherited factory.
  constructor() {
    super();
  }
}
