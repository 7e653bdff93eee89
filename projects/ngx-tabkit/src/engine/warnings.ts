import { mapKey } from '../rules/tab-record';
import type { Arrangement } from './arrange';
import type { PartView } from './views';

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Warns of each kind of mistake once per group. */
export function warnOfMistakes(
  group: HTMLElement,
  list: HTMLElement | undefined,
  { tabs, panels }: Arrangement,
  isBrowser: boolean,
): void {
  const given = warned.get(group) ?? new Set<string>();
  warned.set(group, given);
  const warn = (element: HTMLElement | undefined, message: string): void => {
    if (!element || given.has(message)) return;
    given.add(message);
    console.warn(`ngx-tabkit: ${message}`, ...(isBrowser ? [element] : []));
  };

  const naming = ['aria-label', 'aria-labelledby', 'title'];
  warn(
    naming.some((name) => list?.getAttribute(name)?.trim()) ? undefined : list,
    'A tkTabList has no accessible name. Give it aria-label or aria-labelledby.',
  );
  warn(
    isBrowser ? tabs.map(({ trigger }) => trigger.element).find(isOutside(list)) : undefined,
    'A tkTabTrigger is outside the tkTabList, where the keys do not work. Move it in.',
  );
  warn(
    firstRepeat(tabs.map(({ trigger }) => trigger)) ?? firstRepeat([...panels.keys()]),
    'A value is repeated in this group. Give each tab a value of its own.',
  );
  warn(
    tabs.find(({ panel }) => !panel)?.trigger.element,
    'A tkTabTrigger has no panel. Add a tkTabPanel with its value, at its position, or shared.',
  );
  warn(
    [...panels].find(([panel, tab]) => !panel.shared && !tab)?.[0].element,
    'A tkTabPanel has no trigger. Add a tkTabTrigger with its value or at its position.',
  );
}

/** A trigger in another tree may be slotted into the list, or not be projected yet. */
function isOutside(list: HTMLElement | undefined): (trigger: HTMLElement) => boolean {
  const root = list?.getRootNode();
  return (trigger) => trigger.getRootNode() === root && !trigger.closest('[role="tablist"]');
}

function firstRepeat(parts: readonly PartView[]): HTMLElement | undefined {
  const seen = new Set<unknown>();
  return parts.find((part) => {
    const key = mapKey(part.value ?? part);
    return seen.has(key) || !seen.add(key);
  })?.element;
}
