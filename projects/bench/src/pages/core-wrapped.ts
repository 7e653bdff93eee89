import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TabGroup, TabList, TabPanel, TabTrigger } from 'ngx-tabkit';
import { groups, start } from '../harness';

@Component({
  selector: 'app-trigger',
  imports: [TabTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button tkTabTrigger [value]="name()">{{ name() }}</button>`,
})
class Trigger {
  readonly name = input.required<string>();
}

@Component({
  selector: 'app-panel',
  imports: [TabPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div tkTabPanel [value]="name()">
    <h3>{{ name() }}</h3>
    <p>Body of {{ name() }}.</p>
  </div>`,
})
class Panel {
  readonly name = input.required<string>();
}

/** The core, with each part in a component of its own. */
@Component({
  selector: 'app-root',
  imports: [TabGroup, TabList, Trigger, Panel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-group
        ><div tkTabList aria-label="Tabs">
          @for (name of names; track name) {
            <app-trigger [name]="name" />
          }
        </div>
        @for (name of names; track name) {
          <app-panel [name]="name" />
        }
      </tk-tab-group>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
