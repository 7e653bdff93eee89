import { Directive, inject, input, type OnInit } from '@angular/core';
import { injectTabGroup } from 'ngx-tabkit';
import { KEY_IN_URL } from 'ngx-tabkit/private';
import { SlotSync } from './slot-sync';

/**
 * Keeps the selected tab in the URL's fragment, as its value or else its index.
 *
 * ```html
 * <tk-tabs aria-label="Account" tkTabFragment>…</tk-tabs>
 * ```
 */
@Directive({
  selector: '[tkTabFragment]',
  providers: [{ provide: KEY_IN_URL, useFactory: () => inject(TabFragment).sync.named }],
})
export class TabFragment implements OnInit {
  /** Whether a change of tab replaces the history entry, or adds one that Back undoes. */
  readonly history = input<'replace' | 'push'>('replace');

  /** @internal */
  readonly sync = new SlotSync(injectTabGroup('tkTabFragment'), {
    get: (url) => url.fragment,
    set: (url, text) => (url.fragment = text ?? null),
    pushes: () => this.history() === 'push',
  });

  ngOnInit(): void {
    this.sync.connect();
  }
}
