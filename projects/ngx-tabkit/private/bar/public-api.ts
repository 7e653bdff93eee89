// The bar, below the ready-made tabs and the link bar. It is not for apps, and may change in any
// release. What apps may use of it, they import from `ngx-tabkit`.
export { Bar } from './bar';
export { Button } from './button';
export { injectLooks } from './looks';
export { ListLayout } from './measure/list-layout';
export { injectScroller, injectShowTab, Scroller } from './scroll/scroller';
export { TabScrollButton } from './scroll/tab-scroll-button';
export { TabIndicator } from './tab-indicator';
export { confine } from './theme/confine';
