import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabPreload, TabSameHeight } from 'ngx-tabkit';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { Tab, Tabs } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';

/** The ready-made tabs with all four directives for panels, for their bytes. */
@Component({
  selector: 'app-root',
  imports: [Tab, Tabs, TabPreload, TabSameHeight, TabSlide, TabSwipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tabs aria-label="Tabs" tkTabPreload tkTabSameHeight tkTabSlide tkTabSwipe>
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
