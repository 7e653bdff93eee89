export { TabLink } from './tab-link';
export { TabNav } from './tab-nav';
export { TabNavModule } from './tab-nav-module';
