// What the library's entry points share. It is not for apps, and may change in any release.
export { Announcer } from './angular/announcer';
export { injectAttempt } from './angular/attempt';
export { injectIsInFieldset } from './angular/in-fieldset';
export { injectListen, type Listen } from './angular/listen';
export { oneOf } from './angular/one-of';
export { injectIsBrowser } from './angular/platform';
export { Attributes } from './dom/attributes';
export { runsBackwards } from './dom/direction';
export { inDocumentOrder } from './dom/document-order';
export { isPressedByKey, pressByKey, preventDefault } from './dom/events';
export { isClickForField, isInControlOf, isInField } from './dom/fields';
export { focusedElement } from './dom/focus';
export { forceStyle } from './dom/force-style';
export { setHint } from './dom/hints';
export { bringIntoSight } from './dom/into-sight';
export { staysOnPage } from './dom/links';
export { holds, parentOf } from './dom/tree';
export { isHiddenIn, isMarked } from './dom/visibility';
