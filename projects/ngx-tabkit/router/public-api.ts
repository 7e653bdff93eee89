export { TabRoutes } from './routes/tab-routes';
export { TabFragment } from './slot/tab-fragment';
export { TabQueryParam } from './slot/tab-query-param';

// For `ngx-tabkit/nav`, not for apps.
export { closestLink as ɵclosestLink, linkOf as ɵlinkOf } from './routes/closest-link';
export { currentUrl as ɵcurrentUrl } from './url/current-url';
