import { ɵmeasureStickyBar, ɵscrollerAround, injectTabGroup } from 'ngx-tabkit';
import type { ListLayout } from 'ngx-tabkit/private/bar';

/** What `bar="sticky"` needs a script for. Call it in the injection context of the list. */
export function supportStickyBar(layout: ListLayout): void {
  ɵmeasureStickyBar(layout);
  injectTabGroup().selectionChange.subscribe(({ reason }) => {
    const bar = (reason === 'pointer' || reason === 'keyboard') && layout.list.closest('.tk-bar');
    const group = bar && bar.parentElement;
    if (group && group.dataset['bar'] === 'sticky') scrollToStart(group, bar);
  });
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
