import { Directive, inject } from '@angular/core';
import { fitFade, ListLayout, Scroller, themeIndicator } from 'ngx-tabkit/private/bar';
import { supportStickyBar } from './sticky';

/** The list of `tk-tabs`: it scrolls, has the indicator, and may be in a sticky bar. */
@Directive({ selector: '[tkTabScroller][tkTabIndicator]', providers: [ListLayout] })
export class BarList extends Scroller {
  constructor() {
    super();
    const layout = inject(ListLayout);
    fitFade(layout);
    themeIndicator(layout);
    supportStickyBar(layout);
  }
}
