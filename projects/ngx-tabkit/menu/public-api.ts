export { TabMenu } from './tab-menu';

// For the library's other entry points, not for apps.
export { MenuOverlay as ɵMenuOverlay } from './menu-overlay';
