import { keyItems, type Row } from './item-keys';
import type { TabItem } from './tab-item';

/** The rows for new items, in the order of their panels. Those keep the order that they had. */
export function nextRows<I extends TabItem>(
  items: readonly I[],
  before: readonly Row<I>[],
): Row<I>[] {
  const rows = keyItems(
    items,
    [...before].sort((a, b) => a.index - b.index),
  );
  const positions = new Map(before.map(({ key }, position) => [key, position]));
  // A new panel goes after that of the item before it.
  let last = -1;
  const places = rows.map(({ key }) => (last = positions.get(key) ?? last));
  return rows.sort((a, b) => places[a.index] - places[b.index]);
}
