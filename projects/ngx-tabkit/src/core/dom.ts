import { parentOf } from './document-order';

/** The element that has focus, also inside shadow roots. */
export function focusedElement({ ownerDocument }: Element): Element | null {
  let element = ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Like `contains`, but it sees into shadow roots. */
export function holds(ancestor: Node, node: Node | null | undefined): boolean {
  while (node && node !== ancestor) node = parentOf(node);
  return !!node;
}

/** Whether CSS hides an element within the group. It reads styles: keep it out of a pass. */
export function isHiddenIn(group: Element, element: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return getComputedStyle(element).visibility === 'hidden';
}

/** Whether an event's target is, or is inside, something that the user types or chooses in. */
export function isInField(target: EventTarget | null): boolean {
  const field = (target as Element | null)?.closest('input, textarea, select, [contenteditable]');
  return !!field && field.getAttribute('contenteditable') !== 'false';
}

/** Whether a link goes to a fragment of this page. Under a `<base>`, only its attribute may say so. */
export function staysOnPage(link: HTMLAnchorElement): boolean {
  const page = link.ownerDocument.URL.split('#')[0];
  return link.matches('[href^="#"]') || link.href.startsWith(page + '#');
}

/** Whether the first tab is on the right, or at the bottom of a vertical list. */
export function runsBackwards(list: Element, isVertical: boolean): boolean {
  const { direction, display, flexDirection } = getComputedStyle(list);
  // In jsdom, where apps run their tests, `direction` is not inherited.
  const isRtl = (direction || list.closest('[dir]')?.getAttribute('dir')) === 'rtl';
  const reversed = isVertical ? 'column-reverse' : 'row-reverse';
  return (isRtl && !isVertical) !== (display.endsWith('flex') && flexDirection === reversed);
}
