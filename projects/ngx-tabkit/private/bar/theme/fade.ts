import type { ScrollAxis } from '../measure/scroll-axis';

/** The theme's fading edges must not reach into the tab that is kept in view, if it only just fits. */
export function fitFade(list: HTMLElement, axis: ScrollAxis, tab: HTMLElement | undefined): void {
  const room = tab && axis.roomBeside(tab);
  const isTight = room !== undefined && room < axis.size / 4;
  list.style.setProperty('--_room', isTight ? `${Math.floor(room)}px` : '');
}
