export { TabFragment } from './tab-fragment';
export { TabQueryParam } from './tab-query-param';
export { TabRoutes } from './tab-routes';
