import { computed, DestroyRef, effect, ElementRef, inject, Injectable } from '@angular/core';
import { injectHasLayout, injectStrip } from 'ngx-tabkit/private';
import { type Measure, type Measured, PageLayout } from './page-layout';

/** Calls its measures whenever a list's tabs may have moved, and never during change detection. */
@Injectable()
export class ListLayout implements Measured {
  #page = injectHasLayout() ? inject(PageLayout) : undefined;

  readonly strip = injectStrip();
  readonly list: HTMLElement = inject(ElementRef).nativeElement;
  readonly measures: Measure[] = [];
  wasMoved = false;

  // All that measuring needs of a strip.
  readonly tabs = computed(() => this.strip.tabs().map(({ element }) => element));
  readonly selected = computed(() => this.strip.selectedTab()?.element);
  readonly isVertical = computed(() => this.strip.orientation() === 'vertical');

  constructor() {
    if (!this.#page) return;
    effect(() => {
      this.tabs();
      this.selected();
      this.isVertical();
      this.soon();
    });
    inject(DestroyRef).onDestroy(() => {
      this.#page?.forget(this);
      this.#page = undefined;
    });
  }

  tabAround(node: Node | null): HTMLElement | undefined {
    return this.tabs().find((tab) => tab.contains(node));
  }

  /** Measures when the current task is over, before the next paint. */
  soon(): void {
    this.#page?.soon(this);
  }

  inNextFrame(): void {
    this.#page?.inNextFrame(this);
  }
}
