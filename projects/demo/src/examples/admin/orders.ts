import { Injectable, signal } from '@angular/core';

export const STATUSES = ['New', 'Packed', 'Shipped'] as const;

export interface Order {
  readonly id: string;
  readonly item: string;
  readonly quantity: number;
  readonly status: (typeof STATUSES)[number];
  readonly notes: string;
}

export const ORDERS: readonly Order[] = [
  { id: '1041', item: 'Oak desk', quantity: 2, status: 'New', notes: 'Third floor, no lift.' },
  { id: '1042', item: 'Reading lamp', quantity: 12, status: 'New', notes: '' },
  { id: '1043', item: 'Office chair', quantity: 6, status: 'Packed', notes: 'Deliver by noon.' },
  { id: '1044', item: 'Bookcase', quantity: 1, status: 'Packed', notes: '' },
  { id: '1045', item: 'Whiteboard', quantity: 3, status: 'Shipped', notes: '' },
  { id: '1046', item: 'Filing cabinet', quantity: 4, status: 'Shipped', notes: '' },
];

/** Stands in for a server. */
@Injectable({ providedIn: 'root' })
export class Orders {
  readonly all = signal(ORDERS);

  save(order: Order): void {
    this.all.update((all) => all.map((old) => (old.id === order.id ? order : old)));
  }
}
