import { type AfterViewChecked, Directive, type OnInit } from '@angular/core';
import { injectTabGroup } from 'ngx-tabkit';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { RouteSync } from './route-sync';

/**
 * Makes tabs of child routes: the URL selects the trigger whose `routerLink` matches it.
 *
 * ```html
 * <tk-tab-group tkTabRoutes>
 *   <div tkTabList aria-label="Mail">
 *     <a tkTabTrigger routerLink="inbox">Inbox</a>
 *     <a tkTabTrigger routerLink="sent">Sent</a>
 *   </div>
 *   <div tkTabPanel shared><router-outlet /></div>
 * </tk-tab-group>
 * ```
 */
@Directive({ selector: '[tkTabRoutes]' })
export class TabRoutes implements OnInit, AfterViewChecked {
  readonly #sync = new RouteSync(injectTabGroup('tkTabRoutes'));
  readonly #isBrowser = injectIsBrowser();

  ngOnInit(): void {
    this.#sync.connect();
  }

  ngAfterViewChecked(): void {
    // A server runs no render hooks.
    if (!this.#isBrowser) this.#sync.followLinks();
  }
}
