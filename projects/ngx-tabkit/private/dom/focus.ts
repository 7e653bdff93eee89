/** The element that has focus, also inside shadow roots. */
export function focusedElement({ ownerDocument }: Element): Element | null {
  let element = ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Options for `focus()` after a key. After a click, WebKit shows no focus ring unless it is told to. */
export const BY_KEY = { preventScroll: true, focusVisible: true };
