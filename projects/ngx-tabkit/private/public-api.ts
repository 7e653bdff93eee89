// What the library's entry points share. It is not for apps, and may change in any release.
export { injectIsInFieldset } from './angular/in-fieldset';
export { listSignal } from './angular/list-signal';
export { injectListen, type Listen } from './angular/listen';
export { misplaced } from './angular/misplaced';
export { NAMED_IN_URL } from './angular/named-in-url';
export { oneOf } from './angular/one-of';
export { injectIsBrowser } from './angular/platform';
export {
  declareGroupClass,
  injectStrip,
  provideStrip,
  type Strip,
  type StripTab,
} from './angular/strip';
export { runsBackwards } from './dom/direction';
export { inDocumentOrder } from './dom/document-order';
export { isPressedByKey, isReplayed, pressByKey, preventDefault } from './dom/events';
export { isClickForField, isInControlOf, isInField } from './dom/fields';
export { focusedElement } from './dom/focus';
export { scrollerAround } from './dom/scroller-around';
export { isDisabled, keyOf, namedTab, usableTabs } from './dom/tab-names';
export { ancestorsOf, holds, parentOf } from './dom/tree';
export { isMarked } from './dom/visibility';
export { writeAttribute } from './dom/write-attribute';
export {
  provideTabsDefaults,
  type TabActivation,
  type TabOrientation,
  TABS_DEFAULTS,
  type TabsDefaults,
} from './settings/defaults';
export { injectTabsLabels, provideTabsLabels, type TabsLabels } from './settings/labels';
