import { parentOf } from './tree';

/** Whether CSS hides an element within the group. It reads styles: keep it out of a pass. */
export function isHiddenIn(group: Element, element: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return getComputedStyle(element).visibility === 'hidden';
}

/** Whether a trigger has an attribute, or an element between it and its list or group has. */
export function isMarked(trigger: Element, attribute: 'hidden' | 'inert'): boolean {
  for (let node: Node | undefined = trigger; node; node = parentOf(node)) {
    // A shadow root has no attributes.
    const element = node as Partial<Element>;
    const part = node !== trigger && element.getAttribute?.('data-tk-part');
    if (part === 'list' || part === 'group') return false;
    if (element.hasAttribute?.(attribute)) return true;
  }
  return false;
}
