import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-basic-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" [(selectedIndex)]="index">
      <div tkTabList aria-label="Account">
        <button tkTabTrigger>Profile</button>
        <button tkTabTrigger>Billing</button>
        <button tkTabTrigger>Security</button>
      </div>
      <div tkTabPanel>Your name and picture show on every comment that you write.</div>
      <div tkTabPanel>You are on the Team plan. The next invoice is due on 1 March.</div>
      <div tkTabPanel>Two-step sign-in is on, with one passkey and ten backup codes.</div>
    </tk-tab-group>
    <p>Selected index: {{ index }}</p>
  `,
})
export class BasicExample {
  protected index = 0;
}
