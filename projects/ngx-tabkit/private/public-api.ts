// What the library's entry points share. It is not for apps, and may change in any release.
export {
  injectCanObserve,
  injectHasLayout,
  injectIsBrowser,
  injectIsInFieldset,
  injectListen,
  type Listen,
} from './angular/browser';
export { misplaced, oneOf } from './angular/mistakes';
export {
  haveSameItems,
  injectStrip,
  listSignal,
  PINNED_TABS,
  PROVIDED_STRIP,
  provideStrip,
  type Strip,
  type StripTab,
} from './angular/strip';
export { StyleLoader } from './angular/style-loader';
export { findByKey, KEY_IN_URL, keyOf } from './angular/tab-key';
export { SharedAttribute, writeAttribute } from './dom/attributes';
export { inDocumentOrder } from './dom/document-order';
export { isPressedByKey, listen, pressByKey, preventDefault } from './dom/events';
export { focusedElement } from './dom/focus';
export { runsBackwards } from './dom/direction';
export { ancestorsOf, containsDeep, isElement, parentOf, pathOf } from './dom/tree';
export {
  provideTabsDefaults,
  type TabActivation,
  type TabAlign,
  type TabBarPosition,
  type TabOrientation,
  type TabOverflow,
  TABS_DEFAULTS,
  type TabsDefaults,
  type TabSize,
  type TabVariant,
} from './settings/defaults';
export { injectStorage, type TabStorage, TABS_STORAGE, unlessBlocked } from './settings/storage';
export {
  type DocumentTabsLabels,
  injectTabsLabels,
  provideTabsLabels,
  type TabsLabels,
} from './settings/labels';
