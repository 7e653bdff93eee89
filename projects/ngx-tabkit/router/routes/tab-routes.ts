import { Directive, type OnInit } from '@angular/core';
import { injectTabGroup } from 'ngx-tabkit';
import { LinkGate } from './link-gate';
import { RouteSync } from './route-sync';

/** For triggers with a `routerLink`, and a `shared` panel around the `router-outlet`. */
@Directive({ selector: '[tkTabRoutes]' })
export class TabRoutes implements OnInit {
  private readonly group = injectTabGroup('tkTabRoutes');
  private readonly sync = new RouteSync(this.group, new LinkGate(this.group));

  constructor() {
    this.group.override({ activation: 'manual' });
  }

  ngOnInit(): void {
    this.sync.connect();
  }
}
