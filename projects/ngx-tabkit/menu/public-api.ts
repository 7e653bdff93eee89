export { TabMenu } from './tab-menu';
