import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-manual-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" activation="manual">
      <div tkTabList aria-label="Reports">
        <button tkTabTrigger>Week</button>
        <button tkTabTrigger>Month</button>
        <button tkTabTrigger>Year</button>
      </div>
      <div tkTabPanel>312 orders this week, most of them on Friday.</div>
      <div tkTabPanel>1,284 orders this month, up 6% on the last.</div>
      <div tkTabPanel>14,950 orders this year, with a peak in November.</div>
    </tk-tab-group>
  `,
})
export class ManualExample {}
