import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { Tab, Tabs } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';

/** The ready-made tabs that slide and are swiped, for their layouts. */
@Component({
  selector: 'app-root',
  imports: [Tab, Tabs, TabSlide, TabSwipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tabs aria-label="Tabs" tkTabSlide tkTabSwipe>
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
