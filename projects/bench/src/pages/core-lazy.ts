import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabContent, TabGroup, TabList, TabPanel, TabTrigger } from 'ngx-tabkit';
import { groups, start } from '../harness';

/** The core, with lazy content. */
@Component({
  selector: 'app-root',
  imports: [TabContent, TabGroup, TabList, TabPanel, TabTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-group [keepAlive]="false"
        ><div tkTabList aria-label="Tabs">
          @for (name of names; track name) {
            <button tkTabTrigger [value]="name">{{ name }}</button>
          }
        </div>
        @for (name of names; track name) {
          <div tkTabPanel [value]="name">
            <ng-template tkTabContent
              ><h3>{{ name }}</h3>
              <p>Body of {{ name }}.</p></ng-template
            >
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
