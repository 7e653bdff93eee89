import { ancestorsOf } from 'ngx-tabkit/private';

/**
 * The box in which a sticky element sticks, or with `mustMove` the nearest that has something to
 * scroll up or down. It is the root element for the page.
 */
export function scrollerAround(element: Element, mustMove = false): Element {
  const { documentElement: page, body } = element.ownerDocument;
  for (const node of ancestorsOf(element)) {
    // The body's `overflow` is the page's, unless that has its own.
    if (node === body && !scrolls(page)) continue;
    if (scrolls(node) && (!mustMove || node.scrollHeight > node.clientHeight + 1)) return node;
  }
  return page;
}

function scrolls(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
}
