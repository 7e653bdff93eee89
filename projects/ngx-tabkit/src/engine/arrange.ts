import { isMarked } from 'ngx-tabkit/private';
import { pair } from '../rules/pairing';
import type { PanelView, PartView, Tab, TriggerView } from './views';

/** The parts of a group after one pass. */
export interface Arrangement {
  readonly tabs: readonly Tab[];
  /** Each panel in order, with its tab. A shared panel has one of its tabs. */
  readonly panels: ReadonlyMap<PanelView, Tab | undefined>;
}

/** Makes tabs of parts that are in order. */
export function arrange(
  parts: readonly PartView[],
  leftOut: ReadonlySet<PartView> | undefined,
): Arrangement {
  const triggers: TriggerView[] = [];
  const panels = new Map<PanelView, Tab | undefined>();
  for (const part of parts) {
    if (part.kind === 'trigger') triggers.push(part);
    else panels.set(part, undefined);
  }

  const partners = pair(triggers, [...panels.keys()]);
  const isHidden = triggers.map((part) => leftOut?.has(part) || isMarked(part.element, 'hidden'));
  // An app that hides every trigger, as in a wizard, still wants its panels.
  const showsAny = isHidden.includes(false);
  const tabs = triggers.map((trigger, index): Tab => {
    const hidden = isHidden[index] && (showsAny || trigger.disabled);
    const barred =
      hidden || trigger.element.hasAttribute('disabled') || isMarked(trigger.element, 'inert');
    const disabled = barred || trigger.disabled;
    return {
      trigger,
      panel: partners[index],
      index,
      value: trigger.value,
      disabled,
      hidden,
      barred,
    };
  });
  for (const tab of tabs) if (tab.panel) panels.set(tab.panel, tab);
  return { tabs, panels };
}
