import { InjectionToken, type Provider } from '@angular/core';
import { provideOnTop } from 'ngx-tabkit/private';
import type { TabActivation, TabOrientation } from '../rules/types';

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
}

const BUILT_IN: TabsDefaults = {
  activation: 'automatic',
  orientation: 'horizontal',
  wrap: true,
  focusableDisabled: false,
  keepAlive: true,
};

export const TABS_DEFAULTS = /* @__PURE__ */ new InjectionToken<TabsDefaults>('TabsDefaults', {
  factory: () => BUILT_IN,
});

/** Sets the defaults for an app, a route or a component. What it leaves out is inherited. */
export function provideTabsDefaults(defaults: Partial<TabsDefaults>): Provider {
  return provideOnTop(TABS_DEFAULTS, BUILT_IN, () => defaults);
}
