// Copied into fresh apps by scripts/check-package.ts, which submits it.
import { Component, signal } from '@angular/core';
import { email, form, FormField, FormRoot, required } from '@angular/forms/signals';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-signal-form',
  imports: [TabsModule, FormField, FormRoot],
  template: `
    <form [formRoot]="order">
      <tk-tab-group tkTabReveal>
        <div tkTabList aria-label="Order">
          <button tkTabTrigger>Basket</button>
          <button tkTabTrigger>Delivery</button>
          <button tkTabTrigger>Receipt</button>
        </div>
        <div tkTabPanel>One lamp</div>
        <div tkTabPanel><input aria-label="City" [formField]="order.city" /></div>
        <div tkTabPanel><input aria-label="Email" [formField]="order.email" /></div>
      </tk-tab-group>
      <button>Buy</button>
    </form>
    @if (isBought()) {
      <p>Thank you</p>
    }
  `,
})
export class SignalForm {
  protected readonly isBought = signal(false);
  protected readonly order = form(
    signal({ city: '', email: 'nonsense' }),
    (path) => {
      required(path.city);
      // Unlike `required`, this rule leaves no trace on the element.
      email(path.email);
    },
    { submission: { action: async () => this.isBought.set(true) } },
  );
}
