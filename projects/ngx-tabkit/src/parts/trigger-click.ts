import { hasModifierKey } from '@angular/cdk/keycodes';
import { focusedElement, isInField, preventDefault, staysOnPage } from 'ngx-tabkit/private';

/** Whether a click on a trigger asks for its tab. It keeps a link from being followed where it must. */
export function acceptClick(event: MouseEvent, trigger: HTMLElement, isDisabled: boolean): boolean {
  const focused = focusedElement(trigger);
  // A space typed in a field inside a button clicks the button.
  const isTyped = !event.detail && trigger.contains(focused) && isInField(focused);
  // The icon stops its click, but a replay after hydration goes on all the same.
  const isClosing = (event.target as Element).closest('[data-tk-part="close-icon"]');
  if (isTyped || isClosing || isInField(event.target)) return false;

  const isLink = trigger.matches('a[href]');
  if (isLink && hasModifierKey(event as MouseEvent & KeyboardEvent)) return false;
  if (isDisabled || (isLink && staysOnPage(trigger as HTMLAnchorElement))) preventDefault(event);
  return !isDisabled;
}
