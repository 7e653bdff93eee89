import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { TabGroupHarness } from './tab-group-harness';
import { TabHarness, type TabHarnessFilters } from './tab-harness';
import type { TabPanelHarness } from './tab-panel-harness';

/** What `DocumentTabsHarness.with` can look for. */
export interface DocumentTabsHarnessFilters extends BaseHarnessFilters {
  /** The accessible name of the bar. */
  label?: string | RegExp;
}

/** A `tk-document-tabs`. A tab's label is its document's title. */
export class DocumentTabsHarness extends ComponentHarness {
  static hostSelector = 'tk-document-tabs';

  private readonly group = this.locatorFor(TabGroupHarness);

  /** Makes a query for the document tabs that match. */
  static with(filters: DocumentTabsHarnessFilters = {}): HarnessPredicate<DocumentTabsHarness> {
    return new HarnessPredicate(DocumentTabsHarness, filters).addOption(
      'label',
      filters.label,
      async (tabs, label) => HarnessPredicate.stringMatches((await tabs.group()).getLabel(), label),
    );
  }

  /** The tabs that match, without those inside the pages. */
  async getTabs(filters: TabHarnessFilters = {}): Promise<TabHarness[]> {
    return (await this.group()).getTabs(filters);
  }

  /** The tab of the page that is shown, or `null`. */
  async getSelectedTab(): Promise<TabHarness | null> {
    return (await this.group()).getSelectedTab();
  }

  /** The page that is shown, or `null`. It is a loader for that page's harnesses alone. */
  async getSelectedPage(): Promise<TabPanelHarness | null> {
    return (await this.group()).getSelectedPanel();
  }

  /** Clicks the first tab that matches. It throws if there is none, as the methods below do. */
  async selectTab(filters: TabHarnessFilters): Promise<void> {
    await (await this.getTab(filters)).select();
  }

  /** Asks to close the first tab that matches. It throws if that cannot be closed. */
  async closeTab(filters: TabHarnessFilters): Promise<void> {
    await (await this.getTab(filters)).close();
  }

  /** Whether the first tab that matches has the mark of unsaved changes. */
  async isDirty(filters: TabHarnessFilters): Promise<boolean> {
    return (await (await this.getTab(filters)).host()).matchesSelector('[data-dirty]');
  }

  /** Opens the context menu of the first tab that matches, and clicks the item with this text. */
  async clickMenuItem(filters: TabHarnessFilters, text: string | RegExp): Promise<void> {
    await (await (await this.getTab(filters)).host()).rightClick(0, 0);
    for (const item of await this.documentRootLocatorFactory().locatorForAll(
      'tk-document-menu button',
    )()) {
      if (await HarnessPredicate.stringMatches(item.text(), text)) return item.click();
    }
    throw new Error(
      `The tab's context menu has no item ${text}. Pass the item's whole text, or a regular expression.`,
    );
  }

  private async getTab(filters: TabHarnessFilters): Promise<TabHarness> {
    const [tab] = await this.getTabs(filters);
    if (!tab) {
      throw new Error(
        `There is no ${TabHarness.with(filters).getDescription()}. getTabs() lists the tabs.`,
      );
    }
    return tab;
  }
}
