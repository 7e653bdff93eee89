import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-vertical-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" orientation="vertical">
      <div tkTabList aria-label="Settings">
        <button tkTabTrigger>General</button>
        <button tkTabTrigger>Alerts</button>
        <button tkTabTrigger>Privacy</button>
      </div>
      <div tkTabPanel>Choose your language, your time zone and the first day of the week.</div>
      <div tkTabPanel>Mentions reach you at once. Everything else waits for the digest.</div>
      <div tkTabPanel>Only people in your workspace can see your profile.</div>
    </tk-tab-group>
  `,
})
export class VerticalExample {}
