import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { BADGE, nameOf } from './label';

/** What `TabLinkHarness.with` can look for. */
export interface TabLinkHarnessFilters extends BaseHarnessFilters {
  /** The link's label. */
  label?: string | RegExp;
  /** Whether the link is the current one. */
  selected?: boolean;
  /** Whether the link is disabled. */
  disabled?: boolean;
}

/** A `tkTabLink`. */
export class TabLinkHarness extends ComponentHarness {
  static hostSelector = '[data-tk-part="link"]';

  /** Makes a query for the links that match. */
  static with(filters: TabLinkHarnessFilters = {}): HarnessPredicate<TabLinkHarness> {
    return new HarnessPredicate(TabLinkHarness, filters)
      .addOption('label', filters.label, (link, label) =>
        HarnessPredicate.stringMatches(link.getLabel(), label),
      )
      .addOption('selected', filters.selected, async (link, is) => (await link.isSelected()) === is)
      .addOption(
        'disabled',
        filters.disabled,
        async (link, is) => (await link.isDisabled()) === is,
      );
  }

  /** The link's name, without its badge and what is `aria-hidden`, such as icons. */
  async getLabel(): Promise<string> {
    return nameOf(await this.host(), this.documentRootLocatorFactory());
  }

  /** The text of its badge, or `null` without one. */
  async getBadge(): Promise<string | null> {
    return (await this.locatorForOptional(BADGE)())?.text() ?? null;
  }

  /** Whether the link is the current one. */
  async isSelected(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-selected]');
  }

  /** Whether the link is disabled. */
  async isDisabled(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-disabled]');
  }

  /** Clicks the link. As for a user, a disabled one does nothing. */
  async click(): Promise<void> {
    await (await this.host()).click();
  }
}
