import { ɵstacksOf } from 'ngx-tabkit';
import type { TabItem } from './tab-item';

/** An item, and the key that decides whether it keeps its panel. */
export interface Row<I> {
  readonly item: I;
  readonly index: number;
  readonly key: unknown;
}

/** A row that has not found its counterpart, and the key of the last one before it that has. */
interface Unpaired {
  readonly row: { readonly item: TabItem; key: unknown };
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
  const known = new Map(before.map(({ item, key }) => [identity(item), key]));
  const rows = items.map((item, index) => ({ item, index, key: known.get(identity(item)) ?? {} }));

  /** Gives each new row the key of one that has left and is like it. */
  const inherit = (likeness: (item: TabItem, after: unknown) => unknown): void => {
    const like = ({ row, after }: Unpaired): unknown => likeness(row.item, after);
    const gone = ɵstacksOf(unpaired(before, rows), like);
    for (const added of unpaired(rows, before)) {
      added.row.key = gone.get(like(added))?.pop()?.row.key ?? added.row.key;
    }
  };
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): unknown => ids.get(value) ?? ids.set(value, ids.size).get(value);

  // Where the likeness is the item itself, no other is like it. So one that has left with a value such as
  // a string or a number hands its panel to none.
  const hasLeftByName = (item: TabItem): boolean =>
    typeof identity(item) !== 'object' && known.has(item.value);
  inherit((item) => (hasLeftByName(item) ? item : item.label));
  // A label in which only a count has changed is the surer sign, so those pair first.
  for (const ignored of [/[^\p{L}]/gu, /./gs]) {
    inherit((item, after) =>
      identity(item) === item
        ? [idOf(after), idOf(bodyOf(item)), `${item.label}`.replace(ignored, '')].join()
        : item,
    );
  }
  return rows;
}

function identity(item: TabItem): unknown {
  return item.value ?? item;
}

/** The rows whose keys the others lack. */
function unpaired(rows: readonly Row<TabItem>[], others: readonly Row<TabItem>[]): Unpaired[] {
  const paired = new Set(others.map(({ key }) => key));
  let after: unknown;
  return rows.flatMap((row) => {
    if (!paired.has(row.key)) return { row, after };
    after = row.key;
    return [];
  });
}

/** One text is as good as another, since it holds no state. */
function bodyOf({ content }: TabItem): unknown {
  return typeof content === 'string' ? '' : content;
}
