import { containsDeep, inDocumentOrder, injectCanObserve } from 'ngx-tabkit/private';
import type { TabStop } from './focus/tab-stop';
import type { Frame } from './frame';
import { isLeftOut, withLeftOut } from './part-order';
import type { PartView } from './views';

const IN_LIST: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['hidden', 'disabled', 'inert', 'tabindex'],
  attributeOldValue: true,
};

/** The triggers and panels of one group. It notices when they come, go, move and are turned off. */
export class PartRegistry {
  /** Whether something has changed since the last sort. */
  isStale = true;

  readonly #parts = new Map<Node, PartView>();
  /** Angular tells nobody when a view moves inside another component, but the DOM does. */
  readonly #observer = injectCanObserve()
    ? new MutationObserver((records) => this.#read(records))
    : undefined;
  /** The nodes that held parts at the last sort. */
  readonly #branches = new Set<Node>();
  /** The content query's result, if the last sort needed it. */
  #usedQuery: readonly object[] | undefined;

  /** @param onListContent Called when something in the list that is no part has come or gone. */
  constructor(
    private readonly frame: Frame,
    private readonly tabStop: TabStop,
    private readonly onListContent: () => void,
  ) {}

  add(part: PartView): void {
    this.#parts.set(part.element, part);
    this.invalidate();
  }

  delete(part: PartView): void {
    this.#parts.delete(part.element);
    this.invalidate();
  }

  /** Says that a part came, went, moved or got other inputs. */
  invalidate(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#observer?.disconnect();
    this.frame.requestPass();
  }

  /** Whether anything changed, counting what the observer has yet to report. */
  poll(): boolean {
    // Without an observer, as on a server, something may have moved.
    if (
      !this.#observer ||
      (this.#usedQuery && this.#usedQuery !== this.frame.group.declaredParts)
    ) {
      this.invalidate();
    } else {
      this.#read(this.#observer.takeRecords());
    }
    return this.isStale;
  }

  /** Returns the parts in order, with those that are out of the page, and watches for moves. */
  sort(): { sorted: PartView[]; leftOut?: ReadonlySet<PartView> } {
    const { element, list } = this.frame;
    this.isStale = false;
    this.#branches.clear();
    const { sorted, isOneTree } = inDocumentOrder(this.#parts.values(), element, (node) => {
      this.#branches.add(node);
      this.#observer?.observe(node, { childList: true });
    });
    this.#usedQuery = isOneTree ? undefined : this.frame.group.declaredParts;
    if (!this.#usedQuery) return { sorted };

    // Where the document cannot say which part comes first, the order of declaration does.
    const views = new Map(sorted.map((view) => [view.part, view]));
    const queried = this.#usedQuery.flatMap((part) => views.get(part) ?? []);
    const declared = new Set([...queried, ...this.#parts.values()]);
    const leftOut = new Set(sorted.filter((part) => isLeftOut(part, element, list())));
    const byTree = inDocumentOrder(declared, element).sorted;
    return { sorted: withLeftOut(byTree, declared, leftOut), leftOut };
  }

  /** Watches the list's inside too. Called once the triggers are shown, to be spared those writes. */
  watchList(): void {
    const list = this.frame.list();
    if (!list || this.isStale) return;
    this.#observer?.observe(list, IN_LIST);
    for (const node of this.#branches) {
      if (node.nodeType === node.DOCUMENT_FRAGMENT_NODE && containsDeep(list, node)) {
        this.#observer?.observe(node, IN_LIST);
      }
    }
  }

  #read(records: readonly MutationRecord[]): void {
    if (records.some((record) => this.#changesParts(record))) return this.invalidate();
    for (const { target, attributeName } of records) {
      const part = this.#parts.get(target);
      // Another directive may have written its `tabindex`.
      if (attributeName && part?.kind === 'trigger') this.tabStop.show(part);
    }
    if (records.some(({ attributeName }) => !attributeName)) this.onListContent();
  }

  /** Not everything in a label counts: a directive may rewrite that after each check. */
  #changesParts({ target, attributeName, oldValue, addedNodes }: MutationRecord): boolean {
    const isOurs = (node: Node): boolean => this.#parts.has(node) || this.#branches.has(node);
    if (!attributeName) return this.#branches.has(target) || Array.from(addedNodes).some(isOurs);
    return (
      attributeName !== 'tabindex' &&
      isOurs(target) &&
      oldValue !== (target as Element).getAttribute(attributeName)
    );
  }
}
