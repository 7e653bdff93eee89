import { inject, InjectionToken, type Provider } from '@angular/core';

/** Whether an arrow key selects the tab that it focuses (`automatic`), or Enter and Space do. */
export type TabActivation = 'automatic' | 'manual';

/** The axis of the list, which decides the arrow keys. */
export type TabOrientation = 'horizontal' | 'vertical';

/** The values of the `variant` input. */
export type TabVariant = 'line' | 'contained' | 'card' | 'material';

/** The values of the `align` input. */
export type TabAlign = 'start' | 'center' | 'end' | 'stretch';

/** The values of the `size` input. */
export type TabSize = 'medium' | 'small' | 'large';

/** The values of the `overflow` input. */
export type TabOverflow = 'buttons' | 'auto' | 'scroll' | 'wrap';

/** The values of the `bar` input. */
export type TabBarPosition = 'start' | 'end' | 'sticky' | 'none';

/** The settings of a group that has no input for them. */
export interface TabsDefaults {
  /** `'automatic'` unless changed. */
  readonly activation: TabActivation;
  /** `'horizontal'` unless changed. */
  readonly orientation: TabOrientation;
  /** `true` unless changed. */
  readonly wrap: boolean;
  /** `false` unless changed. */
  readonly focusableDisabled: boolean;
  /** `true` unless changed. */
  readonly keepAlive: boolean;
  /** For `tk-tabs` and `tk-tab-nav`. `'line'` unless changed. */
  readonly variant?: TabVariant;
  /** For `tk-tabs` and `tk-tab-nav`. `'start'` unless changed. */
  readonly align?: TabAlign;
  /** For `tk-tabs` and `tk-tab-nav`. `'medium'` unless changed. */
  readonly size?: TabSize;
  /** For `tk-tabs` and `tk-tab-nav`. `'buttons'` unless changed. */
  readonly overflow?: TabOverflow;
  /** For `tk-tabs`. `'start'` unless changed. */
  readonly bar?: TabBarPosition;
  /** For `tk-tabs`. `false` unless changed. */
  readonly fill?: boolean;
}

const BUILT_IN: TabsDefaults = {
  activation: 'automatic',
  orientation: 'horizontal',
  wrap: true,
  focusableDisabled: false,
  keepAlive: true,
};

export const TABS_DEFAULTS = /* @__PURE__ */ new InjectionToken<TabsDefaults>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TabsDefaults' : '',
  {
    factory: () => BUILT_IN,
  },
);

/** Sets the defaults for an app, a route or a component. What it leaves out is inherited. */
export function provideTabsDefaults(defaults: Partial<TabsDefaults>): Provider {
  return {
    provide: TABS_DEFAULTS,
    useFactory: (): TabsDefaults => ({
      ...(inject(TABS_DEFAULTS, { skipSelf: true, optional: true }) ?? BUILT_IN),
      ...Object.fromEntries(Object.entries(defaults).filter(([, value]) => value !== undefined)),
    }),
  };
}
