import { Directive, inject, type Signal } from '@angular/core';
import { provideStrip, type StripTab } from 'ngx-tabkit/private';
import {
  confine,
  fitFade,
  injectControl,
  leaveStripOnDestroy,
  ListLayout,
  Scroller,
} from 'ngx-tabkit/private/bar';
import type { TabTrigger } from '../../parts/group-trigger-panel';
import { injectNearestStrip } from './nearest-strip';
import { measureStickyBar } from './sticky-bar';

/**
 * Keeps the selected or focused tab in view by scrolling only the list, and marks its overflow.
 *
 * ```html
 * <div tkTabList tkTabScroller aria-label="Files">…</div>
 * ```
 */
@Directive({
  selector: '[tkTabScroller]',
  providers: [ListLayout, provideStrip(() => injectNearestStrip('tkTabScroller'))],
})
export class TabScroller extends Scroller<TabTrigger> {
  constructor() {
    super();
    const layout = inject(ListLayout);
    const { list, measures } = layout;
    leaveStripOnDestroy(layout.strip);
    fitFade(layout);
    measureStickyBar(layout);
    // Only an app's own markup needs this of the theme.
    measures.push(confine(list, () => list.closest('[data-tk-part="group"]')));
  }
}

/**
 * Gives a control outside the list its group's scroller. While the list overflows, the control has
 * `data-overflow`, and the room that it takes because of that does not count as overflow.
 *
 * `Item` is what `tabsOutOfView()` gives. The links of a `tk-tab-nav` are no triggers, so a control
 * that may stand in one passes `Pick<TabTrigger, 'element' | 'disabled'>`.
 */
export function injectTabScroller<Item extends StripTab = TabTrigger>(
  control: HTMLElement,
): Signal<Scroller<Item> | undefined>;
// `ReturnType` takes the last signature, and would take no default from the first.
export function injectTabScroller(control: HTMLElement): Signal<TabScroller | undefined>;
export function injectTabScroller(control: HTMLElement): Signal<unknown> {
  return injectControl(injectNearestStrip('injectTabScroller()'), control);
}
