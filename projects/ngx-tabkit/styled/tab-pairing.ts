import type { ɵPairedTab, ɵSeam } from 'ngx-tabkit';
import type { Tab } from './tab';
import type { TabRoster } from './tab-roster';

type Panel = NonNullable<ɵPairedTab['panel']>;

/** Corrects the group's pairing by position: for triggers that `TabOrder` has moved, and for a `shared` panel. */
export class TabPairing {
  /** While there is a shared panel, each of the others with whether it has content. If not, that one serves. */
  #own = new Map<Panel, boolean>();

  constructor(
    private readonly seam: ɵSeam,
    roster: TabRoster<Tab>,
  ) {
    seam.extend({
      pair: (partners, panels) => {
        const shared = panels.find((panel) => panel.shared);
        const own = shared ? panels.filter((panel) => !panel.shared) : [];
        this.#own = new Map(own.map((panel) => [panel, panel.hasContent()]));
        return roster
          .inTriggerOrder(partners)
          .map((panel) => (panel && this.#own.get(panel) === false ? shared : panel));
      },
    });
  }

  /** To be called before the group settles: a check may have filled or emptied a panel. */
  review(): void {
    for (const [panel, hadContent] of this.#own) {
      if (panel.hasContent() !== hadContent) this.seam.partChanged();
    }
  }

  /** To be called after that. A `tk-tab` that the shared panel serves cannot find its trigger itself. */
  nameTriggers(tabs: readonly Tab[]): void {
    if (this.#own.size > 0) {
      tabs.forEach((tab, index) => tab.nameTrigger(this.seam.tabs()[index]?.element));
    }
  }
}
