import { identity, isSameTab, type TabRecord } from './tab-record';

/** What the app asked for and has not got yet. An index of -1 stays, to keep every tab closed. */
export interface Request<R> {
  readonly find?: (tabs: readonly R[]) => R | undefined;
  readonly value?: unknown;
  readonly index?: number;
}

export interface Choice<R> {
  readonly tab: R | undefined;
  /** Set when nobody asked for the tab: it stays or takes over, or is the first that can open. */
  readonly unasked?: 'removal' | 'default';
  readonly waiting: Request<R>;
}

/** What a choice is made from: `open` was among the tabs `before`, and among `tabs` it is `kept`. */
export interface Situation<R> {
  readonly tabs: readonly R[];
  readonly before: readonly R[];
  readonly open: R | undefined;
  readonly kept: R | undefined;
  readonly request: Request<R>;
}

/** Decides which tab is open. */
export function chooseTab<R extends TabRecord>(situation: Situation<R>): Choice<R> {
  const { tabs, before, open, kept } = situation;
  const { find, value, index } = situation.request;
  const found = find?.(tabs);
  if (found) return { tab: found, waiting: {} };

  const byValue =
    value !== undefined && [kept, ...tabs].find((tab) => Object.is(tab?.value, value));
  if (byValue) return { tab: byValue, waiting: { find } };

  // A field that starts at 0 says "the first tab" rather than "this tab, even if disabled".
  if (index !== undefined && (index !== 0 || before.length > 0)) {
    const waiting = { find, index: index === -1 ? index : undefined };
    return { tab: tabAt(tabs, index), waiting };
  }

  const waiting = { find, value };
  if (!open) return { tab: enabledFrom(tabs, 0, 1), unasked: 'default', waiting };
  // A tab that the app opened while it was hidden may stay.
  const stays = kept && (open.hidden || !kept.hidden);
  return { tab: stays ? kept : successor(open, before, tabs), unasked: 'removal', waiting };
}

/** The tab at an index that is clamped to the list, or none for -1. */
export function tabAt<R>(tabs: readonly R[], index: number): R | undefined {
  return index === -1 ? undefined : tabs[Math.max(0, Math.min(Math.trunc(index), tabs.length - 1))];
}

/** The first enabled tab from `start` on, in the direction of `step`. */
export function enabledFrom<R extends TabRecord>(
  tabs: readonly R[],
  start: number,
  step: 1 | -1,
): R | undefined {
  let index = start;
  while (tabs[index]?.disabled) index += step;
  return tabs[index];
}

/** The tab that takes over from one that is gone: the next enabled one, else the previous. */
function successor<R extends TabRecord>(
  gone: R,
  before: readonly R[],
  after: readonly R[],
): R | undefined {
  const positions = new Map(after.map((tab) => [identity(tab), tab.index]));
  const byTrigger = new Map(after.map((tab) => [tab.trigger, tab]));
  const now = before.map((tab) => {
    // A value may be repeated.
    const inPlace = byTrigger.get(tab.trigger);
    return isSameTab(inPlace, tab) ? inPlace?.index : positions.get(identity(tab));
  });
  const previous = now.slice(0, gone.index).findLast((index) => index !== undefined) ?? -1;
  const next = now.slice(gone.index + 1).find((index) => index !== undefined) ?? after.length;
  // Between its surviving neighbours, the place stays the same: tabs that were all created anew
  // keep their selection.
  const start = Math.min(Math.max(gone.index, previous + 1), next);
  return enabledFrom(after, start, 1) ?? enabledFrom(after, start - 1, -1);
}
