/** Sets an inline style that beats any style sheet, and returns the function that takes it back. */
export function forceStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const own = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  style.setProperty(name, value, 'important');
  return () => {
    // If the value is another by now, the app's style binding has written it.
    if (style.getPropertyValue(name) === value) style.setProperty(name, own, priority);
  };
}
