import type { ListLayout } from '../measure/list-layout';
import { distancesToEdges, sizeOf, SLACK } from '../measure/scroll-axis';

/** How far away a page is, and the tab that leads it. */
type Page = [distance: number, tab?: HTMLElement];

/**
 * The next page starts with the first tab that is cut off in that direction, so paging shows each tab
 * whole. `sign` is positive towards the right or the bottom.
 */
export function nextPage(layout: ListLayout, sign: number): Page {
  const size = sizeOf(layout);
  let nearest = size;
  let leader: HTMLElement | undefined;
  for (const tab of layout.tabs()) {
    const [near, far] = distancesToEdges(layout, tab, true);
    const [toLead, cutOff] = sign > 0 ? [near, far] : [-far, -near];
    // A tab that is longer than the list is paged through.
    const distance = toLead > SLACK ? toLead : Math.min(cutOff, size * 0.75);
    if (cutOff > SLACK && distance <= nearest) [nearest, leader] = [distance, tab];
  }
  return [nearest, leader];
}
