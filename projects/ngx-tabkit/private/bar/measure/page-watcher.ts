import { containsDeep, isElement, pathOf } from 'ngx-tabkit/private';

/** After these, something may have come to rest in another place. `load` is for style sheets. */
const EVENTS = ['transitionend', 'transitioncancel', 'animationend', 'animationcancel', 'load'];

/** A list that wants to know when its tabs may have moved. */
export interface Watched {
  readonly list: HTMLElement;
  /** Set when the list is taken from its place, which resets its scroll position without an event. */
  wasMoved: boolean;
  tabs(): readonly HTMLElement[];
  /** Asks for a measure before the next paint. */
  soon(): void;
  /** Asks for one later: a measure may resize the list, which is an error while the browser reports sizes. */
  inNextFrame(): void;
}

/**
 * Notices whatever may move or resize tabs. The lists of a page share its observers and listeners,
 * as they share most of their ancestors. Use it outside Angular's zone.
 */
export class PageWatcher {
  readonly #byList = new Map<Node, Watched>();
  readonly #nodesOf = new Map<Watched, Set<Node>>();
  readonly #listsAt = new Map<Node, Set<Watched>>();
  readonly #sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) this.#listsAt.get(target)?.forEach(askLater);
  });
  readonly #onEvent = ({ target }: Event): void => {
    this.#listsAt.get(target as Node)?.forEach(askLater);
    this.#listsWith(target as Node).forEach(askLater);
  };
  readonly #changes = new MutationObserver((records) => this.#report(records));

  /** Follows a list, its tabs and children, and all that is around it, in place of what it did before. */
  follow(watched: Watched): void {
    const { list } = watched;
    const nodes = new Set<Node>([...watched.tabs(), ...list.children]);
    const known = this.#nodesOf.get(watched);
    this.#byList.set(list, watched);
    for (const node of pathOf(list)) {
      // An ancestor that is a list too must not lose the wider options.
      if (!this.#byList.has(node) && !known?.has(node)) {
        this.#changes.observe(node, { attributes: true, childList: true });
      }
      nodes.add(node);
    }
    if (!known) this.#changes.observe(list, { subtree: true, childList: true, attributes: true });
    this.#nodesOf.set(watched, nodes);
    known?.forEach((node) => nodes.has(node) || this.#leave(node, watched));
    nodes.forEach((node) => known?.has(node) || this.#join(node, watched));
  }

  forget(watched: Watched): void {
    this.#nodesOf.get(watched)?.forEach((node) => this.#leave(node, watched));
    this.#nodesOf.delete(watched);
    this.#byList.delete(watched.list);
    // It cannot let go of single nodes. Those that no list needs are passed over until now.
    if (this.#nodesOf.size === 0) this.#changes.disconnect();
  }

  /** Reports the changes that the browser has yet to, except to the lists that made them. */
  flush(except?: ReadonlySet<Watched>): void {
    this.#report(this.#changes.takeRecords(), except);
  }

  #report(records: readonly MutationRecord[], except?: ReadonlySet<Watched>): void {
    const ask = (watched: Watched): unknown => except?.has(watched) || watched.soon();
    for (const { type, target, removedNodes } of records) {
      if (type === 'attributes') this.#listsAt.get(target)?.forEach(ask);
      for (const node of removedNodes) {
        this.#listsAt.get(node)?.forEach((watched) => {
          watched.wasMoved ||= containsDeep(node, watched.list);
          ask(watched);
        });
      }
    }
    for (const node of new Set(records.map(({ target }) => target))) {
      this.#listsWith(node).forEach(ask);
    }
  }

  /** The lists that a node is in. A style sheet concerns them all. */
  #listsWith(target: Node): Watched[] {
    const path = pathOf(target);
    return path.some(({ nodeName }) => /^(head|link)$/i.test(nodeName))
      ? [...this.#nodesOf.keys()]
      : path.flatMap((node) => this.#byList.get(node) ?? []);
  }

  #join(node: Node, watched: Watched): void {
    const lists = this.#listsAt.get(node) ?? new Set();
    this.#listsAt.set(node, lists.add(watched));
    if (lists.size > 1) return;
    if (isElement(node)) {
      this.#sizes.observe(node, { box: node === watched.list ? 'content-box' : 'border-box' });
      return;
    }
    // A document or a shadow root, which these events do not leave.
    for (const type of EVENTS) node.addEventListener(type, this.#onEvent, true);
    const { head } = node as Partial<Document>;
    if (head) this.#changes.observe(head, { subtree: true, childList: true });
  }

  #leave(node: Node, watched: Watched): void {
    const lists = this.#listsAt.get(node);
    lists?.delete(watched);
    if (lists?.size) return;
    this.#listsAt.delete(node);
    if (isElement(node)) this.#sizes.unobserve(node);
    else for (const type of EVENTS) node.removeEventListener(type, this.#onEvent, true);
  }
}

function askLater(watched: Watched): void {
  watched.inNextFrame();
}
