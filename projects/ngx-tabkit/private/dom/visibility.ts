import { parentOf } from './tree';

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
