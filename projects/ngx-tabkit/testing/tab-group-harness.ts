import {
  type BaseHarnessFilters,
  ComponentHarness,
  HarnessPredicate,
  type LocatorFnResult,
} from '@angular/cdk/testing';
import { nameOf } from './label';
import { TabHarness, type TabHarnessFilters } from './tab-harness';
import type { TabPanelHarness } from './tab-panel-harness';

/** What `TabGroupHarness.with` can look for. */
export interface TabGroupHarnessFilters extends BaseHarnessFilters {
  /** The accessible name of the group's list. */
  label?: string | RegExp;
  /** The label of the selected tab. */
  selectedTabLabel?: string | RegExp;
}

/** A group of any kind: `tk-tab-group`, `tkTabGroup` or `tk-tabs`. */
export class TabGroupHarness extends ComponentHarness {
  static hostSelector = '[data-tk-part="group"]';

  /** Makes a query for the groups that match. */
  static with(filters: TabGroupHarnessFilters = {}): HarnessPredicate<TabGroupHarness> {
    return new HarnessPredicate(TabGroupHarness, filters)
      .addOption('label', filters.label, (group, label) =>
        HarnessPredicate.stringMatches(group.getLabel(), label),
      )
      .addOption('selectedTabLabel', filters.selectedTabLabel, async (group, label) =>
        HarnessPredicate.stringMatches((await group.getSelectedTab())?.getLabel() ?? null, label),
      );
  }

  /** The accessible name of the group's list. */
  async getLabel(): Promise<string> {
    // The list of a link bar has no role.
    const [list] = await this.own('[data-tk-part="list"][role]');
    return list ? nameOf(list, this.documentRootLocatorFactory()) : '';
  }

  /** The group's own tabs that match, without those of nested groups. */
  async getTabs(filters: TabHarnessFilters = {}): Promise<TabHarness[]> {
    return this.own(TabHarness.with(filters));
  }

  /** The selected tab, or `null`. */
  async getSelectedTab(): Promise<TabHarness | null> {
    return (await this.getTabs({ selected: true }))[0] ?? null;
  }

  /** The selected panel, or `null`. */
  async getSelectedPanel(): Promise<TabPanelHarness | null> {
    return (await this.getSelectedTab())?.getPanel() ?? null;
  }

  /** Clicks the first tab that matches. It throws if there is none. */
  async selectTab(filters: TabHarnessFilters): Promise<void> {
    const [tab] = await this.getTabs(filters);
    if (!tab) {
      throw new Error(
        `The group has no ${TabHarness.with(filters).getDescription()}. getTabs() lists its tabs.`,
      );
    }
    await tab.select();
  }

  private async own<Q extends string | HarnessPredicate<TabHarness>>(
    query: Q,
  ): Promise<LocatorFnResult<[Q]>[]> {
    const found = await this.locatorForAll(TabGroupHarness, query)();
    const own: unknown[] = [];
    for (let index = 0; index < found.length; index++) {
      const next: unknown = found[index];
      // The results are in document order, so a nested group is followed by all that it holds.
      if (next instanceof TabGroupHarness) {
        index += (await next.locatorForAll(TabGroupHarness, query)()).length;
      } else {
        own.push(next);
      }
    }
    return own as LocatorFnResult<[Q]>[];
  }
}
