import { DestroyRef, Directive, ElementRef, inject, NgZone } from '@angular/core';
import { containsDeep, injectHasLayout, injectListen } from 'ngx-tabkit/private';
import { forceStyle, forceStylesAtOnce } from '../../parts/force-style';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { keepingScroll, readInPlace } from '../offscreen/in-place';

/**
 * Makes the group as tall as its tallest rendered panel, so that a dialog does not jump between tabs.
 *
 * ```html
 * <tk-tabs aria-label="Customer" tkTabSameHeight>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabSameHeight]' })
export class TabSameHeight {
  readonly #seam = seamOf(injectTabGroup('tkTabSameHeight'));
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  /** The group's height with each panel, for as long as that is known to hold. */
  #heights = new WeakMap<Node, number>();
  /** What the heights depend on, other than the panels' content. */
  #surroundings = '';
  /** The group's `min-height`. */
  #least = 0;
  /** It is `done` or `deferred` from a measure until the next frame, so that no observer can answer it without end. */
  #phase: 'idle' | 'due' | 'measuring' | 'done' | 'deferred' | 'destroyed' = 'idle';
  #changes: MutationObserver | undefined;
  #release: (() => void) | undefined;

  constructor() {
    if (!injectHasLayout()) return;
    const host = this.#host;
    // In the next frame, since to resize something while the browser reports sizes is an error.
    const sizes = this.#zone.runOutsideAngular(
      () => new ResizeObserver(() => requestAnimationFrame(() => this.#soon())),
    );
    this.#changes = this.#zone.runOutsideAngular(
      () => new MutationObserver((records) => this.#onChanges(records)),
    );
    this.#changes.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    const listen = injectListen();
    listen(host, 'load', ({ target }) => this.#onChanges([{ target: target as Node }]));
    listen(window, 'resize', () => this.#soon());
    // As in any formatting context of its own, no margin of a panel's content then reaches out of the group.
    forceStyle(host, 'align-content', 'start');

    const undo = this.#seam.extend({
      onShown: (selected) => {
        if (this.#phase === 'measuring') return;
        sizes.disconnect();
        for (const element of [selected?.panel?.element, this.#seam.list()]) {
          if (element) sizes.observe(element);
        }
        this.#soon();
      },
    });
    inject(DestroyRef).onDestroy(() => {
      this.#phase = 'destroyed';
      undo();
      sizes.disconnect();
      this.#changes?.disconnect();
    });
  }

  #onChanges(records: readonly { readonly target: Node; readonly type?: string }[]): void {
    for (const { panel } of this.#seam.records()) {
      const element = panel?.element;
      // The attributes of the panel itself are those that hide and show it.
      const changed = records.some(({ target, type }) =>
        target === element ? type !== 'attributes' : element && containsDeep(element, target),
      );
      if (!element || !changed) continue;
      this.#heights.delete(element);
      this.#soon();
    }
  }

  /** Measures when the current task is over, before the next paint. */
  #soon(): void {
    if (this.#phase === 'done') this.#phase = 'deferred';
    if (this.#phase !== 'idle') return;
    this.#phase = 'due';
    this.#zone.runOutsideAngular(() =>
      queueMicrotask(() => {
        if (this.#phase !== 'due') return;
        this.#onChanges(this.#changes?.takeRecords() ?? []);
        this.#phase = 'measuring';
        keepingScroll(this.#host, () => this.#measure());
        this.#changes?.takeRecords();
        this.#phase = 'done';
        requestAnimationFrame(() => this.#onNextFrame());
      }),
    );
  }

  #onNextFrame(): void {
    const phase = this.#phase;
    if (phase !== 'destroyed') this.#phase = 'idle';
    if (phase === 'deferred') this.#soon();
  }

  #measure(): void {
    const host = this.#host;
    const allowTransitions = forceStylesAtOnce(host, {});
    this.#release?.();
    const surroundings = [host.offsetWidth, this.#seam.list()?.offsetHeight, innerHeight].join();
    let least = surroundings === this.#surroundings ? this.#leastHeight() : NaN;
    // Before the group changes, every panel is measured again: the cause may lie outside them all.
    if (least !== this.#least) {
      this.#heights = new WeakMap();
      least = this.#leastHeight();
    }
    this.#surroundings = surroundings;
    this.#least = least;
    this.#release = least ? forceStyle(host, 'min-height', `${least}px`) : undefined;
    this.#readHeight();
    allowTransitions();
  }

  /** The tallest that a panel makes the group, or 0 if none matters: under `fill`, it must stay free to shrink. */
  #leastHeight(): number {
    const seam = this.#seam;
    const heights = seam.records().flatMap(({ panel, disabled }) => {
      const is = panel?.state?.is;
      if (!panel || (disabled && is !== 'open')) return [];
      const { element } = panel;
      // A panel that is on its way in or out is measured when it has come to rest.
      const isUnknown = (is === 'closed' || is === 'prepared') && !this.#heights.has(element);
      if (is === 'open') this.#heights.set(element, this.#readHeight());
      if (isUnknown) {
        this.#heights.set(
          element,
          readInPlace(seam, element, () => this.#readHeight()),
        );
      }
      return this.#heights.get(element) || [];
    });
    const tallest = Math.max(...heights);
    return heights.some((height) => height < tallest) ? tallest : 0;
  }

  #readHeight(): number {
    return parseFloat(getComputedStyle(this.#host).height);
  }
}
