import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { nameOf } from './label';
import { TabLinkHarness, type TabLinkHarnessFilters } from './tab-link-harness';

/** What `TabNavHarness.with` can look for. */
export interface TabNavHarnessFilters extends BaseHarnessFilters {
  /** The accessible name of the bar. */
  label?: string | RegExp;
}

/** A `tk-tab-nav`. */
export class TabNavHarness extends ComponentHarness {
  static hostSelector = '[data-tk-part="nav"]';

  /** Makes a query for the bars that match. */
  static with(filters: TabNavHarnessFilters = {}): HarnessPredicate<TabNavHarness> {
    return new HarnessPredicate(TabNavHarness, filters).addOption(
      'label',
      filters.label,
      (nav, label) => HarnessPredicate.stringMatches(nav.getLabel(), label),
    );
  }

  /** The accessible name of the bar. */
  async getLabel(): Promise<string> {
    return nameOf(await this.host(), this.documentRootLocatorFactory());
  }

  /** The links that match. */
  getLinks(filters: TabLinkHarnessFilters = {}): Promise<TabLinkHarness[]> {
    return this.locatorForAll(TabLinkHarness.with(filters))();
  }

  /** The current link, or `null`. */
  async getSelectedLink(): Promise<TabLinkHarness | null> {
    return (await this.getLinks({ selected: true }))[0] ?? null;
  }

  /** Clicks the first link that matches. It throws if there is none. */
  async clickLink(filters: TabLinkHarnessFilters): Promise<void> {
    const [link] = await this.getLinks(filters);
    if (!link) {
      throw new Error(
        `The bar has no ${TabLinkHarness.with(filters).getDescription()}. getLinks() lists its links.`,
      );
    }
    await link.click();
  }
}
