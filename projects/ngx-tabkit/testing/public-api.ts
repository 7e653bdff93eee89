export { TabGroupHarness, type TabGroupHarnessFilters } from './tab-group-harness';
export { TabHarness, type TabHarnessFilters } from './tab-harness';
export { TabPanelHarness, type TabPanelHarnessFilters } from './tab-panel-harness';
