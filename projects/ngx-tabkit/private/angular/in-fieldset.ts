import { afterNextRender, ElementRef, inject, type Signal, signal } from '@angular/core';

/** Whether the element was rendered in a `<fieldset>`, which turns off every `<button>` when disabled. */
export function injectIsInFieldset(): Signal<boolean> {
  const element: HTMLElement = inject(ElementRef).nativeElement;
  const isInFieldset = signal(false);
  afterNextRender(() => isInFieldset.set(!!element.closest('fieldset')));
  return isInFieldset;
}
