import { booleanAttribute, inject } from '@angular/core';
import { oneOf, TABS_DEFAULTS, type TabsDefaults } from 'ngx-tabkit/private';

type Name = 'variant' | 'align' | 'bar' | 'overflow' | 'size';
type Look<N extends Name> = NonNullable<TabsDefaults[N]>;

/** The transforms of the inputs that set the looks. Called with nothing, each gives the app's default. */
type Looks = { readonly [N in Name]: (value?: Look<N>) => Look<N> } & {
  readonly fill: (value?: unknown) => boolean;
};

export function injectLooks(): Looks {
  const defaults = inject(TABS_DEFAULTS);
  /** The first known value is the default, unless the app provides another. */
  const look = <N extends Name>(name: N, known: Look<N>[]): ((value?: Look<N>) => Look<N>) =>
    oneOf(name, known, oneOf(name, known, known[0])(defaults[name] ?? undefined));
  return {
    variant: look('variant', ['line', 'contained', 'card', 'material']),
    align: look('align', ['start', 'center', 'end', 'stretch']),
    bar: look('bar', ['start', 'end', 'sticky', 'none']),
    overflow: look('overflow', ['buttons', 'auto', 'scroll', 'wrap']),
    size: look('size', ['medium', 'small', 'large']),
    fill: (value) => (value === undefined ? !!defaults.fill : booleanAttribute(value)),
  };
}
