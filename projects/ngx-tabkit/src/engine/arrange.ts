import { parentOf } from 'ngx-tabkit/private';
import { pair } from '../rules/pairing';
import type { Extension } from './seam';
import type { PanelView, PartView, PairedTab, TriggerView } from './views';

/** The parts of a group after one pass. */
export interface Arrangement {
  readonly tabs: readonly PairedTab[];
  /** Each panel in order, with its tab. A shared panel has one of its tabs. */
  readonly panels: ReadonlyMap<PanelView, PairedTab | undefined>;
}

/** Makes tabs of parts that are in order. This is the one place that judges whether a tab can be opened. */
export function arrange(
  parts: readonly PartView[],
  leftOut: ReadonlySet<PartView> | undefined,
  extensions: Iterable<Extension>,
): Arrangement {
  const triggers: TriggerView[] = [];
  const panels = new Map<PanelView, PairedTab | undefined>();
  for (const part of parts) {
    if (part.kind === 'trigger') triggers.push(part);
    else panels.set(part, undefined);
  }

  const all = [...panels.keys()];
  let partners: readonly (PanelView | undefined)[] = pair(triggers, all);
  for (const extension of extensions) partners = extension.pair?.(partners, all) ?? partners;
  const isHidden = triggers.map((part) => leftOut?.has(part) || isMarked(part.element, 'hidden'));
  // An app that hides every trigger, as in a wizard, still wants its panels.
  const showsAny = isHidden.includes(false);
  const tabs = triggers.map((trigger, index): PairedTab => {
    const hidden = isHidden[index] && (showsAny || trigger.part.disabled());
    const unfocusable =
      hidden || trigger.element.hasAttribute('disabled') || isMarked(trigger.element, 'inert');
    const disabled = unfocusable || trigger.part.disabled();
    return {
      trigger,
      panel: partners[index],
      index,
      value: trigger.value,
      disabled,
      hidden,
      unfocusable,
    };
  });
  for (const tab of tabs) if (tab.panel) panels.set(tab.panel, tab);
  return { tabs, panels };
}

/** What readers of the records depend on. Not a value that is an object, which a getter may build anew each time. */
export function factsOf({ trigger, panel, disabled, hidden, value }: PairedTab): unknown[] {
  return [trigger, panel, disabled, hidden, Object(value) === value ? undefined : value];
}

/** Whether a trigger has an attribute, or an element between it and its list or group has. */
function isMarked(trigger: Element, attribute: 'hidden' | 'inert'): boolean {
  for (let node: Node | undefined = trigger; node; node = parentOf(node)) {
    // A shadow root has no attributes.
    const element = node as Partial<Element>;
    const part = node !== trigger && element.getAttribute?.('data-tk-part');
    if (part === 'list' || part === 'group') return false;
    if (element.hasAttribute?.(attribute)) return true;
  }
  return false;
}
