import { type AfterViewChecked, Directive, type OnInit } from '@angular/core';
import { injectTabGroup } from 'ngx-tabkit';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { RouteSync } from './route-sync';

/** For triggers with a `routerLink`, and a `shared` panel around the `router-outlet`. */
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
