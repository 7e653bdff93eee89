import { Component, signal } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

type Plan = 'free' | 'team' | 'company';

@Component({
  selector: 'app-by-value-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" [(selectedValue)]="plan">
      <div tkTabList aria-label="Plans">
        <button tkTabTrigger value="free">Free</button>
        <button tkTabTrigger value="team">Team</button>
        <button tkTabTrigger value="company">Company</button>
      </div>
      <div tkTabPanel value="company">Single sign-on, audit logs and a contract.</div>
      <div tkTabPanel value="team">Unlimited projects for up to 50 people.</div>
      <div tkTabPanel value="free">Three projects, for as long as you like.</div>
    </tk-tab-group>
    <div class="row">
      <button class="button" (click)="plan.set('company')">We are over 50</button>
      Selected value: {{ plan() }}
    </div>
  `,
})
export class ByValueExample {
  protected readonly plan = signal<Plan>('team');
}
