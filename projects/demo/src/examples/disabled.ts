import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-disabled-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme">
      <div tkTabList aria-label="Order">
        <button tkTabTrigger>Items</button>
        <button tkTabTrigger [disabled]="!isShipped">Tracking</button>
        <button tkTabTrigger>Invoice</button>
      </div>
      <div tkTabPanel>One cast-iron pan and two linen towels.</div>
      <div tkTabPanel>The parcel left the depot at 06:40.</div>
      <div tkTabPanel>€74.90, paid by card.</div>
    </tk-tab-group>
    <label><input type="checkbox" (change)="isShipped = !isShipped" /> Shipped</label>
  `,
})
export class DisabledExample {
  protected isShipped = false;
}
