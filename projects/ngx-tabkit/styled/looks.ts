import { booleanAttribute, inject } from '@angular/core';
import { ɵTABS_DEFAULTS, type TabsDefaults } from 'ngx-tabkit';
import { oneOf } from 'ngx-tabkit/private';

/** The values of each input that sets the looks. The first is the default. */
const LOOKS = {
  variant: ['line', 'contained'],
  align: ['start', 'center', 'end', 'stretch'],
  bar: ['start', 'end', 'sticky', 'none'],
  overflow: ['buttons', 'scroll', 'wrap'],
  size: ['medium', 'small', 'large'],
} as const;

type Name = keyof typeof LOOKS;
type Look<N extends Name> = NonNullable<TabsDefaults[N]>;

/** The transform of such an input. Called with nothing, it gives the app's default. */
export function injectLook<N extends Name>(name: N): (value?: Look<N>) => Look<N> {
  const known = LOOKS[name] as readonly string[] as readonly Look<N>[];
  const provided = inject(ɵTABS_DEFAULTS)[name] as Look<N> | undefined;
  return oneOf(name, known, oneOf(name, known, known[0])(provided));
}

export function injectFill(): (value?: unknown) => boolean {
  const provided = !!inject(ɵTABS_DEFAULTS).fill;
  return (value) => (value === undefined ? provided : booleanAttribute(value));
}
