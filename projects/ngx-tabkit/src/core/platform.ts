import { isPlatformBrowser } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';

export function injectIsBrowser(): boolean {
  return isPlatformBrowser(inject(PLATFORM_ID));
}

/** Like `preventDefault`, which throws on an event that Angular replays after hydration. */
export function preventDefault(event: Event): void {
  if (event.eventPhase <= Event.BUBBLING_PHASE) event.preventDefault();
}
