import { keyItems, type Row } from './item-keys';
import type { TabItem } from './tab-item';

/** The items of one `tk-tabs`. When they are reordered, their panels keep the order that they had. */
export class ItemRows<I extends TabItem> {
  /** In the order of the panels, each with the index of its item. */
  panels: readonly (Row<I> & { readonly index: number })[] = [];

  #rows: readonly Row<I>[] = [];

  update(items: readonly I[]): void {
    this.#rows = keyItems(items, this.#rows);
    const positions = new Map(this.panels.map(({ key }, position) => [key, position]));
    // A new panel goes after that of the item before it.
    let last = -1;
    const places = this.#rows.map(({ key }) => (last = positions.get(key) ?? last));
    this.panels = this.#rows
      .map(({ item, key }, index) => ({ item, key, index }))
      .sort((a, b) => places[a.index] - places[b.index]);
  }
}
