import { ɵstacksOf } from 'ngx-tabkit';
import type { TabItem } from './tab-item';

/** An item, and the key that decides whether it keeps its panel. */
export interface Row<I> {
  readonly item: I;
  readonly key: unknown;
}

/** A row that has not found its counterpart, and the key of the last one before it that has. */
interface Unpaired {
  readonly item: TabItem;
  readonly index: number;
  readonly after: unknown;
}

/**
 * Keys items by value, else by identity, else by label, else by place. The last two are for items
 * that are built anew, as by a getter, whose tabs would otherwise be created again each time.
 */
export function keyItems<I extends TabItem>(
  items: readonly I[],
  before: readonly Row<I>[],
): Row<I>[] {
  const identity = (item: I): unknown => item.value ?? item;
  const known = new Map(before.map(({ item, key }) => [identity(item), key]));
  const present = new Set(items.map(identity));
  const isSpare = ({ item }: Row<I>): boolean =>
    typeof identity(item) === 'object' && !present.has(identity(item));
  const spare = ɵstacksOf(before.filter(isSpare), ({ item }) => item.label);
  const keys = items.map((item) => known.get(identity(item)) ?? spare.get(item.label)?.pop()?.key);

  // A count in a label is the surer sign, so those pair first.
  keyRenamed(items, keys, before, ({ label }) => `${label}`.replace(/[^\p{L}]/gu, ''));
  keyRenamed(items, keys, before, () => '');
  return items.map((item, index) => ({ item, key: keys[index] ?? {} }));
}

/** Gives a new item the key of one that left from the same place, with the same content and trait. */
function keyRenamed(
  items: readonly TabItem[],
  keys: unknown[],
  before: readonly Row<TabItem>[],
  trait: (item: TabItem) => string,
): void {
  const kept = new Set(keys);
  const gone = unpaired(before.map(({ item, key }) => ({ item, key: kept.has(key) && key })));
  if (!gone.length) return;
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): unknown => ids.get(value) ?? ids.set(value, ids.size).get(value);
  const likeness = ({ item, after }: Unpaired): string =>
    [idOf(after), idOf(bodyOf(item)), trait(item)].join();
  const stacks = ɵstacksOf(gone, likeness);
  for (const row of unpaired(items.map((item, index) => ({ item, key: keys[index] })))) {
    const old = stacks.get(likeness(row))?.pop();
    if (old) keys[row.index] = before[old.index].key;
  }
}

function unpaired(rows: readonly Row<TabItem>[]): Unpaired[] {
  let after: unknown;
  return rows.flatMap(({ item, key }, index) => {
    if (key) after = key;
    return key || (item.value ?? undefined) !== undefined ? [] : { item, index, after };
  });
}

/** One text is as good as another, since it holds no state. */
function bodyOf({ content }: TabItem): unknown {
  return typeof content === 'string' ? '' : content;
}
