import { Directive, inject } from '@angular/core';
import { ListLayout } from './measure/list-layout';
import { Scroller } from './scroll/scroller';
import { fitFade } from './theme/fade';
import { themeIndicator } from './theme/theme-indicator';

/** The list in a `Bar`: it scrolls, has the indicator, and is drawn by the theme. */
@Directive({ selector: '[tkTabScroller][tkTabIndicator]', providers: [ListLayout] })
export class BarList extends Scroller {
  constructor() {
    super();
    const layout = inject(ListLayout);
    layout.measures.push(() => fitFade(layout));
    themeIndicator(layout);
  }
}
