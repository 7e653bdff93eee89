import { OPEN, stateOfUnselected } from '../rules/panel-state';
import type { Arrangement } from './arrange';
import type { FocusKeeper } from './focus/focus-keeper';
import type { TabStop } from './focus/tab-stop';
import type { Frame } from './frame';
import type { Extension } from './seam';
import type { PanelView, PairedTab } from './views';

/** Tells each part what to show. */
export class Presenter {
  #panels: Arrangement['panels'] = new Map();
  /** The selected and the pending tab, as the page shows them. */
  #selected: PairedTab | undefined;
  #pending: PairedTab | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly tabStop: TabStop,
    private readonly focus: FocusKeeper,
    private readonly extensions: Iterable<Extension>,
  ) {}

  /** Brings every part up to date. */
  showAll(panels = this.#panels): void {
    const { tabs } = this.frame.openTab;
    const was = this.#selected;
    const now = tabs.find(({ trigger }) => trigger === was?.trigger);
    // A leave animation keeps a removed trigger on the page, where it must not look selected.
    const gone = was && !now ? [was] : [];
    this.#panels = panels;
    // The direction goes by where the two tabs stand now.
    this.#show([...gone, ...tabs], panels.keys(), now ?? was);
  }

  /** Brings up to date just the parts that a switch concerns. */
  showSwitch(): void {
    const { selected, pending } = this.frame.openTab;
    if (selected === this.#selected && pending === this.#pending) return;
    const tabs = [this.#selected, this.#pending, selected, pending].filter((tab) => !!tab);
    this.#show(
      tabs,
      tabs.flatMap(({ panel }) => panel ?? []),
      this.#selected,
    );
  }

  /** @param from The tab that was open, for the direction of the switch. */
  #show(
    tabs: readonly PairedTab[],
    panels: Iterable<PanelView>,
    from: PairedTab | undefined,
  ): void {
    const { group, openTab } = this.frame;
    const { tabStop } = this;
    const wasOpen = this.#selected?.panel;
    const direction = (openTab.selected?.index ?? 0) < (from?.index ?? 0) ? 'backward' : 'forward';
    const orientation = group.orientation();
    const keepAlive = group.keepAlive();
    this.#selected = openTab.selected;
    this.#pending = openTab.pending;

    tabStop.update();
    for (const tab of tabs) {
      tabStop.show(tab.trigger);
      tab.trigger.show({
        tab,
        isSelected: tab === openTab.selected,
        isPending: tab === openTab.pending,
        orientation,
      });
    }
    if (wasOpen && wasOpen !== openTab.selected?.panel) this.focus.leave(wasOpen.element);
    for (const panel of panels) {
      // Read for each panel, since the app's code runs in between and may select again.
      const { selected } = openTab;
      const isSelected = panel === selected?.panel;
      const tab = isSelected ? selected : panel.shared ? undefined : this.#panels.get(panel);
      const state = isSelected ? OPEN : stateOfUnselected(panel, tab, this.extensions);
      panel.show({ state, tab, tabs: openTab.tabs, orientation, direction, keepAlive });
    }
    for (const extension of this.extensions) extension.onShown?.(openTab.selected);
  }
}
