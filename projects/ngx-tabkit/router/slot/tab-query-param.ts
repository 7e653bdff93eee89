import { Directive, inject, input, type OnInit } from '@angular/core';
import { injectTabGroup } from 'ngx-tabkit';
import { KEY_IN_URL } from 'ngx-tabkit/private';
import { SlotSync } from './slot-sync';

/**
 * Keeps the selected tab in a query parameter, as its value or else its index.
 *
 * ```html
 * <tk-tabs aria-label="Orders" tkTabQueryParam="status" history="push">…</tk-tabs>
 * ```
 */
@Directive({
  selector: '[tkTabQueryParam]',
  providers: [{ provide: KEY_IN_URL, useFactory: () => inject(TabQueryParam).sync.named }],
})
export class TabQueryParam implements OnInit {
  /** The parameter's name. A bare attribute means `tab`. */
  readonly tkTabQueryParam = input.required<string>();

  /** Whether a change of tab replaces the history entry, or adds one that Back undoes. */
  readonly history = input<'replace' | 'push'>('replace');

  /** @internal */
  readonly sync = new SlotSync(injectTabGroup('tkTabQueryParam'), {
    get: (url) => url.queryParamMap.get(this.#name),
    set: (url, text) => {
      if (text === undefined) delete url.queryParams[this.#name];
      else url.queryParams[this.#name] = text;
    },
    pushes: () => this.history() === 'push',
  });

  get #name(): string {
    return this.tkTabQueryParam() || 'tab';
  }

  ngOnInit(): void {
    this.sync.connect();
  }
}
