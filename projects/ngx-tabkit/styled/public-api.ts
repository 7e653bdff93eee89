export { StyledTabsModule } from './styled-tabs-module';
export { Tab } from './tab';
export type { TabItem, TabItemContent } from './tab-item';
export { TabHeader, TabLabel } from './tab-templates';
export { Tabs } from './tabs';

// For `ngx-tabkit/nav`, not for apps.
export { Bar as ɵBar } from './bar';
export { injectLooks as ɵinjectLooks } from './looks';
