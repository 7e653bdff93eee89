import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-print-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" tkTabPrintAll>
      <div tkTabList aria-label="Itinerary">
        <button tkTabTrigger>Outward</button>
        <button tkTabTrigger>Hotel</button>
        <button tkTabTrigger>Return</button>
      </div>
      <div tkTabPanel>Friday, 08:12 from platform 4, coach 7.</div>
      <div tkTabPanel>Two nights by the old market, with breakfast.</div>
      <div tkTabPanel>
        <ng-template tkTabContent>Sunday, 17:45 from platform 1, coach 3.</ng-template>
      </div>
    </tk-tab-group>
    <button class="button" (click)="print()">Print</button>
  `,
})
export class PrintExample {
  protected print(): void {
    window.print();
  }
}
