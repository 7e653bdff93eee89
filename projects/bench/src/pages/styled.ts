import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Tab, Tabs } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';

/** The ready-made tabs. */
@Component({
  selector: 'app-root',
  imports: [Tab, Tabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tabs aria-label="Tabs">
        @for (name of names; track name) {
          <tk-tab [label]="name"
            ><h3>{{ name }}</h3>
            <p>Body of {{ name }}.</p></tk-tab
          >
        }
      </tk-tabs>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
