/** Sets inline styles that beat any style sheet, and returns the function that takes them back. */
export function forceStyles({ style }: HTMLElement, styles: Record<string, string>): () => void {
  const undo = Object.entries(styles).map(([name, value]) => {
    const own = style.getPropertyValue(name);
    const priority = own && style.getPropertyPriority(name);
    style.setProperty(name, value, 'important');
    return (): void => {
      // If the value is another by now, the app's style binding has written it.
      if (style.getPropertyValue(name) === value) style.setProperty(name, own, priority);
    };
  });
  return () => undo.forEach((step) => step());
}
