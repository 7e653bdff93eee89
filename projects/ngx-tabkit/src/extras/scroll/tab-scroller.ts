import { Directive, type Signal } from '@angular/core';
import { confine, injectScroller, ListLayout, Scroller } from 'ngx-tabkit/private/bar';
import type { TabTrigger } from '../../parts/group-trigger-panel';

/** Keeps the selected or focused tab in view by scrolling only the list, and marks its overflow. */
@Directive({ selector: '[tkTabScroller]', providers: [ListLayout] })
export class TabScroller extends Scroller<TabTrigger> {
  constructor() {
    super();
    // Only an app's own markup needs this of the theme.
    this.layout.measures.unshift(confine(this.layout));
  }
}

/**
 * Gives a control outside the list its group's scroller. While the list overflows, the control has
 * `data-overflow`, and the room that it takes because of that does not count as overflow.
 */
export function injectTabScroller(control: HTMLElement): Signal<TabScroller | undefined> {
  return injectScroller(control) as Signal<TabScroller | undefined>;
}
