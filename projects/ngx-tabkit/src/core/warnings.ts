import type { GroupState } from './group-state';
import { mapKey } from './pairing';
import type { Tab } from './selector';
import type { TabPanel } from './tab-panel';

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Warns of each kind of mistake once per group. */
export function warnOfMistakes<T>(
  { list, isBrowser, element: group }: GroupState<T>,
  tabs: readonly Tab<T>[],
  panels: readonly TabPanel<T>[],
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
    firstRepeat(tabs.map(({ trigger }) => trigger)) ?? firstRepeat(panels),
    'A value is repeated in this group. Give each tab a value of its own.',
  );
  warn(
    tabs.find(({ trigger }) => !trigger.panel())?.trigger.element,
    'A tkTabTrigger has no panel. Add a tkTabPanel with its value, at its position, or shared.',
  );
  warn(
    panels.find((panel) => !panel.shared() && !panel.owner)?.element,
    'A tkTabPanel has no trigger. Add a tkTabTrigger with its value or at its position.',
  );
}

/** A trigger in another tree may be slotted into the list, or not be projected yet. */
function isOutside(list: HTMLElement | undefined): (trigger: HTMLElement) => boolean {
  const root = list?.getRootNode();
  return (trigger) => trigger.getRootNode() === root && !trigger.closest('[role="tablist"]');
}

function firstRepeat(
  parts: readonly { value(): unknown; element: HTMLElement }[],
): HTMLElement | undefined {
  const seen = new Set<unknown>();
  return parts.find((part) => {
    const key = mapKey(part.value() ?? part);
    return seen.has(key) || !seen.add(key);
  })?.element;
}

/** Makes an input transform that falls back on a value it does not know. */
export function oneOf<V extends string>(
  name: string,
  known: readonly V[],
  fallback: V,
): (value: V | undefined) => V {
  return (value) => {
    if (known.includes(value as V)) return value as V;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && (value ?? undefined) !== undefined) {
      console.warn(`ngx-tabkit: Unknown ${name} "${value}". Use "${known.join('" or "')}".`);
    }
    return fallback;
  };
}
