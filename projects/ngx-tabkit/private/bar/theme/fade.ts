import type { ListLayout } from '../measure/list-layout';
import { excessOf, roomBeside, sizeOf } from '../measure/scroll-axis';
import { scrollingOf } from '../scroll/scrolling';

/** The fading edges must not reach into the tab that was brought into view, if it only just fits. */
export function fitFade(layout: ListLayout): void {
  const { list, measures, strip } = layout;
  measures.push(function* () {
    const tab = excessOf(layout) && scrollingOf(strip).follower?.featured;
    const room = tab ? roomBeside(layout, tab) : Infinity;
    const isTight = room < sizeOf(layout) / 4;
    yield;

    list.style.setProperty('--_room', isTight ? `${Math.floor(room)}px` : '');
  });
}
