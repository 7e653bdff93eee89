import { inject, InjectionToken, type Provider } from '@angular/core';
import { provideOnTop } from 'ngx-tabkit/private';

/** Every text that the library shows or announces. `tab` is the tab's label. */
export interface TabsLabels {
  /** Names the button that scrolls towards the first tab. */
  readonly scrollStart: string;
  /** Names the button that scrolls towards the last tab. */
  readonly scrollEnd: string;
  /** Names the menu of the tabs that are out of view. */
  readonly more: string;
  /** Names the button that closes the open tab. */
  readonly close: (tab: string) => string;
  /** Is announced after a move. `position` counts from 1. */
  readonly moved: (tab: string, position: number, count: number) => string;
}

const ENGLISH: TabsLabels = {
  scrollStart: 'Show earlier tabs',
  scrollEnd: 'Show later tabs',
  more: 'More tabs',
  close: (tab) => `Close ${tab}`,
  moved: (tab, position, count) => `${tab} moved to position ${position} of ${count}`,
};

const TABS_LABELS = /* @__PURE__ */ new InjectionToken<TabsLabels>('TabsLabels', {
  factory: () => ENGLISH,
});

/**
 * Replaces texts for an app, a route or a component. What it leaves out is inherited. Pass a
 * function to `inject` a translation service.
 */
export function provideTabsLabels(
  labels: Partial<TabsLabels> | (() => Partial<TabsLabels>),
): Provider {
  return provideOnTop(TABS_LABELS, ENGLISH, typeof labels === 'function' ? labels : () => labels);
}

/** Returns the texts in force here, for a part of your own. */
export function injectTabsLabels(): TabsLabels {
  return inject(TABS_LABELS);
}
