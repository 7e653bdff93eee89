import { pair } from '../rules/pairing';
import type { PanelView, PartView, Tab, TriggerView } from './views';

/** The parts of a group after one pass. */
export interface Arrangement {
  readonly tabs: readonly Tab[];
  /** Each panel in order, with its tab. A shared panel has one of its tabs. */
  readonly panels: ReadonlyMap<PanelView, Tab | undefined>;
}

/** Makes tabs of parts that are in order. */
export function arrange(parts: readonly PartView[]): Arrangement {
  const triggers: TriggerView[] = [];
  const panels = new Map<PanelView, Tab | undefined>();
  for (const part of parts) {
    if (part.kind === 'trigger') triggers.push(part);
    else panels.set(part, undefined);
  }

  const partners = pair(triggers, [...panels.keys()]);
  const tabs = triggers.map((trigger, index): Tab => {
    const { value, disabled } = trigger;
    return { trigger, panel: partners[index], index, value, disabled };
  });
  for (const tab of tabs) if (tab.panel) panels.set(tab.panel, tab);
  return { tabs, panels };
}
