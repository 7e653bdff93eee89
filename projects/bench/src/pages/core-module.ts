import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';
import { groups, start } from '../harness';

/** The core page, with the module in place of the four classes. */
@Component({
  selector: 'app-root',
  imports: [TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-group
        ><div tkTabList aria-label="Tabs">
          @for (name of names; track name) {
            <button tkTabTrigger [value]="name">{{ name }}</button>
          }
        </div>
        @for (name of names; track name) {
          <div tkTabPanel [value]="name">
            <h3>{{ name }}</h3>
            <p>Body of {{ name }}.</p>
          </div>
        }
      </tk-tab-group>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
