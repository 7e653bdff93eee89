import { keyItems, type Row } from './item-keys';
import type { TabItem } from './tab-item';

/**
 * The items of one `tk-tabs`. When they are reordered, only their triggers move: a panel that moved in
 * the DOM would reload its frames and lose its scroll positions.
 */
export class ItemRows<I extends TabItem> {
  /** In the order of the panels. */
  panels: readonly Row<I>[] = [];
  #rows: readonly Row<I>[] = [];
  /** For each item, the position of its panel. */
  #positions: readonly number[] = [];

  /** Returns whether the triggers need another order, though no panel may have moved. */
  update(items: readonly I[]): boolean {
    const rows = (this.#rows = keyItems(items, this.#rows));
    const oldPositions = new Map(this.panels.map(({ key }, position) => [key, position]));
    // A new panel goes after that of the item before it.
    let last = -1;
    const places = rows.map(({ key }) => (last = oldPositions.get(key) ?? last));
    const order = rows.map((_, index) => index).sort((a, b) => places[a] - places[b]);
    const positions: number[] = Array(rows.length);
    order.forEach((index, position) => (positions[index] = position));
    this.panels = order.map((index) => rows[index]);
    const isReordered = positions.some((position, index) => position !== this.#positions[index]);
    this.#positions = positions;
    return isReordered;
  }

  /** Takes a list that starts with one entry for each item's panel, and puts those in the items' order. */
  inItemOrder<V>(list: readonly V[]): readonly V[] {
    const positions = this.#positions;
    // An exception may have cut the check short, before all the panels were there.
    if (list.length < positions.length) return list;
    return list.map((entry, index) => (index < positions.length ? list[positions[index]] : entry));
  }
}
