import { OPEN, type PanelState, stateOfUnselected } from '../rules/panel-state';
import type { Arrangement } from './arrange';
import type { FocusKeeper } from './focus/focus-keeper';
import type { TabStop } from './focus/tab-stop';
import type { OpenTab } from './open-tab';
import type { Extension } from './seam';
import type { GroupView, PanelView, PairedTab } from './views';

/** Tells each part what to show. */
export class Presenter {
  #panels: Arrangement['panels'] = new Map();
  /** The selected and the pending tab, as the page shows them. */
  #selected: PairedTab | undefined;
  #pending: PairedTab | undefined;

  constructor(
    private readonly group: GroupView,
    private readonly openTab: OpenTab,
    private readonly tabStop: TabStop,
    private readonly focus: FocusKeeper,
    private readonly extensions: Iterable<Extension>,
  ) {}

  /** Brings every part up to date. */
  showAll(panels = this.#panels): void {
    const { tabs } = this.openTab;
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
    const { selected, pending } = this.openTab;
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
    const group = this.group;
    const openTab = this.openTab;
    const tabStop = this.tabStop;
    const wasOpen = this.#selected?.panel;
    const direction = (openTab.selected?.index ?? 0) < (from?.index ?? 0) ? 'backward' : 'forward';
    const orientation = group.orientation();
    const keepAlive = group.keepAlive();
    this.#selected = openTab.selected;
    this.#pending = openTab.pending;

    tabStop.update();
    for (const tab of tabs) {
      tab.trigger.show({
        tab,
        isSelected: tab === openTab.selected,
        isPending: tab === openTab.pending,
        isTabStop: tabStop.isAt(tab.trigger),
        orientation,
      });
    }
    if (wasOpen && wasOpen !== openTab.selected?.panel) this.focus.leave(wasOpen.element);
    for (const panel of panels) {
      // Read for each panel, since the app's code runs in between and may select again.
      const { selected } = openTab;
      const isSelected = panel === selected?.panel;
      const tab = isSelected ? selected : panel.shared ? undefined : this.#panels.get(panel);
      const state = isSelected ? OPEN : this.#stateOf(panel, tab);
      panel.show({ state, tab, tabs: openTab.tabs, orientation, direction, keepAlive });
    }
    for (const extension of this.extensions) extension.onShown?.(openTab.selected);
  }

  #stateOf(
    { state, hasBeenOpen, shared, element }: PanelView,
    tab: PairedTab | undefined,
  ): PanelState {
    return stateOfUnselected(
      { tab, was: state?.is, hasBeenOpen, shared, element },
      this.extensions,
    );
  }
}
