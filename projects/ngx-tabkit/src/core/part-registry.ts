import { inDocumentOrder } from './document-order';

/** The triggers, or the panels, of one group. It notices when they come, go and move. */
export class PartRegistry<P extends { readonly element: HTMLElement }> {
  private readonly parts = new Set<P>();
  /** Angular tells nobody when a view moves inside another component, but the DOM does. */
  private readonly observer?: MutationObserver;

  constructor(
    private readonly group: HTMLElement,
    isBrowser: boolean,
    private readonly onChange: () => void,
  ) {
    if (isBrowser) this.observer = new MutationObserver(onChange);
  }

  add(part: P): void {
    this.parts.add(part);
    this.onChange();
  }

  delete(part: P): void {
    this.parts.delete(part);
    this.onChange();
  }

  /** Reports now the moves that the observer would report later. A server assumes some. */
  poll(): void {
    if (this.observer?.takeRecords().length !== 0) this.onChange();
  }

  /** The parts in order. `queried` is the content query, which also holds parts that are not ours. */
  sorted(queried: readonly object[]): P[] {
    const own = (queried as P[]).filter((part) => this.parts.has(part));
    this.disconnect();
    return inDocumentOrder(
      own.length === this.parts.size ? own : new Set([...own, ...this.parts]),
      this.group,
      (node) => this.observer?.observe(node, { childList: true }),
    );
  }

  disconnect(): void {
    this.observer?.disconnect();
  }
}
