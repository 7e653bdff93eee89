import { focusedElement } from './focus';

/** Whether an event's target is, or is inside, something that the user types or chooses in. */
export function isInField(target: EventTarget | null): boolean {
  const field = (target as Element | null)?.closest('input, textarea, select, [contenteditable]');
  return !!field && field.getAttribute('contenteditable') !== 'false';
}

/** Whether an event's target is a part of a trigger that has its own job: a field, or the close icon. */
export function isInControlOf(trigger: Element, target: EventTarget | null): boolean {
  const control = (target as Element | null)?.closest(
    'input, textarea, select, [contenteditable], [data-tk-part="close-icon"]',
  );
  return trigger.contains(control ?? null);
}

/** Whether a click on a trigger belongs to a field in it. A space typed there clicks a button too. */
export function isClickForField(event: MouseEvent, trigger: Element): boolean {
  const focused = focusedElement(trigger);
  const isTyped = !event.detail && trigger.contains(focused) && isInField(focused);
  return isTyped || isInField(event.target);
}
