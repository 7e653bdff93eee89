import { isElement } from 'ngx-tabkit/private';

/** Returns a trigger's `aria-label`, else its text without what is `aria-hidden`, such as icons. A badge is in brackets. */
export function readTabLabel({ element }: { readonly element: HTMLElement }): string {
  return (element.getAttribute('aria-label') ?? textOf(element)).replace(/\s+/g, ' ').trim();
}

function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
  if (!isElement(node) || node.getAttribute('aria-hidden') === 'true') return '';
  if (node.getAttribute('data-tk-part') === 'badge') return ` (${node.textContent.trim()})`;
  const name = node.getAttribute('aria-label') ?? node.getAttribute('alt');
  return name === null ? Array.from(node.childNodes, textOf).join('') : ` ${name} `;
}
