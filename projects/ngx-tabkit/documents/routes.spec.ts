// Document tabs with the routes that real apps have.
import {
  Component,
  importProvidersFrom,
  inject,
  Injectable,
  NgModule,
  signal,
} from '@angular/core';
import {
  BaseRouteReuseStrategy,
  Router,
  RouteReuseStrategy,
  RouterLink,
  RouterModule,
  RouterOutlet,
  withExperimentalAutoCleanupInjectors,
  withHashLocation,
} from '@angular/router';
import { screen } from '@testing-library/angular';
import { TabNavModule } from 'ngx-tabkit/nav';
import { TabQueryParam, TabRoutes } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { TabsModule } from 'ngx-tabkit';
import { tab } from '../test/render';
import {
  HOME,
  life,
  PAGES,
  Probe,
  probe,
  renderDocuments,
  selected,
  shown,
  titles,
} from '../test/render-documents';

const record = (path = ':id') => ({ ...PAGES[2], path });

@NgModule({ imports: [RouterModule.forChild([record()])] })
class OrdersModule {}

const SHAPES = {
  plain: { pages: PAGES },
  'in the root component': { pages: PAGES, template: '<tk-document-tabs aria-label="Pages" />' },
  'under a parent without a component': {
    pages: [PAGES[0], { path: 'orders', children: [record()] }],
  },
  'under empty paths': {
    pages: [PAGES[0], { path: '', children: [{ path: 'orders/:id', children: [record('')] }] }],
  },
  'loaded as routes': {
    pages: [PAGES[0], { path: 'orders', loadChildren: async () => [record()] }],
  },
  'loaded as an NgModule': {
    pages: [PAGES[0], { path: 'orders', loadChildren: async () => OrdersModule }],
  },
  'loaded as a component': {
    pages: [PAGES[0], { ...PAGES[2], component: undefined, loadComponent: async () => Probe }],
  },
  'from RouterModule.forRoot': {
    routing: (routes) =>
      importProvidersFrom(RouterModule.forRoot(routes, { bindToComponentInputs: true })),
  },
  'with hash URLs': { features: [withHashLocation()] },
};

describe.each(Object.entries(SHAPES))('routes that are %s', (_, shape) => {
  it('give each record a tab that keeps its page and its child routes in place', async () => {
    const { click, errors, go, router } = await renderDocuments(shape);
    await go('/orders/1/(items/5//aside:help)?q=a#top');
    const fields = screen.getAllByRole('textbox');
    const removed = jest.fn();
    new MutationObserver((records) =>
      records.forEach(({ removedNodes }) => removedNodes.forEach(removed)),
    ).observe(screen.getByRole('tabpanel'), { subtree: true, childList: true });

    await go('/orders/2/notes?q=b');
    expect(titles()).toEqual(['Home', '/orders/1', '/orders/2']);
    expect(shown()).toEqual(['/orders/2', '/orders/2/notes']);
    const first = probe('/orders/1');
    expect([first.id(), first.q(), first.route.snapshot.queryParams]).toEqual([
      '1',
      'a',
      { q: 'a' },
    ]);
    expect(
      first.route.pathFromRoot
        .map(({ snapshot }) => snapshot.params['id'])
        .filter((id) => id === '2'),
    ).toEqual([]);

    life.log.length = 0;
    await click('/orders/1');
    expect(router.url).toBe('/orders/1/(items/5//aside:help)?q=a#top');
    expect(screen.getAllByRole('textbox')).toEqual(fields);
    expect([life.log, removed.mock.calls, errors]).toEqual([[], [], []]);

    await go('/orders/1/items/6?q=c');
    expect([first.q(), life.log]).toEqual(['c', ['-/orders/1/help']]);
  });

  it('replace the child of a kept page when a link leads to another', async () => {
    const { errors, go } = await renderDocuments(shape);
    await go('/orders/1/items/5', '/orders/2');
    life.log.length = 0;
    await go('/orders/1/notes', '/orders/2', '/orders/1/items');

    expect(shown()).toEqual(['/orders/1', '/orders/1/items']);
    expect(life.log).toEqual([
      '-/orders/1/items/5',
      '-/orders/1/items',
      '+/orders/1/notes',
      '-/orders/1/notes',
      '+/orders/1/items',
    ]);
    expect(errors).toEqual([]);
  });
});

it('takes matrix parameters and the query for places in a document', async () => {
  const { go, click, url } = await renderDocuments();
  await go('/orders/1;view=a', '/orders/1;view=b?q=1', '/');
  await click('/orders/1');
  expect([titles(), url(), life.log]).toEqual([
    ['Home', '/orders/1'],
    '/orders/1;view=b?q=1',
    ['+/', '+/orders/1'],
  ]);
});

