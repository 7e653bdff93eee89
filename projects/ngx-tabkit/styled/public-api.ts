export { StyledTabsModule } from './styled-tabs-module';
export { Tab, TabLabel } from './tab';
export type { TabItem, TabItemContent } from './tab-item';
export { Tabs } from './tabs';
