import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabGroup, TabList, TabPanel, TabTrigger } from 'ngx-tabkit';
import { groups, start } from '../harness';

/** The core, with one panel for all tabs, as ng-bootstrap has. */
@Component({
  selector: 'app-root',
  imports: [TabGroup, TabList, TabPanel, TabTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-group #group
        ><div tkTabList aria-label="Tabs">
          @for (name of names; track name) {
            <button tkTabTrigger [value]="name">{{ name }}</button>
          }
        </div>
        <div tkTabPanel shared>
          @let name = group.selectedTab()?.value();
          <h3>{{ name }}</h3>
          <p>Body of {{ name }}.</p>
        </div></tk-tab-group
      >
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
