import type { ɵPairedTab, ɵSeam } from 'ngx-tabkit';
import type { Tab } from './tab';

type Panel = NonNullable<ɵPairedTab['panel']>;

/**
 * Gives each trigger the `tk-tab` that it was drawn for, or the `shared` panel if that is empty. Call the
 * function that it returns before the group settles: a check may have filled or emptied a panel.
 */
export function pairTabs(seam: ɵSeam, tabs: () => readonly Tab[]): () => void {
  /** Each panel with whether it had content. It matters only while there is a shared one. */
  let hadContent = new Map<Panel | undefined, boolean>();
  seam.extend({
    pair: (partners, panels) => {
      const shared = panels.find((panel) => panel.shared);
      const byPart = new Map(panels.map((panel) => [panel.part, panel]));
      hadContent = new Map(shared && panels.map((panel) => [panel, panel.hasContent()]));
      return partners.map((partner, index) => {
        const own = byPart.get(tabs()[index]) ?? partner;
        return hadContent.get(own) === false ? shared : own;
      });
    },
  });
  return () => {
    for (const [panel, had] of hadContent) if (panel?.hasContent() !== had) seam.partChanged();
  };
}
