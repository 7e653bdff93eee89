import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { RouterLink } from '@angular/router';
import { groups, start } from '../harness';

/** Angular Material's link bar. */
@Component({
  selector: 'app-root',
  imports: [MatTabsModule, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <nav mat-tab-nav-bar aria-label="Links" [tabPanel]="panel">
        @for (name of names; track name) {
          <a mat-tab-link [routerLink]="name" [active]="$first">{{ name }}</a>
        }
      </nav>
      <mat-tab-nav-panel #panel />
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
