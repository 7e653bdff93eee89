export { StyledTabsModule } from './styled-tabs-module';
export { Tab } from './tab';
export type { TabItem, TabItemContent } from './tab-item';
export { TabHeader, TabLabel } from './tab-templates';
export { Tabs } from './tabs';

// For the library's other entry points, not for apps.
export { TabOrder as ɵTabOrder } from './tab-order';
export { moveName as ɵmoveName } from './names';
