import type { TabItem } from './tab-item';

/** An item, and the key that decides whether it keeps its panel. */
export interface Row<I> {
  readonly item: I;
  readonly key: unknown;
}

/**
 * Keys items by value, else by identity, else by label. The last is for items that are built anew in
 * each check, as by a getter, whose tabs would otherwise be created again without end.
 */
export function keyItems<I extends TabItem>(
  items: readonly I[],
  before: readonly Row<I>[],
): Row<I>[] {
  const identity = (item: I): unknown => item.value ?? item;
  const known = new Map(before.map(({ item, key }) => [identity(item), key]));
  const present = new Set(items.map(identity));
  const spare = new Map<string, unknown[]>();
  for (const { item, key } of before) {
    if (present.has(identity(item))) continue;
    const isText = typeof identity(item) !== 'object';
    if (!isText) spare.set(item.label, [...(spare.get(item.label) ?? []), key]);
  }
  return items.map((item) => ({
    item,
    key: known.get(identity(item)) ?? spare.get(item.label)?.shift() ?? {},
  }));
}
