import { DOCUMENT, inject, Injectable, NgZone, type OnDestroy } from '@angular/core';
import { focusedElement, parentOf } from 'ngx-tabkit/private';

/** A screen reader must have met the region, and spoken a move of focus, before the text comes. */
const DELAY = 150;
/** After that the text goes, so that nobody comes upon it while reading the page. */
const LIFE = 5000;

/** Outside these, the page may be inert or hidden from assistive technology. */
const LAYER = 'dialog[open], [aria-modal="true"], [role$="dialog"]';

/**
 * Says things through one live region. Unlike the CDK's `LiveAnnouncer`, it is heard in a modal
 * `<dialog>`, which makes the rest of the page inert, and it brings no sanitizer into the bundle.
 */
@Injectable({ providedIn: 'root' })
export class Announcer implements OnDestroy {
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  #region: HTMLElement | undefined;
  #last = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Says a text about something at `place`, in place of one that has not been said yet. */
  announce(text: string, place: Element | undefined): void {
    if (!text) return;
    const parent = this.#audibleNear(place);
    // An app's own modal may have marked the region along with the rest of the page.
    if (this.#region?.parentNode !== parent || this.#region.matches('[inert], [aria-hidden]')) {
      this.#region?.remove();
      this.#region = parent.appendChild(this.#createRegion());
    }
    const region = this.#region;

    region.textContent = '';
    this.#after(DELAY, () => {
      // A dialog has opened or closed meanwhile, such as a guard's question.
      if (this.#audibleNear(place) !== parent) return this.announce(text, place);
      // Orca drops a text that equals the last one, however long ago that was.
      this.#last = text === this.#last ? `${text}\u00a0` : text;
      region.textContent = this.#last;
      this.#after(LIFE, () => (region.textContent = ''));
    });
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
    this.#region?.remove();
  }

  /** What has focus is never inert, so its layer goes first. */
  #audibleNear(place: Element | undefined): Node {
    const { body } = this.#document;
    const layer = layerAround(focusedElement(body)) ?? layerAround(place);
    return layer?.shadowRoot ?? layer ?? body;
  }

  #after(delay: number, step: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(step, delay));
  }

  #createRegion(): HTMLElement {
    const region = this.#document.createElement('div');
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    return region;
  }
}

/** The dialog or full-screen element that an element is shown in, through slots and shadow roots. */
export function layerAround(element: Element | null | undefined): Element | undefined {
  for (
    let node = element;
    node?.isConnected;
    node = node.assignedSlot ?? (parentOf(node) as Element)
  ) {
    const { fullscreenElement } = node.getRootNode() as Partial<Document>;
    if (node === fullscreenElement || node.matches?.(LAYER)) return node;
  }
  return undefined;
}
