import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BrnTabs, BrnTabsContent, BrnTabsList, BrnTabsTrigger } from '@spartan-ng/brain/tabs';
import { groups, start } from '../harness';

/** spartan's brain tabs. */
@Component({
  selector: 'app-root',
  imports: [BrnTabs, BrnTabsContent, BrnTabsList, BrnTabsTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <div brnTabs="Tab 0">
        <div brnTabsList aria-label="Tabs">
          @for (name of names; track name) {
            <button [brnTabsTrigger]="name">{{ name }}</button>
          }
        </div>
        @for (name of names; track name) {
          <div [brnTabsContent]="name">
            <h3>{{ name }}</h3>
            <p>Body of {{ name }}.</p>
          </div>
        }
      </div>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
