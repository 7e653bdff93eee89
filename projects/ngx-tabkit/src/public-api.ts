export { provideTabsDefaults, type TabsDefaults } from './core/defaults';
export { injectTabGroup } from './core/inject-tab-group';
export { injectTabsLabels, provideTabsLabels, type TabsLabels } from './core/labels';
export { TabContent } from './core/tab-content';
export { TabGroup, TabGroupDirective } from './core/tab-group';
export { TabIdGenerator } from './core/tab-id-generator';
export { TabList } from './core/tab-list';
export { panelsAround, TabPanel } from './core/tab-panel';
export { TabTrigger } from './core/tab-trigger';
export type {
  TabActivation,
  TabChange,
  TabChangeReason,
  TabGroupOverrides,
  TabGuard,
  TabOrientation,
} from './core/types';
export { readTabLabel } from './extras/read-tab-label';
export { TabClosable, TabCloseIcon } from './extras/tab-closable';
export { TabIndicator } from './extras/tab-indicator';
export { TabPrintAll } from './extras/tab-print-all';
export { TabReveal } from './extras/tab-reveal';
export { TabScrollButton } from './extras/tab-scroll-button';
export { injectTabScroller, TabScroller } from './extras/tab-scroller';
export { TabsModule } from './tabs-module';
