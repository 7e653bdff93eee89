import { DestroyRef, inject } from '@angular/core';
import { injectListen, listen } from 'ngx-tabkit/private';

/**
 * Hears a click on the controls that `pick` finds, given the elements around what the user last
 * pressed or focused. A listener further out, even on the window, would make Chromium report all
 * that is under it as clickable, and Orca say so of every panel.
 */
export function listenForClicks(
  pick: (path: Element[]) => Element[],
  listener: (event: MouseEvent) => void,
): void {
  const moveTo = injectClickListener(listener);
  injectListen()(window, ['pointerdown', 'keydown', 'focusin'], (event) => {
    const found = pick(event.composedPath().filter((node) => node instanceof Element));
    // Between a press and its click, focus may go to something around the control.
    if (found.length) moveTo(found);
  });
}

/** Returns a function that puts a click listener on some controls, and takes it off the last ones. */
export function injectClickListener(
  listener: (event: MouseEvent) => void,
): (controls: Element[]) => void {
  const onClick = (event: Event): void => listener(event as MouseEvent);
  let stops: (() => void)[] = [];
  const moveTo = (controls: Element[]): void => {
    stops.forEach((stop) => stop());
    stops = controls.map((control) => listen(control, 'click', onClick));
  };
  inject(DestroyRef).onDestroy(() => moveTo([]));
  return moveTo;
}
