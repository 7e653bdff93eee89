import type { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';
import { excessOf, roomBeside, sizeOf } from '../measure/scroll-axis';
import { scrollingOf } from '../scroll/scrolling';

/** The fading edges must not reach into the tab that was brought into view, if it only just fits. */
export function* fitFade(layout: ListLayout): Turns {
  const tab = excessOf(layout) && scrollingOf(layout.strip).follower?.featured;
  const room = tab ? roomBeside(layout, tab) : Infinity;
  const isTight = room < sizeOf(layout) / 4;
  yield;

  layout.list.style.setProperty('--_room', isTight ? `${Math.floor(room)}px` : '');
}
