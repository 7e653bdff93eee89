import { parentOf } from './tree';

interface Part {
  readonly element: HTMLElement;
}

/**
 * Sorts parts as they stand in the document, in linear time: it walks only the branches that lead
 * to a part. (`compareDocumentPosition` scans the siblings on each call.) Parts with no common
 * ancestor, such as content that is not projected yet, keep the order in which they were given, and
 * make `isOneTree` false.
 *
 * `onBranch` is called with each node whose children decide the order.
 */
export function inDocumentOrder<P extends Part>(
  parts: Iterable<P>,
  group: Node,
  onBranch?: (node: Node) => void,
): { sorted: P[]; isOneTree: boolean } {
  const partAt = new Map<Node, P>();
  const branches = new Set<Node>();
  const roots = new Set<Node>();

  for (const part of parts) {
    partAt.set(part.element, part);
    for (let node: Node = part.element; ;) {
      const parent: Node | false | undefined = node !== group && parentOf(node);
      if (!parent) roots.add(node);
      if (!parent || branches.has(parent)) break;
      branches.add((node = parent));
    }
  }

  const sorted: P[] = [];
  const visit = (node: Node): void => {
    const part = partAt.get(node);
    if (part) sorted.push(part);
    if (!branches.has(node)) return;
    onBranch?.(node);
    const { shadowRoot } = node as Element;
    if (shadowRoot) visit(shadowRoot);
    for (let child = node.firstChild; child; child = child.nextSibling) {
      // The group may stand inside the tree of a part that a portal took out of it.
      if (child !== group) visit(child);
    }
  };
  roots.forEach(visit);
  return { sorted, isOneTree: roots.size <= 1 };
}
