/** Remembers a function's result for each argument. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Like `memo`, for what is derived from an object and should go with it. */
export function derived<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Files each item under each of its keys, and returns the look-up. */
export function indexBy<I, K>(
  items: Iterable<I>,
  keysOf: (item: I) => Iterable<K>,
): (key: K) => I[] {
  const index = memo<K, I[]>(() => []);
  for (const item of items) for (const key of keysOf(item)) index(key).push(item);
  return index;
}
