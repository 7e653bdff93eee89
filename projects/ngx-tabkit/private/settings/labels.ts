import { inject, InjectionToken, isSignal, type Provider, type Signal } from '@angular/core';

/** The texts of `tk-document-tabs`, for `provideTabsLabels`. */
export interface DocumentTabsLabels {
  /** In a tab's context menu. */
  readonly reloadTab?: string;
  /** In a tab's context menu. */
  readonly closeTab?: string;
  /** In a tab's context menu. */
  readonly closeOthers?: string;
  /** In a tab's context menu. It closes the tabs after this one, which in RTL are to the left. */
  readonly closeToRight?: string;
  /** Describes a tab whose page is dirty. */
  readonly unsaved?: string;
  /** Is asked before a dirty page is closed or reloaded. */
  readonly confirmDiscard?: (tab: string) => string;
}

/** Every text that the library shows or announces. `tab` is the tab's label. An empty one is not said. */
export interface TabsLabels {
  /** Names the button that scrolls towards the first tab. */
  readonly scrollStart: string;
  /** Names the button that scrolls towards the last tab. */
  readonly scrollEnd: string;
  /** Names the menu of the tabs that are out of view. */
  readonly more: string;
  /** Names the button that closes the selected tab. */
  readonly close: (tab: string) => string;
  /** Is announced after a move. `position` counts from 1. */
  readonly moved: (tab: string, position: number, count: number) => string;
  /** Describes a tab that can be closed. */
  readonly closeHint?: string;
  /** Describes a tab that can be moved. */
  readonly moveHint?: string;
  /** Describes a tab that is `invalid`. */
  readonly invalid?: string;
  /** Is announced once a tab that the user closed is gone. */
  readonly closed?: (tab: string) => string;
  /** Is announced when a guard has waited for a second. */
  readonly waiting?: (tab: string) => string;
  /** Is announced when a tab is selected after that. */
  readonly opened?: (tab: string) => string;
  /** Is announced when a guard refuses. */
  readonly refused?: (tab: string) => string;
}

/** The English texts of document tabs are in their own entry point. */
type Labels = Required<TabsLabels> & DocumentTabsLabels;
type MaybeSignal<V> = V | Signal<V>;
type GivenLabels = MaybeSignal<{ readonly [K in keyof Labels]?: MaybeSignal<Labels[K]> }>;

const ENGLISH: Labels = {
  scrollStart: 'Show earlier tabs',
  scrollEnd: 'Show later tabs',
  more: 'More tabs',
  close: (tab) => `Close ${tab}`,
  moved: (tab, position, count) => `${tab} moved to position ${position} of ${count}`,
  closeHint: 'Delete to close.',
  moveHint: 'Shift and arrow to move.',
  invalid: 'Has errors.',
  closed: (tab) => `${tab} closed`,
  waiting: (tab) => `Waiting to open ${tab}`,
  opened: (tab) => `${tab} opened`,
  refused: (tab) => `${tab} was not opened`,
};

const TABS_LABELS = /* @__PURE__ */ new InjectionToken<Labels>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TabsLabels' : '',
  {
    factory: () => ENGLISH,
  },
);

/**
 * Replaces texts for an app, a route or a component. What it leaves out is inherited. Pass a
 * function to `inject` a translation service. A text may be a signal, and so may all of them as one.
 */
export function provideTabsLabels(labels: GivenLabels | (() => GivenLabels)): Provider {
  return {
    provide: TABS_LABELS,
    useFactory: (): Labels => {
      const outer = inject(TABS_LABELS, { skipSelf: true, optional: true }) ?? ENGLISH;
      const given = typeof labels === 'function' && !isSignal(labels) ? labels() : labels;
      return new Proxy(ENGLISH, {
        get: (_, name: keyof Labels) => read(read(given as GivenLabels)[name]) ?? outer[name],
      });
    },
  };
}

/** Returns the texts in force here, for a part of your own. Read them in a template to follow changes. */
export function injectTabsLabels(): Labels {
  return inject(TABS_LABELS);
}

function read<V>(value: MaybeSignal<V>): V {
  return isSignal(value) ? value() : value;
}
