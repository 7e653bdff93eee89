import { mapKey } from './tab-record';

/** A trigger or a panel, as far as pairing cares. */
export interface Pairable {
  readonly value: unknown;
  readonly shared?: boolean;
}

/**
 * Finds each trigger's panel: the one of its value, else the next one that has no value, else the
 * shared one. Where a value repeats, its triggers and panels pair in order.
 */
export function pair<P extends Pairable>(
  triggers: readonly Pairable[],
  panels: readonly P[],
): (P | undefined)[] {
  const shared = panels.find((panel) => panel.shared);
  const own = panels.filter((panel) => !panel.shared);
  const waiting = stacksOf(own, ({ value }) => mapKey(value));
  return triggers.map(
    ({ value }) => waiting.get(mapKey(value))?.pop() ?? waiting.get(undefined)?.pop() ?? shared,
  );
}

/** Groups items by a key, so that `pop` hands out those of one key in their order. */
export function stacksOf<V>(items: readonly V[], keyOf: (item: V) => unknown): Map<unknown, V[]> {
  const stacks = new Map<unknown, V[]>();
  for (const item of [...items].reverse()) {
    const key = keyOf(item);
    if (!stacks.get(key)?.push(item)) stacks.set(key, [item]);
  }
  return stacks;
}
