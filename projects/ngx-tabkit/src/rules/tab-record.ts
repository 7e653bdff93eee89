import type { TabChange, TabChangeReason } from './types';

/** A tab as it stood after one pass. A trigger's value may be another in the next. */
export interface TabRecord {
  readonly trigger: object;
  readonly index: number;
  readonly value: unknown;
  /** The user cannot open it, for whatever reason. */
  readonly disabled: boolean;
  /** Its trigger is not shown. Such a tab is `disabled` too. */
  readonly hidden: boolean;
}

const NEGATIVE_ZERO = {};

/** A `Map` takes -0 for 0, which `Object.is` does not. */
export function mapKey(value: unknown): unknown {
  return Object.is(value, -0) ? NEGATIVE_ZERO : value;
}

/** What makes a tab the same from pass to pass: its value, else its trigger. */
export function identity({ value, trigger }: TabRecord): unknown {
  return value === undefined ? trigger : mapKey(value);
}

export function isSameTab(a: TabRecord | undefined, b: TabRecord | undefined): boolean {
  return a === b || (!!a && !!b && Object.is(identity(a), identity(b)));
}

/** Finds a tab of the list `before` in the list `after`: by its value, else by its trigger. */
export function findAgain<R extends TabRecord>(
  tab: R,
  before: readonly R[],
  after: readonly R[],
): R | undefined {
  if (before === after) return tab;
  const inPlace = after.find(({ trigger }) => trigger === tab.trigger);
  if (isSameTab(inPlace, tab)) return inPlace;
  const like = (model: R | undefined, tabs: readonly R[]): R[] =>
    tabs.filter((other) => isSameTab(other, model));

  // A namesake that has kept its trigger is another tab. The rest go by their order.
  const [was, now] = [like(tab, before), like(tab, after)];
  const moved = (tabs: R[], others: R[]): R[] =>
    tabs.filter(({ trigger }) => !others.some((other) => other.trigger === trigger));
  const candidates = moved(now, was);
  return (
    candidates[moved(was, now).indexOf(tab)] ??
    candidates.at(-1) ??
    // Under `track $index`, a trigger that took over a neighbour's value is that neighbour.
    (like(inPlace, after).length > like(inPlace, before).length ? inPlace : undefined)
  );
}

/** Describes a change for guards and listeners. */
export function changeBetween(
  from: TabRecord | undefined,
  to: TabRecord | undefined,
  reason: TabChangeReason,
): TabChange {
  return {
    index: to?.index ?? -1,
    value: to?.value,
    previousIndex: from?.index ?? -1,
    previousValue: from?.value,
    reason,
  };
}
