/** The parent, or the host of a shadow root. */
export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : undefined);
}

/** Like `contains`, but it sees into shadow roots. */
export function containsDeep(ancestor: Node, node: Node | null | undefined): boolean {
  while (node && node !== ancestor) node = parentOf(node);
  return !!node;
}

/** The elements around one, from the nearest outwards and through shadow roots. Browser only. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node = parentOf(element); node; node = parentOf(node)) {
    if (node instanceof Element) ancestors.push(node);
  }
  return ancestors;
}
