export { TabRoutes } from './routes/tab-routes';
export { TabFragment } from './slot/tab-fragment';
export { TabQueryParam } from './slot/tab-query-param';
