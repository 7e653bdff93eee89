import { pair } from '../rules/pairing';
import { mapKey } from '../rules/tab-record';
import type { Arrangement } from './arrange';
import type { Frame } from './frame';
import type { PartView } from './views';

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

const created = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** The directives that go on a group. Angular ignores the attribute of one that is not imported. */
const DIRECTIVES = {
  tkTabAnnounce: 'ngx-tabkit',
  tkTabFreeze: 'ngx-tabkit',
  tkTabPreload: 'ngx-tabkit',
  tkTabPrintAll: 'ngx-tabkit',
  tkTabRemember: 'ngx-tabkit',
  tkTabReveal: 'ngx-tabkit',
  tkTabSameHeight: 'ngx-tabkit',
  tkTabSlide: 'ngx-tabkit/motion',
  tkTabSwipe: 'ngx-tabkit/motion',
  tkTabReorder: 'ngx-tabkit/reorder',
  tkTabFragment: 'ngx-tabkit/router',
  tkTabQueryParam: 'ngx-tabkit/router',
  tkTabRoutes: 'ngx-tabkit/router',
};

/** Notes that the directive of an attribute has been created for a group. */
export function noteDirective(group: object, attribute: string): void {
  created.set(group, (created.get(group) ?? new Set<string>()).add(attribute));
}

/** Warns of each kind of mistake once per group. */
export function warnOfMistakes(
  frame: Frame,
  { tabs, panels }: Arrangement,
  isBrowser: boolean,
): void {
  const group = frame.element;
  const list = frame.list();
  const given = warned.get(group) ?? new Set<string>();
  warned.set(group, given);
  const warn = (element: HTMLElement | undefined, message: string): void => {
    if (!element || given.has(message)) return;
    given.add(message);
    console.warn(`ngx-tabkit: ${message}`, ...(isBrowser ? [element] : []));
  };

  const paired = new Set(
    pair(
      tabs.map(({ trigger }) => trigger),
      [...panels.keys()],
    ),
  );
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
    [...panels.keys()].find((panel) => !panel.shared && !paired.has(panel) && !panels.get(panel))
      ?.element,
    'A tkTabPanel has no trigger. Add a tkTabTrigger with its value or at its position.',
  );
  for (const [attribute, entryPoint] of Object.entries(DIRECTIVES)) {
    warn(
      group.hasAttribute(attribute) && !created.get(frame.group)?.has(attribute)
        ? group
        : undefined,
      `${attribute} does nothing, because its directive is not imported. Add ${attribute.slice(2)} from '${entryPoint}' to the component's imports.`,
    );
  }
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
