/** Returns a trigger's `aria-label`, else its text without what is `aria-hidden`, such as icons. A badge is in brackets. */
export function readTabLabel({ element }: { readonly element: HTMLElement }): string {
  return (element.getAttribute('aria-label') ?? textOf(element)).replace(/\s+/g, ' ').trim();
}

function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const element = node as Element;
  if (element.getAttribute('aria-hidden') === 'true') return '';
  if (element.getAttribute('data-tk-part') === 'badge') return ` (${element.textContent.trim()})`;
  const name = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  return name === null ? Array.from(node.childNodes, textOf).join('') : ` ${name} `;
}
