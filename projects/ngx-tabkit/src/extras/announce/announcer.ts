import { DOCUMENT, inject, Injectable, NgZone, type OnDestroy } from '@angular/core';

/** A screen reader must have met the region, and spoken a move of focus, before the text comes. */
const DELAY = 150;
/** After that the text goes, so that nobody comes upon it while reading the page. */
const LIFE = 5000;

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
    const region = (this.#region ??= this.#createRegion());
    const dialog = place?.isConnected && place.closest('dialog[open], [aria-modal="true"]');
    const parent = dialog || this.#document.body;
    if (region.parentNode !== parent) parent.append(region);

    region.textContent = '';
    this.#after(DELAY, () => {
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

  #after(delay: number, step: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(step, delay));
  }

  #createRegion(): HTMLElement {
    const region = this.#document.createElement('div');
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    region.style.cssText =
      'position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap';
    return region;
  }
}
