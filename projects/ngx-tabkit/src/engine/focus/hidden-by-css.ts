/** Whether CSS hides an element within the group. It reads styles: keep it out of a pass. */
export function isHiddenIn(group: Element, element: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return getComputedStyle(element).visibility === 'hidden';
}
