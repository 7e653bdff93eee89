/** A trigger or a panel, as far as pairing cares. */
export interface Pairable {
  readonly inputs: { readonly value?: unknown; readonly shared?: boolean };
}

const NEGATIVE_ZERO = {};

/** A `Map` takes -0 for 0, which `Object.is` does not. */
export function mapKey(value: unknown): unknown {
  return Object.is(value, -0) ? NEGATIVE_ZERO : value;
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
    const key = mapKey(panel.inputs.value);
    if (panel.inputs.shared) shared = panel;
    else if (waiting.has(key)) waiting.get(key)?.push(panel);
    else waiting.set(key, [panel]);
  }

  return triggers.map(
    ({ inputs: { value } }) =>
      waiting.get(mapKey(value))?.pop() ?? waiting.get(undefined)?.pop() ?? shared,
  );
}
