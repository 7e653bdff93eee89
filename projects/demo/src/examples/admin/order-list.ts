import { Component, computed, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Orders } from './orders';

@Component({
  selector: 'app-order-list',
  imports: [RouterLink],
  template: `
    <input
      #box
      class="field"
      type="search"
      aria-label="Filter by item"
      placeholder="Filter by item"
      (input)="filter.set(box.value)"
    />
    <table>
      <thead>
        <tr>
          <th>Order</th>
          <th>Item</th>
          <th>Quantity</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        @for (order of shown(); track order.id) {
          <tr>
            <td>
              <a [routerLink]="['orders', order.id]">{{ order.id }}</a>
            </td>
            <td>{{ order.item }}</td>
            <td>{{ order.quantity }}</td>
            <td>
              <span [attr.data-status]="order.status">{{ order.status }}</span>
            </td>
          </tr>
        } @empty {
          <tr>
            <td colspan="4">No order has such an item.</td>
          </tr>
        }
      </tbody>
    </table>
  `,
})
export class OrderList {
  private readonly orders = inject(Orders);
  protected readonly filter = signal('');
  protected readonly shown = computed(() =>
    this.orders
      .all()
      .filter(({ item }) => item.toLowerCase().includes(this.filter().toLowerCase())),
  );
}
