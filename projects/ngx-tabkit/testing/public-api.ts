export { DocumentTabsHarness, type DocumentTabsHarnessFilters } from './document-tabs-harness';
export { TabGroupHarness, type TabGroupHarnessFilters } from './tab-group-harness';
export { TabHarness, type TabHarnessFilters } from './tab-harness';
export { TabLinkHarness, type TabLinkHarnessFilters } from './tab-link-harness';
export { TabNavHarness, type TabNavHarnessFilters } from './tab-nav-harness';
export { TabPanelHarness, type TabPanelHarnessFilters } from './tab-panel-harness';
