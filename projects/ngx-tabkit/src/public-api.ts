export {
  injectTabsLabels,
  provideTabsDefaults,
  provideTabsLabels,
  type TabActivation,
  type TabAlign,
  type TabBarPosition,
  type TabOrientation,
  type TabOverflow,
  type TabsDefaults,
  type TabSize,
  type TabsLabels,
  type TabVariant,
} from 'ngx-tabkit/private';
export { TabIdGenerator } from './engine/tab-id-generator';
export { TabAnnounce } from './extras/announce/tab-announce';
export { TabClosable, TabCloseIcon } from './extras/close/tab-closable';
export { TabFreeze } from './extras/freeze/tab-freeze';
export { readTabLabel } from './extras/labels/read-tab-label';
export { TabPreload } from './extras/preload/tab-preload';
export { TabPrintAll } from './extras/print/tab-print-all';
export { provideTabsStorage } from './extras/remember/tab-memory';
export { TabRemember } from './extras/remember/tab-remember';
export { TabReveal } from './extras/reveal/tab-reveal';
export { TabSameHeight } from './extras/same-height/tab-same-height';
export { TabIndicator } from './extras/scroll/tab-indicator';
export { TabScrollButton } from './extras/scroll/tab-scroll-button';
export { injectTabScroller, TabScroller } from './extras/scroll/tab-scroller';
export {
  injectTabGroup,
  TabGroupDirective,
  TabPanel,
  TabTrigger,
} from './parts/group-trigger-panel';
export { panelsAround } from './parts/panels-around';
export { TabContent } from './parts/tab-content';
export { TabGroup } from './parts/tab-group';
export { TabList } from './parts/tab-list';
export type { TabChange, TabChangeReason, TabGroupOverrides, TabGuard } from './rules/types';
export { TabsModule } from './tabs-module';

// For the library's other entry points, not for apps.
export { Announcer as ɵAnnouncer } from './extras/announce/announcer';
export { setHint as ɵsetHint } from './extras/labels/hints';
export { PreparedPanels as ɵPreparedPanels } from './extras/preload/prepared-panels';
export { measureStickyBar as ɵmeasureStickyBar } from './extras/scroll/sticky-bar';
export { originOf as ɵoriginOf } from './dom/event-origin';
export { isClickForControl as ɵisClickForControl } from './dom/fields';
export {
  overflowingAround as ɵoverflowingAround,
  scrollerAround as ɵscrollerAround,
} from './dom/scroller-around';
export type { Extension as ɵExtension, Seam as ɵSeam } from './engine/seam';
export type { PairedTab as ɵPairedTab } from './engine/views';
export { forceStyle as ɵforceStyle, forceStyles as ɵforceStyles } from './parts/force-style';
export { seamOf as ɵseamOf, TAB_PART as ɵTAB_PART } from './parts/group-trigger-panel';
export { injectNearestStrip as ɵinjectNearestStrip } from './extras/scroll/nearest-strip';
export { stacksOf as ɵstacksOf } from './rules/pairing';
