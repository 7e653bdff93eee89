import { APP_ID, inject, Injectable } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';

/** Apps on one page count together. A server counts per request. */
const pageCounts = /* @__PURE__ */ new Map<string, number>();

/** Makes the ids of triggers and panels that have none. Provide a subclass to replace it. */
@Injectable({ providedIn: 'root' })
export class TabIdGenerator {
  readonly #appId = inject(APP_ID);
  readonly #isBrowser = injectIsBrowser();
  readonly #counts = this.#isBrowser ? pageCounts : new Map<string, number>();

  /** Returns an id that is new to the page. `prefix` is the group's `idPrefix`. */
  next(part: 'tab' | 'panel', prefix?: string): string {
    // White space would split the id in two inside `aria-controls`.
    const stem = `${prefix || `tk-${this.#appId}`}-${part}-`.replace(/\s/g, '-');
    const count = this.#counts.get(stem) ?? 0;
    this.#counts.set(stem, count + 1);
    // Markup that is not hydrated yet keeps its ids, so the browser must never make the same ones.
    return stem + (this.#isBrowser ? '' : 's') + count;
  }
}
