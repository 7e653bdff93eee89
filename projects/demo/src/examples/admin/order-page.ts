import { Component, computed, effect, inject, linkedSignal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute, RouterLink, RouterOutlet } from '@angular/router';
import { injectTabDocument } from 'ngx-tabkit/documents';
import { TabNavModule } from 'ngx-tabkit/nav';
import { type Order, Orders, STATUSES } from './orders';

@Component({
  selector: 'app-order-page',
  imports: [RouterLink, RouterOutlet, TabNavModule],
  template: `
    @if (draft(); as order) {
      <div class="admin-heading">
        <strong>{{ order.item }}</strong>
        <span [attr.data-status]="order.status">{{ order.status }}</span>
        <button type="button" class="button" (click)="tab.close()">Close</button>
        <button type="button" class="button primary" (click)="orders.save(order)">Save</button>
      </div>
      <tk-tab-nav size="small" [aria-label]="tab.title()">
        <a tkTabLink routerLink=".">Details</a>
        <a tkTabLink routerLink="notes">Notes</a>
      </tk-tab-nav>
      <router-outlet />
    } @else {
      <p>There is no such order.</p>
    }
  `,
})
export class OrderPage {
  protected readonly tab = injectTabDocument();
  protected readonly orders = inject(Orders);

  // Each order has a page of its own, so the id never changes.
  private readonly id = inject(ActivatedRoute).snapshot.paramMap.get('id');
  private readonly saved = computed(() => this.orders.all().find(({ id }) => id === this.id));
  readonly draft = linkedSignal(this.saved);

  constructor() {
    this.tab.title.set(`Order ${this.id}`);
    effect(() => this.tab.dirty.set(this.draft() !== this.saved()));
  }

  edit(change: Partial<Order>): void {
    this.draft.update((order) => order && { ...order, ...change });
  }
}

@Component({
  selector: 'app-order-details',
  imports: [FormsModule],
  template: `
    @let order = page.draft();
    <label>
      Item
      <input class="field" [ngModel]="order?.item" (ngModelChange)="page.edit({ item: $event })" />
    </label>
    <label>
      Quantity
      <input
        class="field"
        type="number"
        min="1"
        [ngModel]="order?.quantity"
        (ngModelChange)="page.edit({ quantity: $event })"
      />
    </label>
    <label>
      Status
      <select
        class="field"
        [ngModel]="order?.status"
        (ngModelChange)="page.edit({ status: $event })"
      >
        @for (status of statuses; track status) {
          <option>{{ status }}</option>
        }
      </select>
    </label>
  `,
})
export class OrderDetails {
  protected readonly page = inject(OrderPage);
  protected readonly statuses = STATUSES;
}

@Component({
  selector: 'app-order-notes',
  imports: [FormsModule],
  template: `
    <label>
      Notes for the courier
      <textarea
        class="field"
        rows="6"
        [ngModel]="page.draft()?.notes"
        (ngModelChange)="page.edit({ notes: $event })"
      ></textarea>
    </label>
  `,
})
export class OrderNotes {
  protected readonly page = inject(OrderPage);
}
