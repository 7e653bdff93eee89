import { DestroyRef, inject } from '@angular/core';
import { injectListen } from 'ngx-tabkit/private';

/**
 * Hears a click on the controls that `pick` finds, given the elements around what the user last
 * pressed or focused. A listener further out, even on the window, would make Chromium report all
 * that is under it as clickable, and Orca say so of every panel.
 */
export function listenForClicks(
  pick: (path: Element[]) => Element[],
  listener: (event: MouseEvent) => void,
): void {
  const listen = injectListen();
  const onClick = listener as (event: Event) => void;
  let controls: Element[] = [];
  const moveTo = (next: Element[]): void => {
    for (const control of controls) control.removeEventListener('click', onClick, true);
    controls = next;
    for (const control of controls) control.addEventListener('click', onClick, true);
  };

  for (const type of ['pointerdown', 'keydown', 'focusin']) {
    listen(window, type, (event) => {
      const found = pick(event.composedPath().filter((node) => node instanceof Element));
      // Between a press and its click, focus may go to something around the control.
      if (found.length) moveTo(found);
    });
  }
  inject(DestroyRef).onDestroy(() => moveTo([]));
}
