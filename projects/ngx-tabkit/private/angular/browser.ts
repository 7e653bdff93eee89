import { isPlatformBrowser } from '@angular/common';
import {
  afterNextRender,
  DestroyRef,
  ElementRef,
  inject,
  NgZone,
  PLATFORM_ID,
  type Signal,
  signal,
} from '@angular/core';
import { listen } from '../dom/events';

export function injectIsBrowser(): boolean {
  return isPlatformBrowser(inject(PLATFORM_ID));
}

/** Whether a `MutationObserver` works here. In tests under happy-dom, zone.js leaves it no methods. */
export function injectCanObserve(): boolean {
  return injectIsBrowser() && 'observe' in MutationObserver.prototype;
}

/** Neither a server nor jsdom has a layout. */
export function injectHasLayout(): boolean {
  return injectCanObserve() && typeof ResizeObserver !== 'undefined';
}

export type Listen = (...args: Parameters<typeof listen>) => void;

/** Returns a `listen` whose listeners run no change detection, and last until the caller is destroyed. */
export function injectListen(): Listen {
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  return (...args) => destroyRef.onDestroy(zone.runOutsideAngular(() => listen(...args)));
}

/** Whether the element was rendered in a `<fieldset>`, which turns off every `<button>` when disabled. */
export function injectIsInFieldset(): Signal<boolean> {
  const element: HTMLElement = inject(ElementRef).nativeElement;
  const isInFieldset = signal(false);
  afterNextRender(() => isInFieldset.set(!!element.closest('fieldset')));
  return isInFieldset;
}
