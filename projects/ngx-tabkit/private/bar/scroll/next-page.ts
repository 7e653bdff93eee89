import { type ScrollAxis, SLACK } from '../measure/scroll-axis';

interface Page {
  readonly distance: number;
  /** The tab that leads it. */
  readonly tab?: HTMLElement;
}

/**
 * The next page starts with the first tab that is cut off in that direction, so paging shows each tab
 * whole. `sign` is positive towards the right or the bottom.
 */
export function nextPage(axis: ScrollAxis, tabs: readonly HTMLElement[], sign: number): Page {
  const { size } = axis;
  let page: Page = { distance: size };
  for (const tab of tabs) {
    const [near, far] = axis.distancesToEdges(tab, true);
    const [toLead, cutOff] = sign > 0 ? [near, far] : [-far, -near];
    // A tab that is longer than the list is paged through.
    const distance = toLead > SLACK ? toLead : Math.min(cutOff, size * 0.75);
    if (cutOff > SLACK && distance <= page.distance) page = { distance, tab };
  }
  return page;
}
