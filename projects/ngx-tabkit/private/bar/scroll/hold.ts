import { DestroyRef, inject } from '@angular/core';
import { injectListen, listen } from 'ngx-tabkit/private';

/** In milliseconds: how long a press lasts before it repeats, and the time between repeats. */
const DELAY = 450;
const INTERVAL = 250;

/** What may end a press. These are listened for only during one. */
const ENDS = ['pointerup', 'pointercancel', 'pointerleave', 'contextmenu'];

/**
 * Calls `repeat` while a mouse button, finger or pen rests on an element, until it returns `false`.
 * Returns the test for a click that only ends such a press.
 */
export function injectHold(element: HTMLElement, repeat: () => boolean): (click: Event) => boolean {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasRepeated = false;
  let stopListening: (() => void) | undefined;

  const stop = (): void => {
    clearTimeout(timer);
    stopListening?.();
  };
  const tick = (): void => {
    hasRepeated = true;
    if (repeat()) timer = setTimeout(tick, INTERVAL);
  };

  injectListen()(element, 'pointerdown', (event) => {
    const { button, pointerId, pointerType } = event as PointerEvent;
    const target = event.target as Element;
    stop();
    stopListening = listen(element, ENDS, (end) => {
      // A long touch asks for the context menu. A menu that does open takes the release for itself.
      if (end.type === 'contextmenu' && pointerType === 'touch') end.preventDefault();
      else if (end.type !== 'pointerleave' || end.target === element) stop();
    });
    hasRepeated = false;
    if (button === 0) timer = setTimeout(tick, DELAY);
    // A finger is captured by what it touches, and so would never leave.
    if (target.hasPointerCapture?.(pointerId)) target.releasePointerCapture(pointerId);
  });
  inject(DestroyRef).onDestroy(stop);

  return (click) => hasRepeated && (click as MouseEvent).detail > 0;
}
