import { DestroyRef, Directive, effect, ElementRef, inject, input, NgZone } from '@angular/core';
import { injectIsBrowser, listen } from 'ngx-tabkit/private';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { freezingGroups, noteWidth } from '../freeze/held-width';
import { keepingScroll, readInPlace } from '../offscreen/in-place';
import { type Panel, PreparedPanels } from './prepared-panels';

/** In milliseconds: how long the pointer or the focus stays on a tab before that counts as interest. */
const REST = 70;
/** Between two tabs, in a browser that does not say when it is idle. */
const PAUSE = 200;

/**
 * Creates a tab's lazy content, unseen, when the pointer or the focus rests on it or a finger lands on
 * it. With `tkTabFreeze` it is laid out too, so that the click has little left to do.
 *
 * ```html
 * <tk-tabs aria-label="Reports" tkTabPreload tkTabFreeze>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabPreload]' })
export class TabPreload {
  /** With `idle`, the other tabs are prepared too, one at a time, while the browser is idle. */
  readonly tkTabPreload = input<'' | 'idle'>('');

  readonly #group = injectTabGroup('tkTabPreload');
  readonly #seam = seamOf(this.#group);
  readonly #zone = inject(NgZone);
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #prepared = new PreparedPanels(this.#group.keepAlive);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    if (!injectIsBrowser()) return;
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(this.#seam.extend(this.#prepared));
    destroyRef.onDestroy(() => clearTimeout(this.#timer));

    effect((onCleanup) => {
      const list = this.#seam.list();
      const events = ['pointerover', 'pointerleave', 'pointerdown', 'focusin', 'focusout'];
      if (list) {
        onCleanup(
          this.#zone.runOutsideAngular(() => listen(list, events, (event) => this.#onEvent(event))),
        );
      }
    });
    effect((onCleanup) => {
      if (this.tkTabPreload() !== 'idle' || this.#seam.records().length === 0) return;
      let cancel: () => void;
      const next = (): void => {
        const panel = this.#candidates().find(
          (one) => !one.hasBeenOpen && this.#prepared.wouldKeep(one),
        );
        if (!panel) return;
        this.#prepare(panel);
        cancel = whenIdle(next);
      };
      this.#zone.runOutsideAngular(() => (cancel = whenIdle(next)));
      onCleanup(() => cancel());
    });
  }

  #onEvent(event: Event): void {
    const path = event.composedPath();
    const tab = this.#seam.records().find(({ trigger }) => path.includes(trigger.element));
    // The pointer has only left a child of the trigger.
    if (event.type === 'pointerleave' && tab && path[0] !== tab.trigger.element) return;
    clearTimeout(this.#timer);
    const prepare = (): void => {
      const panel = this.#seam.recordOf(tab?.trigger.part)?.panel;
      if (panel && this.#candidates().includes(panel)) this.#prepare(panel);
    };
    if (event.type === 'pointerdown' && (event as PointerEvent).pointerType === 'touch') {
      prepare();
    } else if (event.type === 'pointerover' || event.type === 'focusin') {
      this.#timer = setTimeout(prepare, REST);
    }
  }

  /** A shared panel has one content for all its tabs, so there is nothing to prepare in it. */
  #candidates(): Panel[] {
    return this.#seam
      .records()
      .flatMap(({ panel, disabled }) =>
        panel?.state?.is === 'closed' && !panel.shared && !disabled ? panel : [],
      );
  }

  #prepare(panel: Panel): void {
    const seam = this.#seam;
    const { element } = panel;
    const hasLayout = panel.hasBeenOpen && this.#prepared.wouldKeep(panel);
    this.#prepared.add(panel);
    this.#zone.run(() => seam.reviewPanels());
    if (hasLayout || !freezingGroups.has(seam)) return;
    keepingScroll(this.#host, () =>
      readInPlace(seam, element, () => noteWidth(element, element.getBoundingClientRect().width)),
    );
  }
}

/** Returns the function that calls it off. */
function whenIdle(step: () => void): () => void {
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(step, PAUSE);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(step);
  return () => cancelIdleCallback(request);
}
