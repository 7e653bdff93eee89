// The bar, below the ready-made tabs and the link bar. It is not for apps, and may change in any
// release. What apps may use of it, they import from `ngx-tabkit`.
export { Button } from './button';
export { injectLooks } from './looks';
export { boxIn } from './measure/box-in';
export { ListLayout } from './measure/list-layout';
export { ScrollButton } from './scroll/scroll-button';
export { Scroller } from './scroll/scroller';
export { injectControl, leaveStripOnDestroy, scrollingOf } from './scroll/scrolling';
export { confine } from './theme/confine';
export { fitFade } from './theme/fade';
export { themeIndicator } from './theme/theme-indicator';
