import type { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';
import { scrollingOf } from '../scroll/scrolling';

/** The fading edges must not reach into the tab that was brought into view, if it only just fits. */
export function* fitFade({ axis, list, strip }: ListLayout): Turns {
  const tab = axis.excess && scrollingOf(strip).follower?.featured;
  const room = tab ? axis.roomBeside(tab) : Infinity;
  const isTight = room < axis.size / 4;
  yield;

  list.style.setProperty('--_room', isTight ? `${Math.floor(room)}px` : '');
}
