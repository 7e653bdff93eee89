// Copied into fresh apps by scripts/check-package.ts. Document tabs depend on the order in which the
// router does things, and that differs between Angular's versions.
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { DocumentTabs, injectTabDocument, provideDocumentTabs } from 'ngx-tabkit/documents';

/** No signal, so a page shows a change only if change detection reaches it. */
const counts = { clicks: 0, loads: 0 };

@Component({
  selector: 'app-note',
  template: '<input [attr.aria-label]="name()" />',
})
export class Note {
  readonly name = input<string>();
}

@Component({
  selector: 'app-order',
  imports: [RouterOutlet],
  template: `
    <h2>Order {{ id() }}, load {{ load() }}</h2>
    <p>Clicks: {{ counts.clicks }}</p>
    <input aria-label="Customer" (input)="document.dirty.set(true)" />
    <router-outlet />
  `,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class Order {
  readonly id = input<string>();
  readonly load = input<number>();
  protected readonly counts = counts;
  protected readonly document = injectTabDocument();
}

@Component({
  selector: 'app-documents',
  imports: [DocumentTabs, RouterLink],
  template: `
    @for (url of urls; track url) {
      <a [routerLink]="url">{{ url }}</a>
    }
    <button (click)="counts.clicks = counts.clicks + 1">Count</button>
    <tk-document-tabs aria-label="Open pages" />
  `,
})
export class Documents {
  protected readonly counts = counts;
  protected readonly urls = ['/orders/1/items', '/orders/2/items', '/orders/1/notes', '/report'];
}

export const DOCUMENT_ROUTES: Routes = [
  { path: '', pathMatch: 'full', component: Note, data: { name: 'Search' } },
  { path: 'report', loadComponent: async () => Note, data: { name: 'Summary' } },
  {
    path: 'orders',
    loadChildren: async (): Promise<Routes> => [
      {
        path: ':id',
        component: Order,
        resolve: { load: () => ++counts.loads },
        children: [
          { path: 'items', component: Note, data: { name: 'Item' } },
          { path: 'notes', loadComponent: async () => Note, data: { name: 'Remark' } },
        ],
      },
    ],
  },
];

export const DOCUMENT_PROVIDERS = provideDocumentTabs({ home: { url: '/', title: 'Start' } });
