import { hasModifierKey } from '@angular/cdk/keycodes';
import { preventDefault } from 'ngx-tabkit/private';
import { isClickForControl } from '../dom/fields';

/** Whether a click on a trigger asks for its tab. It keeps a link from being followed where it must. */
export function acceptClick(event: MouseEvent, trigger: HTMLElement, isDisabled: boolean): boolean {
  // A control may stop its click, but a replay after hydration goes on all the same.
  if (isClickForControl(event, trigger)) return false;
  const isLink = trigger.matches('a[href]');
  if (isLink && !isDisabled && hasModifierKey(event as MouseEvent & KeyboardEvent)) return false;
  if (isDisabled || (isLink && staysOnPage(trigger as HTMLAnchorElement))) preventDefault(event);
  return !isDisabled;
}

/** Whether a link goes to a fragment of this page. Under a `<base>`, only its attribute may say so. */
function staysOnPage(link: HTMLAnchorElement): boolean {
  const page = link.ownerDocument.URL.split('#')[0];
  return link.matches('[href^="#"]') || link.href.startsWith(page + '#');
}