it('opens a tab for each path under **, and one for a redirect and its target', async () => {
  const pages = [
    ...PAGES,
    { path: 'old/:id', redirectTo: 'orders/:id' },
    { path: '**', component: Probe },
  ];
  const { go } = await renderDocuments({ pages });
  await go('/a', '/b/c', '/old/1', '/orders/1', '/a');
  expect(titles()).toEqual(['Home', '/a', '/b/c', '/orders/1']);
});

it.each([
  ['a text', 'about', '/'],
  ['a text', 'about', '/about'],
  ['a function', () => 'about', '/'],
  ['a function', () => 'about', '/about'],
])('has one home tab when its URL redirects by %s (%#)', async (_, redirectTo, url) => {
  const pages = [{ path: '', pathMatch: 'full' as const, redirectTo }, ...PAGES.slice(1)];
  const { click, go } = await renderDocuments({ pages, url });
  await go('/orders');
  await click('Home');
  expect([titles(), selected(), life.log]).toEqual([
    ['Home', 'Orders'],
    'Home',
    ['+/about', '+/orders'],
  ]);
});

it('tells documents apart by the key of the app', async () => {
  const key = (route) => (route.params['id'] ? 'order' : route.queryParams['q']);
  const { go } = await renderDocuments({ options: { key }, url: '/about?q=a' });
  await go('/about?q=b', '/orders/1', '/about?q=a', '/orders/2');
  expect(life.log).toEqual(['+/about', '+/about', '+/orders/1']);
  expect([titles(), probe('/orders/1').id()]).toEqual([['/about', '/about', '/orders/2'], '2']);
});

it('runs resolvers and title resolvers at each return, and for a reload', async () => {
  let count = 0;
  const pages = [
    PAGES[0],
    {
      path: 'about',
      component: Probe,
      title: () => `About ${count}`,
      resolve: { q: () => ++count },
    },
  ];
  const { act, click, documents, go } = await renderDocuments({ pages });
  await go('/about', '/');
  await click(titles()[1]);
  expect([probe('/about').q(), life.log]).toEqual([2, ['+/', '+/about']]);

  await act(() => documents.selected().reload());
  expect([probe('/about').q(), life.log.slice(2)]).toEqual([3, ['-/about', '+/about']]);
  await go('/about?x=1');
  expect(count).toBe(3);
});

it("gives a page its route's providers, and keeps them while the page is kept", async () => {
  const destroyed = jest.fn();
  @Injectable({ providedIn: 'root' })
  class Service {
    name = 'root';
  }
  @Component({ selector: 'app-user', template: '<h2>{{ service.name }}</h2>' })
  class User {
    service = inject(Service);
  }
  const providers = [
    { provide: Service, useFactory: () => ({ name: 'route', ngOnDestroy: destroyed }) },
  ];
  const pages = [PAGES[0], { path: 'user', providers, children: [{ path: '', component: User }] }];
  const { close, go } = await renderDocuments({
    pages,
    features: [withExperimentalAutoCleanupInjectors()],
  });
  await go('/user');
  expect(shown()).toEqual(['route']);
  await go('/');
  expect(destroyed).not.toHaveBeenCalled();
  await close('/user');
  await go('/?x=1');
  expect(destroyed).toHaveBeenCalled();
});

it("lets a page's constructor read the navigation, and redirect", async () => {
  @Component({ template: '' })
  class Forwarder {
    constructor() {
      void inject(Router).navigateByUrl('/about', { state: { from: 'forwarder' } });
    }
  }
  const { errors, go, url } = await renderDocuments({
    pages: [...PAGES, { path: 'forward', component: Forwarder }],
  });
  await go('/forward');
  expect([url(), selected(), probe('/about').state, errors]).toEqual([
    '/about',
    '/about',
    { from: 'forwarder' },
    [],
  ]);
});

it("leaves named outlets beside the tabs, and the app's own strategy, alone", async () => {
  class KeepLogin extends BaseRouteReuseStrategy {
    handle = null;
    override shouldDetach = (route) => route.routeConfig?.path === 'login';
    override store = (_, handle) => void (this.handle = handle);
    override shouldAttach = (route) => this.shouldDetach(route) && !!this.handle;
    override retrieve = () => this.handle;
  }
  const pages = [...PAGES, { path: 'chat', outlet: 'side', component: Probe }];
  const providers = [{ provide: RouteReuseStrategy, useClass: KeepLogin }];
  const { go } = await renderDocuments({ pages, providers, url: '/login' });
  await go('/about(side:chat)', '/orders(side:chat)');
  expect(titles()).toEqual(['Home', '/about', 'Orders']);
  await go('/login');
  expect(life.log.filter((entry) => /login|chat/.test(entry))).toEqual([
    '+/login',
    '+/chat',
    '-/chat',
  ]);
});

