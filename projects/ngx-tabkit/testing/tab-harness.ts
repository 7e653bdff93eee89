import {
  type BaseHarnessFilters,
  ComponentHarness,
  HarnessPredicate,
  TestKey,
} from '@angular/cdk/testing';
import { BADGE, byId, nameOf } from './label';
import { TabPanelHarness } from './tab-panel-harness';

/** What `TabHarness.with` can look for. */
export interface TabHarnessFilters extends BaseHarnessFilters {
  /** The tab's label. */
  label?: string | RegExp;
  /** Whether the tab is selected. */
  selected?: boolean;
  /** Whether the tab is disabled. */
  disabled?: boolean;
  /** Whether the tab is marked as having errors. */
  invalid?: boolean;
}

/** A tab, by its trigger. */
export class TabHarness extends ComponentHarness {
  static hostSelector = '[data-tk-part="trigger"]';

  /** Makes a query for the tabs that match. */
  static with(filters: TabHarnessFilters = {}): HarnessPredicate<TabHarness> {
    return new HarnessPredicate(TabHarness, filters)
      .addOption('label', filters.label, (tab, label) =>
        HarnessPredicate.stringMatches(tab.getLabel(), label),
      )
      .addOption('selected', filters.selected, async (tab, is) => (await tab.isSelected()) === is)
      .addOption('invalid', filters.invalid, async (tab, is) => (await tab.isInvalid()) === is)
      .addOption('disabled', filters.disabled, async (tab, is) => (await tab.isDisabled()) === is);
  }

  /** The tab's name, without its badge and what is `aria-hidden`, such as icons. */
  async getLabel(): Promise<string> {
    return nameOf(await this.host(), this.documentRootLocatorFactory());
  }

  /** The text of its badge, or `null` without one. */
  async getBadge(): Promise<string | null> {
    return (await this.locatorForOptional(BADGE)())?.text() ?? null;
  }

  /** Whether the tab is marked as having errors. */
  isInvalid(): Promise<boolean> {
    return this.has('data-invalid');
  }

  /** Whether the tab is selected. */
  isSelected(): Promise<boolean> {
    return this.has('data-selected');
  }

  /** Whether the tab is disabled. */
  isDisabled(): Promise<boolean> {
    return this.has('data-disabled');
  }

  /** Whether the tab waits for a guard's answer. */
  isPending(): Promise<boolean> {
    return this.has('data-pending');
  }

  /** Clicks the tab. As for a user, a disabled tab or a guard may keep it closed. */
  async select(): Promise<void> {
    await (await this.host()).click();
  }

  /** Asks to close the tab, by the Delete key. It throws if the tab cannot be closed. */
  async close(): Promise<void> {
    const host = await this.host();
    if (!(await host.getAttribute('aria-keyshortcuts'))?.includes('Delete')) {
      throw new Error(
        `The tab "${await this.getLabel()}" cannot be closed. Check that it is closable and enabled.`,
      );
    }
    await host.sendKeys(TestKey.DELETE);
  }

  /** The tab's panel, selected or not. */
  async getPanel(): Promise<TabPanelHarness> {
    const selector = byId((await (await this.host()).getAttribute('aria-controls')) ?? '');
    return this.documentRootLocatorFactory().locatorFor(TabPanelHarness.with({ selector }))();
  }

  private async has(attribute: string): Promise<boolean> {
    return (await (await this.host()).getAttribute(attribute)) !== null;
  }
}
