import {
  inject,
  InjectionToken,
  type Provider,
  type ProviderToken,
  signal,
  type WritableSignal,
} from '@angular/core';
import type { TabOrientation } from '../settings/defaults';
import { misplaced } from './mistakes';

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
  /** The element that holds the tabs. */
  list(): HTMLElement | undefined;
  /** Whether the user can open a tab: it is not disabled, inert, hidden or left unprojected. */
  isUsable(tab: StripTab): boolean;
  isHidden(tab: StripTab): boolean;
}

/** A signal that starts empty, and takes another array with the same items for no change. */
export function listSignal<Item>(): WritableSignal<readonly Item[]> {
  return signal<readonly Item[]>([], {
    equal: (a, b) => a.length === b.length && a.every((item, index) => item === b[index]),
  });
}

/** The strip that was provided last, and the nearest group at that place. */
const STRIP = /* @__PURE__ */ new InjectionToken<{ strip: Strip; group: Strip | null }>('Strip');

let groupClass: ProviderToken<{ engine: Strip }> | undefined;

/**
 * A subclass of the group inherits no providers, and provides only the group's class. So a group
 * names that class here as it is created: an import of it would bring the engine along.
 */
export function declareGroupClass(token: ProviderToken<{ engine: Strip }>): void {
  groupClass = token;
}

/** Makes the parts in an element serve this strip. */
export function provideStrip(find: () => Strip): Provider {
  return { provide: STRIP, useFactory: () => ({ strip: find(), group: injectGroup() }) };
}

/** The nearest group or link bar. `part` is what the error calls the caller when there is none. */
export function injectStrip(part: string): Strip {
  const provided = inject(STRIP, { optional: true });
  const group = injectGroup();
  if (provided?.group === group) return provided.strip;
  return group ?? misplaced(part, 'used inside <tk-tab-group> or [tkTabGroup]');
}

function injectGroup(): Strip | null {
  return (groupClass && inject(groupClass, { optional: true })?.engine) ?? null;
}
