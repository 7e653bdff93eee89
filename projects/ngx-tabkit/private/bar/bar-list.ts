import { Directive, inject } from '@angular/core';
import { Indicator } from './indicator';
import { ListLayout } from './measure/list-layout';
import { Scroller } from './scroll/scroller';
import { themeIndicator } from './theme/theme-indicator';
import { themeScroller } from './theme/theme-scroller';

/** The list in a `Bar`: it scrolls, has the indicator, and is drawn by the theme. */
@Directive({ selector: '[tkTabScroller][tkTabIndicator]', providers: [ListLayout] })
export class BarList extends Scroller {
  constructor() {
    super();
    const layout = inject(ListLayout);
    themeScroller(layout);
    themeIndicator(new Indicator(layout));
  }
}
