import { inDocumentOrder, injectIsBrowser } from 'ngx-tabkit/private';
import type { PartView } from './views';

/** The triggers and panels of one group. It notices when they come, go and move. */
export class PartRegistry {
  private readonly parts = new Set<PartView>();
  /** Angular tells nobody when a view moves inside another component, but the DOM does. */
  private readonly observer = injectIsBrowser()
    ? new MutationObserver(() => this.invalidate())
    : undefined;
  /** The content query's result, if the last sort needed it. */
  private usedQuery: readonly object[] | undefined;
  private isSorted = false;

  constructor(
    private readonly group: HTMLElement,
    private readonly query: () => readonly object[],
    private readonly onStale: () => void,
  ) {}

  get isStale(): boolean {
    return !this.isSorted;
  }

  add(part: PartView): void {
    this.parts.add(part);
    this.invalidate();
  }

  delete(part: PartView): void {
    this.parts.delete(part);
    this.invalidate();
  }

  /** Says that a part came, went, moved or got other inputs. */
  invalidate(): void {
    if (!this.isSorted) return;
    this.isSorted = false;
    this.observer?.disconnect();
    this.onStale();
  }

  /** Whether anything changed, counting moves that the observer has yet to report. */
  poll(): boolean {
    // A server has no observer, and assumes that something moved.
    const hasMoved = this.observer?.takeRecords().length !== 0;
    if (hasMoved || (this.usedQuery && this.usedQuery !== this.query())) this.invalidate();
    return this.isStale;
  }

  /** Returns the parts in order, and watches for the next change. */
  sort(): PartView[] {
    this.isSorted = true;
    const { sorted, isOneTree } = inDocumentOrder(this.parts, this.group, (node) =>
      this.observer?.observe(node, { childList: true }),
    );
    this.usedQuery = isOneTree ? undefined : this.query();
    if (!this.usedQuery) return sorted;

    // Where the document cannot say which part comes first, the order of declaration does.
    const views = new Map(sorted.map((view) => [view.part, view]));
    const declared = this.usedQuery.flatMap((part) => views.get(part) ?? []);
    return inDocumentOrder(new Set([...declared, ...this.parts]), this.group).sorted;
  }
}
