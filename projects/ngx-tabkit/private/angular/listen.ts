import { DestroyRef, inject, NgZone } from '@angular/core';

export type Listen = (target: EventTarget, type: string, listener: (event: Event) => void) => void;

/** Returns a function that adds capturing listeners, which run no change detection, until destroy. */
export function injectListen(): Listen {
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  return (target, type, listener) => {
    zone.runOutsideAngular(() => target.addEventListener(type, listener, true));
    destroyRef.onDestroy(() => target.removeEventListener(type, listener, true));
  };
}
