import { Directive, ElementRef, inject } from '@angular/core';
import { ɵscrollerAround, ɵmeasureStickyBar, injectTabGroup } from 'ngx-tabkit';

/** On the list of `tk-tabs`: what `bar="sticky"` needs a script for. */
@Directive({ selector: '[tkStickyBar]' })
export class StickyBar {
  constructor() {
    const list: HTMLElement = inject(ElementRef).nativeElement;
    ɵmeasureStickyBar();
    injectTabGroup().selectionChange.subscribe(({ reason }) => {
      const bar = (reason === 'pointer' || reason === 'keyboard') && list.closest('.tk-bar');
      const group = bar && bar.parentElement;
      if (group && group.dataset['bar'] === 'sticky') scrollToStart(group, bar);
    });
  }
}

/** If a group has scrolled up under its sticky bar, scrolls back to where the panel starts. */
function scrollToStart(group: HTMLElement, bar: Element): void {
  const scroller = ɵscrollerAround(group);
  const isPage = scroller === group.ownerDocument.documentElement;
  const stuckAt = (isPage ? 0 : contentTop(scroller)) + parseFloat(getComputedStyle(bar).top);
  const top = contentTop(group) - stuckAt;
  if (top < 0) scroller.scrollBy({ top, behavior: 'instant' });
}

function contentTop(element: Element): number {
  const padding = parseFloat(getComputedStyle(element).paddingTop);
  return element.getBoundingClientRect().top + element.clientTop + padding;
}
