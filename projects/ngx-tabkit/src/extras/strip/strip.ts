import { inject, InjectionToken, type Provider } from '@angular/core';
import { injectTabGroup, TabGroupDirective } from '../../parts/group-trigger-panel';
import type { TabOrientation } from '../../rules/types';

/** What scrolling, the indicator and the menu need of a trigger or a link. */
export interface StripTab {
  readonly element: HTMLElement;
  disabled(): boolean;
}

/** What they need of a group or a link bar. Each member is reactive. */
export interface Strip {
  tabs(): readonly StripTab[];
  selectedTab(): StripTab | undefined;
  orientation(): TabOrientation;
}

/** A strip that is no group, and the group that it stands in. */
interface OtherStrip {
  readonly strip: Strip;
  readonly around: TabGroupDirective | null;
}

const OTHER_STRIP = /* @__PURE__ */ new InjectionToken<OtherStrip>('Strip');

/** Makes the parts inside an element serve this strip, in place of a group around it. */
export function provideStrip(find: () => Strip): Provider {
  return {
    provide: OTHER_STRIP,
    useFactory: (): OtherStrip => ({
      strip: find(),
      around: inject(TabGroupDirective, { optional: true }),
    }),
  };
}

/** The nearest group or link bar. `part` is what the error calls the caller when there is none. */
export function injectStrip(part: string): Strip {
  const other = inject(OTHER_STRIP, { optional: true });
  const group = inject(TabGroupDirective, { optional: true });
  return other?.around === group ? other.strip : injectTabGroup(part);
}
