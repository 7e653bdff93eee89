import { Component, computed, inject, ViewEncapsulation } from '@angular/core';
import type { Routes } from '@angular/router';
import { DocumentTabs, provideDocumentTabs, TabDocuments } from 'ngx-tabkit/documents';
import { OrderList } from './admin/order-list';
import { OrderDetails, OrderNotes, OrderPage } from './admin/order-page';

@Component({
  selector: 'app-admin-example',
  imports: [DocumentTabs],
  template: `
    <div class="admin-top">
      <strong>Back office</strong>
      <span>{{ unsaved() ? unsaved() + ' unsaved' : 'All saved' }}</span>
    </div>
    <tk-document-tabs aria-label="Open pages" fill />
  `,
  styleUrl: './admin/admin.css',
  encapsulation: ViewEncapsulation.None,
})
export class AdminExample {
  private readonly documents = inject(TabDocuments);
  protected readonly unsaved = computed(
    () => this.documents.all().filter((one) => one.dirty()).length,
  );
}

// In an app, these go beside provideRouter().
export const providers = [
  provideDocumentTabs({ home: { url: '/documents', title: 'Orders' }, storageKey: 'admin' }),
];

export const routes: Routes = [
  { path: '', component: OrderList },
  {
    path: 'orders/:id',
    component: OrderPage,
    children: [
      { path: '', component: OrderDetails },
      { path: 'notes', component: OrderNotes },
    ],
  },
];
