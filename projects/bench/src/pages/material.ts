import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { groups, start } from '../harness';

/** Angular Material. */
@Component({
  selector: 'app-root',
  imports: [MatTabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <mat-tab-group aria-label="Tabs">
        @for (name of names; track name) {
          <mat-tab [label]="name"
            ><h3>{{ name }}</h3>
            <p>Body of {{ name }}.</p></mat-tab
          >
        }
      </mat-tab-group>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
