/**
 * Throws for a part that is not where it must be. `place` says where, as in "on a trigger". Write it
 * after `ngDevMode &&`, so that a production build only names the part.
 */
export function misplaced(part: string, place: string | null): never {
  const advice = ngDevMode ? `must be ${place}. Declare it there` : 'is misplaced';
  throw new Error(`ngx-tabkit: ${part} ${advice}.`);
}

/** Makes an input transform that falls back on a value it does not know. */
export function oneOf<V extends string>(
  name: string,
  known: readonly V[],
  fallback: V,
): (value?: V) => V {
  return (value) => {
    if (known.includes(value as V)) return value as V;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && (value ?? undefined) !== undefined) {
      console.warn(`ngx-tabkit: Unknown ${name} "${value}". Use "${known.join('" or "')}".`);
    }
    return fallback;
  };
}
