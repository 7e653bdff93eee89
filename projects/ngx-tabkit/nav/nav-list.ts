import { Directive, inject } from '@angular/core';
import { fitFade, ListLayout, Scroller, themeIndicator } from 'ngx-tabkit/private/bar';

/** The list of `tk-tab-nav`: it scrolls, has the indicator, and is drawn by the theme. */
@Directive({ selector: '[tkTabScroller][tkTabIndicator]', providers: [ListLayout] })
export class NavList extends Scroller {
  constructor() {
    super();
    const layout = inject(ListLayout);
    fitFade(layout);
    themeIndicator(layout);
  }
}
