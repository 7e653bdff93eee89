// How links compare with the URL, for route tabs and the link bar. It is not for apps, and may
// change in any release.
export { closestLink, type Linked, linkOf } from './closest-link';
export { currentUrl, hasNavigated, isShowing, lastNavigation } from './current-url';
