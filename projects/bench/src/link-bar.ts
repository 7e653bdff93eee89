import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TabLink, TabNav } from 'ngx-tabkit/nav';
import { groups } from './harness';

/** The link bar, which two pages show. */
@Component({
  selector: 'app-root',
  imports: [RouterLink, TabLink, TabNav],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-nav aria-label="Links">
        @for (name of names; track name) {
          <a tkTabLink [routerLink]="name">{{ name }}</a>
        }
      </tk-tab-nav>
    }
  `,
})
export class LinkBar {
  protected readonly groups = groups;
}