it('destroys every page with the outlet, and keeps the tabs', async () => {
  const { click, go } = await renderDocuments();
  await go('/orders/1/items', '/about', '/login');
  expect([...life.alive].map(({ name }) => name)).toEqual(['/login']);
  await go('/');
  await click('/orders/1');
  expect(shown()).toEqual(['/orders/1', '/orders/1/items']);
});

it('shows the page again when the outlet comes back under an @if', async () => {
  const template = '@if (!isOff) { <tk-document-tabs aria-label="Pages" /> }';
  const { errors, go, update } = await renderDocuments({ template });
  await go('/orders/1/items', '/', '/orders/1/items');
  await update({ isOff: true });
  await update({ isOff: false });
  expect([shown(), errors]).toEqual([['/orders/1', '/orders/1/items'], []]);
});

it('fills a nested outlet that appears while its page is not shown', async () => {
  const isLoaded = signal(false);
  @Component({ imports: [RouterOutlet], template: '@if (isLoaded()) { <router-outlet /> }' })
  class Late {
    isLoaded = isLoaded;
  }
  const { act, click, go } = await renderDocuments({
    pages: [PAGES[0], { ...PAGES[2], component: Late }],
  });
  await go('/orders/1/items', '/');
  await act(() => isLoaded.set(true));
  await click('/orders/1');
  expect(shown()).toEqual(['/orders/1/items']);
  await go('/orders/1/notes');
  expect(shown()).toEqual(['/orders/1/notes']);
});

it('keeps its pages when the routes are replaced', async () => {
  const { act, click, go, router } = await renderDocuments({
    template: '<tk-document-tabs aria-label="Pages" />',
  });
  await go('/about', '/');
  await act(() => router.resetConfig([...PAGES]));
  await click('/about');
  expect([titles(), life.log]).toEqual([
    ['Home', '/about'],
    ['+/', '+/about'],
  ]);
});

it('follows Back and Forward, and opens a closed tab again', async () => {
  const { act, close, go, location } = await renderDocuments();
  await go('/about', '/orders');
  await close('/about');
  await act(() => location.back());
  expect([titles(), selected()]).toEqual([['Home', 'Orders', '/about'], '/about']);
  await act(() => location.forward());
  expect(shown()).toEqual(['/orders']);
});

describe.each(['at once', 'while the page is not shown'])(
  'tabs in a kept page, made %s',
  (when) => {
    const isLoaded = signal(true);
    @Component({
      imports: [
        RouterLink,
        RouterOutlet,
        StyledTabsModule,
        TabNavModule,
        TabQueryParam,
        TabRoutes,
        TabsModule,
      ],
      template: `@if (isLoaded()) {
        <tk-tabs aria-label="Query" tkTabQueryParam
          ><tk-tab label="A" value="a" /><tk-tab label="B" value="b" /><tk-tab label="C" value="c"
        /></tk-tabs>
        <tk-tab-nav aria-label="Links"
          ><a tkTabLink routerLink="items">Items</a
          ><a tkTabLink routerLink="notes">Notes</a></tk-tab-nav
        >
        <tk-tab-group tkTabRoutes>
          <div tkTabList aria-label="Routes">
            <a tkTabTrigger routerLink="items">Items</a><a tkTabTrigger routerLink="notes">Notes</a>
          </div>
          <div tkTabPanel shared><router-outlet /></div>
        </tk-tab-group>
      }`,
    })
    class WithTabs {
      isLoaded = isLoaded;
    }

    it("are not disturbed by another page's URL", async () => {
      isLoaded.set(when === 'at once');
      const { act, click, errors, go, url } = await renderDocuments({
        options: { home: HOME },
        pages: [PAGES[0], { ...PAGES[2], component: WithTabs }],
      });
      await go('/orders/1/notes?tab=b');
      const page = screen.getAllByRole('tabpanel')[0];
      const marked = () =>
        Array.from(page.querySelectorAll('[data-selected]:is(a, [role="tab"])'), (one) =>
          one.textContent.trim(),
        );
      await go('/orders/2/items?tab=c');
      await act(() => isLoaded.set(true));
      expect([marked(), url()]).toEqual([['B', 'Notes', 'Notes'], '/orders/2/items?tab=c']);

      await click('/orders/1');
      expect([marked(), url()]).toEqual([['B', 'Notes', 'Notes'], '/orders/1/notes?tab=b']);
      await act(() => tab('A').click());
      expect([url(), errors]).toEqual(['/orders/1/notes?tab=a', []]);
    });
  },
);
