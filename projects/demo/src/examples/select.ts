import { Component, signal, viewChild } from '@angular/core';
import { StyledTabsModule, Tabs } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-select-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Order" [(selectedValue)]="step">
      <tk-tab label="Basket" value="basket">Two books and a reading lamp.</tk-tab>
      <tk-tab label="Delivery" value="delivery">Arrives on Thursday.</tk-tab>
      <tk-tab label="Payment" value="payment">By card or by invoice.</tk-tab>
    </tk-tabs>
    <div class="row">
      <button class="button" (click)="step.set('payment')">Go to payment</button>
      <button class="button" (click)="next()">Next</button>
      <span>Selected: {{ step() }}</span>
    </div>
  `,
})
export class SelectExample {
  protected readonly step = signal('basket');
  private readonly tabs = viewChild.required(Tabs);

  protected next(): void {
    void this.tabs().selectNext();
  }
}
