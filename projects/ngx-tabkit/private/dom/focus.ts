/** The element that has focus, also inside shadow roots. On a server there is none. */
export function focusedElement({ ownerDocument }: Element): Element | null {
  let element = ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
