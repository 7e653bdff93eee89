import { ChangeDetectionStrategy, Component } from '@angular/core';
import { provideRouter } from '@angular/router';
import { TabsModule } from 'ngx-tabkit';
import { TabMenu } from 'ngx-tabkit/menu';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { TabReorder } from 'ngx-tabkit/reorder';
import { TabQueryParam } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';

/** Every extra at once, for the leak check. */
@Component({
  selector: 'app-root',
  imports: [TabsModule, StyledTabsModule, TabMenu, TabReorder, TabQueryParam, TabSlide, TabSwipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <tk-tab-group
        class="tk-theme"
        tkTabReveal
        tkTabFreeze
        tkTabPreload
        tkTabSameHeight
        tkTabSlide
        tkTabSwipe
        tkTabRemember="extras"
        tkTabAnnounce
        tkTabPrintAll
        tkTabQueryParam
        [canChange]="allow"
        ><div class="tk-bar">
          <button tkTabScrollButton="start">Back</button>
          <div tkTabList aria-label="Tabs" tkTabScroller tkTabIndicator tkTabReorder>
            @for (name of names; track name) {
              <button tkTabTrigger tkTabClosable [value]="name">
                {{ name }} <span tkTabCloseIcon></span>
              </button>
            }
          </div>
          <tk-tab-menu />
        </div>
        @for (name of names; track name) {
          <div tkTabPanel [value]="name">
            <ng-template tkTabContent
              ><h3>{{ name }}</h3>
              <p>Body of {{ name }}.</p></ng-template
            >
          </div>
        }</tk-tab-group
      ><tk-tabs aria-label="Ready-made">
        @for (name of names; track name) {
          <tk-tab closable [label]="name" />
        }
      </tk-tabs>
    }
  `,
})
class Page {
  protected readonly groups = groups;
  protected readonly allow = async (): Promise<boolean> => true;
}

void start(Page, [provideRouter([])]);
