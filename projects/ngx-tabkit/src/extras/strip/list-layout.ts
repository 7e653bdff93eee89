import {
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injectable,
  NgZone,
} from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { LayoutWatch } from './layout-watch';
import { injectStrip } from './strip';

/** Reads the layout, and returns the step that writes. That returns `true` to be measured again. */
export type Measure = () => () => boolean | void;

/** All the lists of a page read first and then write, so the browser lays out once. */
const due = /* @__PURE__ */ new Set<ListLayout>();

/** Calls its measures whenever a list's tabs may have moved, and never during change detection. */
@Injectable()
export class ListLayout {
  private readonly zone = inject(NgZone);
  private readonly strip = injectStrip('tkTabScroller or tkTabIndicator');
  private watch?: LayoutWatch;
  private frame = 0;

  readonly list: HTMLElement = inject(ElementRef).nativeElement;
  readonly measures: Measure[] = [];

  // All that measuring needs of a strip.
  readonly tabs = computed(() => this.strip.tabs().map(({ element }) => element));
  readonly selected = computed(() => this.strip.selectedTab()?.element);
  readonly isVertical = computed(() => this.strip.orientation() === 'vertical');

  constructor() {
    if (!injectIsBrowser() || typeof ResizeObserver === 'undefined') return;
    const soon = (): void => this.soon();
    const inNextFrame = (): void => this.inNextFrame();
    this.watch = this.zone.runOutsideAngular(() => new LayoutWatch(this.list, soon, inNextFrame));

    effect(() => {
      this.tabs();
      this.selected();
      this.isVertical();
      this.soon();
    });

    inject(DestroyRef).onDestroy(() => {
      this.watch?.stop();
      this.watch = undefined;
      cancelAnimationFrame(this.frame);
      due.delete(this);
    });
  }

  /** Measures when the current task is over, before the next paint. */
  soon(): void {
    if (!this.watch || due.has(this)) return;
    due.add(this);
    this.zone.runOutsideAngular(() => queueMicrotask(ListLayout.measureAll));
  }

  private inNextFrame(): void {
    // Not `due` before then: a microtask of the frame that asked would measure too early.
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.soon();
    });
  }

  private static measureAll(): void {
    const layouts = [...due];
    due.clear();
    const writes = layouts.map(({ measures }) => measures.map((measure) => measure()));
    layouts.forEach((layout, index) => {
      for (const write of writes[index]) if (write()) layout.inNextFrame();
    });
    for (const { watch, tabs } of layouts) watch?.update(tabs());
  }
}
