import {
  type BaseHarnessFilters,
  ContentContainerComponentHarness,
  HarnessPredicate,
} from '@angular/cdk/testing';
import { nameOf } from './label';

/** What `TabPanelHarness.with` can look for. */
export interface TabPanelHarnessFilters extends BaseHarnessFilters {
  /** The label of the panel's tab. */
  label?: string | RegExp;
  /** Whether the panel is selected. */
  selected?: boolean;
}

/** A `tkTabPanel` or a `tk-tab`. It is also a loader for the harnesses of its content. */
export class TabPanelHarness extends ContentContainerComponentHarness {
  static hostSelector = '[data-tk-part="panel"]';

  /** Makes a query for the panels that match. */
  static with(filters: TabPanelHarnessFilters = {}): HarnessPredicate<TabPanelHarness> {
    return new HarnessPredicate(TabPanelHarness, filters)
      .addOption('label', filters.label, (panel, label) =>
        HarnessPredicate.stringMatches(panel.getLabel(), label),
      )
      .addOption(
        'selected',
        filters.selected,
        async (panel, is) => (await panel.isSelected()) === is,
      );
  }

  /** The label of the panel's tab. */
  async getLabel(): Promise<string> {
    return nameOf(await this.host(), this.documentRootLocatorFactory());
  }

  /** The text of the panel's content. */
  async getText(): Promise<string> {
    return (await this.host()).text();
  }

  /** Whether the panel is selected. */
  async isSelected(): Promise<boolean> {
    return (await (await this.host()).getAttribute('data-selected')) !== null;
  }
}
