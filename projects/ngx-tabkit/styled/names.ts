// The app names a component's host, but an element inside it needs the name. Names are attributes
// rather than inputs, so that `[attr.aria-label]` and `i18n-aria-label` work too.
import { writeAttribute } from 'ngx-tabkit/private';

const NAMING = ['aria-label', 'aria-labelledby'];

/** Stands on the host for a name that has moved. It names nothing, and a binding can remove it. */
const MOVED = ' ';

/** Moves a group's name to its list. `moved` holds the attributes that it has moved so far. */
export function moveName(group: Element, list: Element, moved: Set<string>): void {
  for (const name of NAMING) {
    const value = group.getAttribute(name);
    if (value === MOVED || (value === null && !moved.delete(name))) continue;
    writeAttribute(list, name, value);
    if (value === null) continue;
    group.setAttribute(name, MOVED);
    moved.add(name);
  }
}

/** Gives a panel's name to its trigger. `copied` holds the attributes that it has given so far. */
export function copyName(panel: Element, trigger: Element, copied: Set<string>): void {
  for (const name of NAMING) {
    const value = panel.getAttribute(name);
    // The group labels a panel by its trigger, unless the app has named another element.
    if (value && (name === 'aria-label' || value !== trigger.id)) {
      writeAttribute(trigger, name, value + badgeFor(name, trigger));
      copied.add(name);
    } else if (copied.delete(name)) {
      trigger.removeAttribute(name);
      if (name === 'aria-labelledby') panel.setAttribute(name, trigger.id);
    }
  }
}

/** A name from an attribute replaces the trigger's content, so the badge is added to it: its text, or its id. */
function badgeFor(name: string, trigger: Element): string {
  const badge = trigger.querySelector('[data-tk-part="badge"]');
  if (!badge) return '';
  return ` ${name === 'aria-label' ? badge.textContent.trim() : (badge.id ||= `${trigger.id}-badge`)}`;
}
