import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Tab, TabContent, TabList, TabPanel, Tabs } from '@angular/aria/tabs';
import { groups, start } from '../harness';

/** Angular Aria. */
@Component({
  selector: 'app-root',
  imports: [Tab, TabContent, TabList, TabPanel, Tabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <div ngTabs>
        <div ngTabList aria-label="Tabs" selectedTab="Tab 0">
          @for (name of names; track name) {
            <button ngTab [value]="name">{{ name }}</button>
          }
        </div>
        @for (name of names; track name) {
          <div ngTabPanel [value]="name">
            <ng-template ngTabContent
              ><h3>{{ name }}</h3>
              <p>Body of {{ name }}.</p></ng-template
            >
          </div>
        }
      </div>
    }
  `,
  // Aria marks closed panels as inert, and leaves hiding them to the app.
  styles: '[inert] { display: none; }',
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
