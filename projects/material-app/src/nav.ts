import { Component, input } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({ selector: 'app-page', template: 'The {{ name() }} page' })
export class Page {
  readonly name = input<string>();
}

@Component({
  selector: 'app-nav',
  imports: [MatTabsModule, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav mat-tab-nav-bar [tabPanel]="panel" aria-label="Mail">
      @for (name of names; track name) {
        <a
          mat-tab-link
          [routerLink]="name"
          routerLinkActive
          #link="routerLinkActive"
          [active]="link.isActive"
          >{{ name }}</a
        >
      }
    </nav>
    <mat-tab-nav-panel #panel>
      <router-outlet />
    </mat-tab-nav-panel>
  `,
})
export class Nav {
  readonly names = ['inbox', 'sent'];
}
