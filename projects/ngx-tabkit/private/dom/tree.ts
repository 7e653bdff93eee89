/** The parent, or the host of a shadow root. */
export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : undefined);
}

/** Like `contains`, but it sees into shadow roots. */
export function containsDeep(ancestor: Node, node: Node | null | undefined): boolean {
  return pathOf(node).includes(ancestor);
}

/** A node and all that is around it, from the inside out and through shadow roots. */
export function pathOf(node: Node | null | undefined): Node[] {
  const path: Node[] = [];
  for (; node; node = parentOf(node)) path.push(node);
  return path;
}

/** The elements around one, from the nearest outwards and through shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  return pathOf(parentOf(element)).filter(isElement);
}

/** Not `instanceof`, since a portal can take a node to another window. */
export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}
