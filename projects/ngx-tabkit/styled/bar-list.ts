import { Directive, inject } from '@angular/core';
import { ɵmeasureStickyBar } from 'ngx-tabkit';
import { fitFade, ListLayout, Scroller, themeIndicator } from 'ngx-tabkit/private/bar';

/** The list of `tk-tabs`: it scrolls, has the indicator, and may be in a sticky bar. */
@Directive({ selector: '[tkTabScroller][tkTabIndicator]', providers: [ListLayout] })
export class BarList extends Scroller {
  constructor() {
    super();
    const layout = inject(ListLayout);
    fitFade(layout);
    themeIndicator(layout);
    ɵmeasureStickyBar(layout);
  }
}
