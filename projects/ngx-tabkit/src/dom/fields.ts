import { containsDeep, focusedElement, isElement, pathOf } from 'ngx-tabkit/private';
import { originOf } from './event-origin';

const FIELD = 'input, textarea, select, [contenteditable]';
const controls = /* @__PURE__ */ new WeakSet<Node>();

/** Says that an element in a trigger has a job of its own, so a press on it is not for the tab. */
export function markAsControl(element: Element): void {
  controls.add(element);
}

/** Whether a node is, or is inside, something that the user types or chooses in. */
export function isInField(origin: EventTarget | null): boolean {
  const field = pathOf(origin as Node | null)
    .filter(isElement)
    .find((node) => node.matches(FIELD));
  if (field) return field.getAttribute('contenteditable') !== 'false';
  // A custom element that has focus, and takes none itself, has a field in a closed shadow root.
  const element = origin as Element | null;
  return !!element?.localName?.includes('-') && element.matches(':focus:not([tabindex])');
}

/** Whether a node is in a part of a trigger that has its own job, such as a field. */
export function isInControlOf(trigger: Element, origin: EventTarget | null): boolean {
  for (const node of pathOf(origin as Node | null)) {
    if (node === trigger) break;
    if (controls.has(node)) return true;
  }
  return isInField(origin);
}

/** Whether a click on a trigger belongs to a control in it. A space typed in a field clicks a button too. */
export function isClickForControl(event: MouseEvent, trigger: Element): boolean {
  const focused = focusedElement(trigger);
  const isTyped = !event.detail && containsDeep(trigger, focused) && isInField(focused);
  return isTyped || isInControlOf(trigger, originOf(event));
}
