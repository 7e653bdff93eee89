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
  let shared: P | undefined;
  const waiting = new Map<unknown, P[]>();

  // Backwards, so that `pop` hands out the first.
  for (const panel of [...panels].reverse()) {
    const key = mapKey(panel.value);
    if (panel.shared) shared = panel;
    else if (waiting.has(key)) waiting.get(key)?.push(panel);
    else waiting.set(key, [panel]);
  }

  return triggers.map(
    ({ value }) => waiting.get(mapKey(value))?.pop() ?? waiting.get(undefined)?.pop() ?? shared,
  );
}
