import { inDocumentOrder } from './document-order';

/** The triggers and panels of one group. It notices when they come, go and move. */
export class PartRegistry<P extends { readonly element: HTMLElement }> {
  /** What the content query sees: not the wrapped parts, but those of nested groups too. */
  queried: readonly P[] = [];
  isStale = true;

  readonly #parts = new Set<P>();
  /** Angular tells nobody when a view moves inside another component, but the DOM does. */
  readonly #observer?: MutationObserver;

  constructor(
    private readonly group: HTMLElement,
    isBrowser: boolean,
    private readonly onStale: () => void,
  ) {
    if (isBrowser) this.#observer = new MutationObserver(() => this.invalidate());
  }

  add(part: P): void {
    this.#parts.add(part);
    this.invalidate();
  }

  delete(part: P): void {
    this.#parts.delete(part);
    this.invalidate();
  }

  /** Says that a part came, went, moved or got other inputs. */
  invalidate(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#observer?.disconnect();
    this.onStale();
  }

  /** Whether anything changed, counting moves that the observer has yet to report. */
  poll(): boolean {
    // A server has no observer, and assumes that something moved.
    if (this.#observer?.takeRecords().length !== 0) this.invalidate();
    return this.isStale;
  }

  /** Returns the parts in order, and watches for the next change. */
  sort(): P[] {
    const own = this.queried.filter((part) => this.#parts.has(part));
    this.isStale = false;
    return inDocumentOrder(
      own.length < this.#parts.size ? new Set([...own, ...this.#parts]) : own,
      this.group,
      (node) => this.#observer?.observe(node, { childList: true }),
    );
  }
}
