import { Component, computed } from '@angular/core';
import { injectTabGroup, TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-wizard-steps',
  template: `
    <div class="row">
      <button class="button" (click)="group.selectPrevious()">Back</button>
      <button class="button" (click)="group.selectNext()">Next</button>
      <span role="status">Step {{ step() }} of {{ group.tabs().length }}</span>
    </div>
  `,
})
export class WizardSteps {
  protected readonly group = injectTabGroup();
  protected readonly step = computed(() => this.group.selectedIndex() + 1);
}

@Component({
  selector: 'app-wizard-example',
  imports: [TabsModule, WizardSteps],
  template: `
    <tk-tab-group class="tk-theme" [wrap]="false">
      <div tkTabList aria-label="Checkout">
        <button tkTabTrigger>Basket</button>
        <button tkTabTrigger>Delivery</button>
        <button tkTabTrigger>Payment</button>
      </div>
      <div tkTabPanel>Two books and a reading lamp.</div>
      <div tkTabPanel>Arrives on Thursday, between 9 and 12.</div>
      <div tkTabPanel>€58.00, by card or by invoice.</div>
      <app-wizard-steps />
    </tk-tab-group>
  `,
})
export class WizardExample {}
