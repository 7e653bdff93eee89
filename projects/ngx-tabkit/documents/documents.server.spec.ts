import { Component } from '@angular/core';
import { provideRouter, RouterOutlet } from '@angular/router';
import { DocumentTabs, injectTabDocument, provideDocumentTabs } from 'ngx-tabkit/documents';
import { renderOnServer } from '../test/render-on-server';

@Component({
  selector: 'app-order',
  imports: [RouterOutlet],
  template: '<h2>Order</h2><router-outlet />',
})
class Order {
  constructor() {
    injectTabDocument().title.set('Order 17');
  }
}

@Component({ selector: 'app-items', template: '<h2>{{ "Items" }}</h2>' })
class Items {}

it('renders the page of the URL, with its child route and its tab', async () => {
  const routes = [
    { path: 'orders/:id', component: Order, children: [{ path: 'items', component: Items }] },
  ];
  const { texts } = await renderOnServer('<tk-document-tabs aria-label="Pages" />', {
    imports: [DocumentTabs],
    providers: [
      provideRouter(routes),
      provideDocumentTabs({ home: { url: '/', title: 'Home' }, storageKey: 'a' }),
    ],
    url: '/orders/17/items',
  });

  expect(texts('[role="tab"]')).toEqual(['Home', 'Order 17']);
  expect(texts('[aria-selected="true"]')).toEqual(['Order 17']);
  expect(texts('tk-tab[data-selected] h2')).toEqual(['Order', 'Items']);
});
