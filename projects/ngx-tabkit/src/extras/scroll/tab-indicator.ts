import { Directive, inject } from '@angular/core';
import { provideStrip } from 'ngx-tabkit/private';
import { ListLayout, themeIndicator } from 'ngx-tabkit/private/bar';
import { injectNearestStrip } from './nearest-strip';

/**
 * Publishes the selected tab's box on the list, as `--tk-indicator-x`, `-y`, `-width` and `-height`,
 * for CSS to draw an indicator. `data-indicator` is `sliding` after a change of tab, and `placed` when
 * it should not animate.
 *
 * ```html
 * <div tkTabList tkTabIndicator aria-label="Account">…</div>
 * ```
 */
@Directive({
  selector: '[tkTabIndicator]',
  providers: [ListLayout, provideStrip(() => injectNearestStrip('tkTabIndicator'))],
})
export class TabIndicator {
  constructor() {
    themeIndicator(inject(ListLayout));
  }
}
