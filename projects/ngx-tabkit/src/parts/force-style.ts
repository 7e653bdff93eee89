/** Sets an inline style that beats any style sheet, and returns the function that takes it back. */
export function forceStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const own = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  style.setProperty(name, value, 'important');
  // The browser may spell it otherwise, as by rounding a length.
  const forced = style.getPropertyValue(name);
  return () => {
    // If the value is another by now, the app's style binding has written it.
    if (style.getPropertyValue(name) === forced) style.setProperty(name, own, priority);
  };
}

/** `forceStyle` for several properties. */
export function forceStyles(element: HTMLElement, styles: Record<string, string>): () => void {
  const undo = Object.entries(styles).map(([name, value]) => forceStyle(element, name, value));
  return () => undo.forEach((step) => step());
}

/** `forceStyles`, with no transition of the app's to or from them. */
export function forceStylesAtOnce(
  element: HTMLElement,
  styles: Record<string, string>,
): () => void {
  const allowTransitions = forceStyle(element, 'transition-property', 'none');
  const restore = forceStyles(element, styles);
  return () => {
    restore();
    // Reading a style settles it, so that no transition starts from the forced values.
    if (element.hasAttribute('data-selected')) {
      getComputedStyle(element).getPropertyValue('opacity');
    }
    allowTransitions();
  };
}
