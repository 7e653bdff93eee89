import { DestroyRef, effect, ElementRef, inject, Injectable, NgZone } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { injectTabGroup } from '../../parts/group-trigger-panel';

/** Reads the layout, and returns the step that writes. That returns `true` to be measured again. */
export type Measure = () => () => boolean | void;

/** All the lists of a page read first and then write, so the browser lays out once. */
const due = /* @__PURE__ */ new Set<ListLayout>();

/** Calls its measures whenever a list's tabs may have moved, and never during change detection. */
@Injectable()
export class ListLayout {
  readonly list: HTMLElement = inject(ElementRef).nativeElement;
  readonly measures: Measure[] = [];

  private readonly zone = inject(NgZone);
  private readonly group = injectTabGroup('tkTabScroller or tkTabIndicator');
  private observed = new Set<Element>();
  private sizes?: ResizeObserver;
  private attributes?: MutationObserver;
  private frame = 0;

  constructor() {
    if (!injectIsBrowser() || typeof ResizeObserver === 'undefined') return;
    const inNextFrame = (): void => this.inNextFrame();

    this.zone.runOutsideAngular(() => {
      // Not at once: a measure may resize the list, which an observer reports as an error.
      this.sizes = new ResizeObserver(inNextFrame);
      this.attributes = new MutationObserver(() => this.soon());
      this.list.addEventListener('transitionend', inNextFrame);
    });
    effect(() => this.observe(this.group.tabs().map(({ element }) => element)));
    effect(() => {
      this.group.selectedTab();
      this.group.orientation();
      this.soon();
    });

    inject(DestroyRef).onDestroy(() => {
      this.sizes?.disconnect();
      this.attributes?.disconnect();
      this.sizes = undefined;
      this.list.removeEventListener('transitionend', inNextFrame);
      cancelAnimationFrame(this.frame);
      due.delete(this);
    });
  }

  /** Measures when the current task is over, before the next paint. */
  soon(): void {
    if (!this.sizes) return;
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

  private observe(tabs: readonly Element[]): void {
    const next = new Set([this.list, ...tabs]);
    for (const element of this.observed) if (!next.has(element)) this.sizes?.unobserve(element);
    for (const element of next) {
      if (!this.observed.has(element)) this.sizes?.observe(element, { box: 'border-box' });
    }
    this.observed = next;
    this.soon();
  }

  /** A new direction or alignment moves the tabs and resizes nothing. */
  private observeAncestors(): void {
    for (let node: Element | null = this.list; node; node = node.parentElement) {
      const attributeFilter = ['dir', 'class', 'data-align', 'data-variant'];
      // The list's own style is where the indicator writes.
      if (node !== this.list) attributeFilter.push('style');
      this.attributes?.observe(node, { attributeFilter });
    }
  }

  private static measureAll(): void {
    const layouts = [...due];
    due.clear();
    const writes = layouts.map(({ measures }) => measures.map((measure) => measure()));
    layouts.forEach((layout, index) => {
      layout.observeAncestors();
      for (const write of writes[index]) if (write()) layout.inNextFrame();
    });
  }
}
