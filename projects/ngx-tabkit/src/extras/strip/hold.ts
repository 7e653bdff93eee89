import { DestroyRef, inject } from '@angular/core';
import { injectListen } from 'ngx-tabkit/private';

/** In milliseconds: how long a press lasts before it repeats, and the time between repeats. */
const DELAY = 450;
const INTERVAL = 250;

/**
 * Calls `repeat` while a mouse button, finger or pen rests on an element, until it returns `false`.
 * Returns the test for a click that only ends such a press.
 */
export function injectHold(element: HTMLElement, repeat: () => boolean): (click: Event) => boolean {
  const listen = injectListen();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasRepeated = false;
  let isTouch = false;

  const stop = (): void => clearTimeout(timer);
  const tick = (): void => {
    hasRepeated = true;
    if (repeat()) timer = setTimeout(tick, INTERVAL);
  };

  listen(element, 'pointerdown', (event) => {
    const { button, pointerId, pointerType } = event as PointerEvent;
    const target = event.target as Element;
    stop();
    hasRepeated = false;
    isTouch = pointerType === 'touch';
    if (button === 0) timer = setTimeout(tick, DELAY);
    // A finger is captured by what it touches, and so would never leave.
    if (target.hasPointerCapture?.(pointerId)) target.releasePointerCapture(pointerId);
  });
  listen(element, 'pointerup', stop);
  listen(element, 'pointercancel', stop);
  listen(element, 'pointerleave', ({ target }) => target === element && stop());
  // A long touch asks for the context menu. A menu that does open takes the release for itself.
  listen(element, 'contextmenu', (event) => (isTouch ? event.preventDefault() : stop()));
  inject(DestroyRef).onDestroy(stop);

  return (click) => hasRepeated && (click as MouseEvent).detail > 0;
}
