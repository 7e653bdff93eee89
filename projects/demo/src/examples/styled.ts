import { Component } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-styled-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Repository">
      <tk-tab label="Code">214 files, last changed this morning.</tk-tab>
      <tk-tab>
        <ng-template tkTabLabel>Issues <span class="count">12</span></ng-template>
        Twelve are open, and three of them are new.
      </tk-tab>
      <tk-tab label="Insights">
        <ng-template tkTabContent>This text was created when the tab opened.</ng-template>
      </tk-tab>
      <tk-tab label="Settings" disabled>For owners only.</tk-tab>
    </tk-tabs>
  `,
  styles: '.count { padding-inline: 0.5em; border-radius: 1em; background: #8882; }',
})
export class StyledExample {}
