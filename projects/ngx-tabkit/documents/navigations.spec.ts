// Document tabs under navigations that overlap, fail, or that the router takes for no change.
import { Component, inject } from '@angular/core';
import { RedirectCommand, Router, type Routes, withNavigationErrorHandler } from '@angular/router';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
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

/** A guard or a resolver that keeps navigations waiting between `shut` and `open`. */
function createGate() {
  let answer: unknown = true;
  let open: (value: boolean) => void;
  return {
    wait: () => answer as boolean,
    shut: () => (answer = new Promise((resolve) => (open = resolve))),
    open: () => open((answer = true)),
  };
}

const withAbout = (route): Routes => [{ path: 'about', component: Probe, ...route }, ...PAGES];

describe('two documents of one route, which the router would not check again', () => {
  const byQuery = ({ queryParams }) => queryParams['n'];
  const CASES = {
    'by a key from the query': {
      key: byQuery,
      to: (n) => `/report?n=${n}`,
      route: (checks) => ({ path: 'report', component: Probe, ...checks }),
    },
    'by a key from the query, with the checks on a parent': {
      key: byQuery,
      to: (n) => `/report?n=${n}`,
      route: (checks) => ({
        path: 'report',
        ...checks,
        children: [{ path: '', component: Probe }],
      }),
    },
    'by their path, with the checks on a child that looks only at its own': {
      key: undefined,
      to: (n) => `/report/${n}/body?n=${n}`,
      route: (checks) => ({
        path: 'report/:id',
        component: Probe,
        children: [
          { path: 'body', component: Probe, runGuardsAndResolvers: 'pathParamsChange', ...checks },
        ],
      }),
    },
  };

  it.each(Object.entries(CASES))('are guarded and resolved apart: %s', async (_, one) => {
    let refused = '';
    const resolve = jest.fn((route) => `data ${byQuery(route)}`);
    const canActivate = [(route) => byQuery(route) !== refused];
    const { errors, go, url } = await renderDocuments({
      pages: [PAGES[0], one.route({ canActivate, resolve: { q: resolve } })],
      options: { key: one.key },
    });
    await go(one.to(1), one.to(2));
    expect([...life.alive].map(({ q }) => q()).filter(Boolean)).toEqual(['data 1', 'data 2']);

    await go(`${one.to(2)}&page=2`);
    expect(resolve).toHaveBeenCalledTimes(2);

    refused = '1';
    await go(one.to(1));
    expect([url(), errors]).toEqual([`${one.to(2)}&page=2`, []]);
  });
});

it('takes a key from resolved data', async () => {
  const { errors, go } = await renderDocuments({
    url: '/orders/1',
    pages: [{ ...PAGES[2], resolve: { order: ({ params }) => ({ id: params['id'] }) } }],
    options: { key: ({ data }) => data['order'].id },
  });
  await go('/orders/2', '/orders/1');
  expect([life.log, errors]).toEqual([['+/orders/1', '+/orders/2'], []]);
});

it.each(['/about', '/'])(
  'gives another route its own tab while the page of their key is dirty, from %s',
  async (from) => {
    const { act, click, go } = await renderDocuments({
      pages: [...PAGES, { path: 'other', loadComponent: async () => Probe }],
      options: { home: HOME, key: ({ url }) => (url.length ? 'one' : undefined) },
    });
    await go('/other', '/about');
    expect(titles()).toEqual(['Home', '/about']);
    const about = probe('/about');
    await act(() => about.document.dirty.set(true));
    await go(from, '/other');
    expect(titles()).toEqual(['Home', '/about', '/other']);

    await act(() => about.document.dirty.set(false));
    await click('/about');
    await click('/other');
    expect([selected(), probe('/about')]).toEqual(['/other', about]);
  },
);

it.each([
  ['another parent', { path: 'edit', children: [{ path: '', component: Probe }] }, ['/edit']],
  ['no parent', { path: 'edit', component: Probe }, ['/new', '/edit']],
])('keeps a dirty page when its key and component come with %s', async (_, edit, expected) => {
  const { act, go } = await renderDocuments({
    url: '/new',
    pages: [{ path: 'new', children: [{ path: '', component: Probe }] }, edit],
    options: { key: () => 'editor' },
  });
  await act(() => probe('/new').document.dirty.set(true));
  await go('/edit');
  expect([titles(), life.log.includes('-/new')]).toEqual([expected, false]);
});

it('keeps the shown page under a parent without a component when the routes are replaced', async () => {
  const pages = [{ path: 'about', children: [{ path: '', component: Probe }] }];
  const template = '<tk-document-tabs aria-label="Pages" />';
  const { act, go, router } = await renderDocuments({ url: '/about', pages, template });
  await act(() => router.resetConfig(pages));
  await go('/about?q=1');
  expect([life.log, probe('/about').q()]).toEqual([['+/about'], '1']);
});

it('keeps the shown page when its parent also fills a named outlet', async () => {
  const children = [
    { path: '', component: Probe },
    { path: '', outlet: 'side', component: Probe },
  ];
  const pages = [{ path: 'orders/:id', children }];
  const { click, errors, go } = await renderDocuments({ url: '/orders/1', pages, options: {} });
  const page = [...life.alive].find(({ document }) => document);
  await go('/orders/1?q=1', '/orders/2');
  expect([titles(), page.id()]).toEqual([['/orders/1', '/orders/2'], '1']);
  await click('/orders/1');
  expect([life.alive.has(page), shown(), errors]).toEqual([true, ['/orders/1', '/orders/1'], []]);
});

describe('reloading', () => {
  it('runs the resolvers of a parent without a component', async () => {
    let count = 0;
    const children = [{ path: '', component: Probe }];
    const { act, documents } = await renderDocuments({
      url: '/about',
      pages: [{ path: 'about', resolve: { q: () => ++count }, children }],
    });
    await act(() => documents.selected().reload());
    expect(probe('/about').q()).toBe(2);
  });

  it('runs the resolvers when it is asked for twice', async () => {
    let count = 0;
    const { act, documents } = await renderDocuments({
      url: '/about',
      pages: withAbout({ resolve: { q: () => ++count } }),
    });
    await act(() => [documents.selected().reload(), documents.selected().reload()]);
    expect(probe('/about').q()).toBe(2);
  });

  it.each([false, true])('asks about what was typed while it waited: %s', async (agrees) => {
    const gate = createGate();
    const confirmClose = jest.fn(() => agrees);
    const { act } = await renderDocuments({
      url: '/about',
      pages: withAbout({ resolve: { q: gate.wait } }),
      options: { confirmClose },
    });
    const about = probe('/about');
    gate.shut();
    let reloaded;
    await act(() => void (reloaded = about.document.reload()));
    await act(() => (about.document.dirty.set(true), gate.open()));
    expect([await reloaded, probe('/about') !== about]).toEqual([agrees, agrees]);
    expect(confirmClose).toHaveBeenCalledTimes(1);
  });
});

describe('closing', () => {
  it.each(['before', 'after'])('goes where the page navigates just %s it', async (when) => {
    const { act, documents, go, router, url } = await renderDocuments();
    await go('/about', '/orders/1');
    const steps = [() => router.navigateByUrl('/orders'), documents.selected().close];
    await act(() => (when === 'before' ? steps : steps.reverse()).map((step) => step()));
    expect([url(), titles()]).toEqual(['/orders', ['Home', '/about', 'Orders']]);
  });

  it('works from a NavigationEnd, and from the constructor of the page', async () => {
    @Component({ template: '' })
    class Brief extends Probe {
      closed = this.document.close();
    }
    const { documents, go, router, url } = await renderDocuments({
      pages: [...PAGES, { path: 'brief', component: Brief }],
    });
    router.events.subscribe(
      (event) => `${event}`.match(/^NavigationEnd.*about/) && documents.selected().close(),
    );
    await go('/brief', '/about');
    expect([url(), titles()]).toEqual(['/', ['Home']]);
  });

  it.each(['close', 'clear'])('by %s calls off the way to that tab', async (way) => {
    const gate = createGate();
    const { act, click, documents, go, url } = await renderDocuments({
      pages: withAbout({ canActivate: [gate.wait] }),
    });
    await go('/about', '/');
    gate.shut();
    await click('/about');
    await act(() => void (way === 'close' ? documents.all()[1].close() : documents.clear()));
    await act(gate.open);
    expect([url(), titles()]).toEqual(['/', ['Home']]);
  });
});

describe('a constructor that navigates', () => {
  const forwardTo = (to: string) => {
    @Component({ template: '<h2>Forwarder</h2>' })
    class Forwarder {
      done = inject(Router)
        .navigateByUrl(to)
        .catch(() => false);
    }
    const forward = { path: 'forward', component: Forwarder };
    return [
      forward,
      { ...PAGES[2], children: [forward] },
      ...withAbout({ canActivate: [() => false] }),
    ];
  };

  describe.each(['/nowhere', '/about'])('in vain, to %s', (to) => {
    it.each(['/forward', '/orders/1/forward'])('leaves its page selected: %s', async (from) => {
      const { documents, go, url } = await renderDocuments({ pages: forwardTo(to) });
      await go('/orders/1', from);
      expect([url(), documents.selected().url(), shown().at(-1)]).toEqual([
        from,
        from,
        'Forwarder',
      ]);
    });
  });
});

describe('the home tab, before its first visit', () => {
  it('is not taken by a page that is shown on the way there', async () => {
    const { act, go, router } = await renderDocuments({ url: '/about' });
    await go('/orders');
    probe('/about').route.queryParams.subscribe(({ q }) => q && router.navigateByUrl('/'));
    await act(() => router.navigateByUrl('/about?q=1'));
    expect([titles(), selected()]).toEqual([['Home', '/about', 'Orders'], 'Home']);
  });

  it('is the tab of an app that starts at its URL, and is redirected by a function', async () => {
    await renderDocuments({
      pages: [{ path: '', pathMatch: 'full', redirectTo: () => 'about' }, ...PAGES.slice(1)],
    });
    expect([titles(), shown()]).toEqual([['Home'], ['/about']]);
  });
});

describe('a constructor that throws', () => {
  let isBroken: boolean;
  @Component({ template: '<h2>Mended</h2>' })
  class Fragile {
    constructor() {
      if (isBroken) throw new Error('Broken');
    }
  }
  const fragile = { path: 'fragile', component: Fragile };
  const pages = [fragile, { ...PAGES[2], children: [fragile, ...PAGES[2].children] }, ...PAGES];
  beforeEach(() => (isBroken = true));

  it.each(['/', '/orders/1/items'])(
    'in a child route leaves its tab leading to where it was, from %s',
    async (from) => {
      const { click, go, url } = await renderDocuments({ pages });
      await go('/orders/1/items', from, '/orders/1/fragile', '/about');
      const order = probe('/orders/1');
      await click('/orders/1');
      expect([url(), shown(), probe('/orders/1')]).toEqual([
        '/orders/1/items',
        ['/orders/1', '/orders/1/items'],
        order,
      ]);
    },
  );

  it('in a kept page selects nothing if nothing was selected', async () => {
    const { documents, go, url } = await renderDocuments({
      pages: pages.filter(({ path }) => path),
      options: {},
    });
    await go('/orders/1/items', '/', '/orders/1/fragile');
    expect([url(), documents.selected()]).toEqual(['/', undefined]);
  });

  it.each(['/fragile', '/orders/1/fragile'])(
    "is tried again after the app's error handler has redirected: %s",
    async (to) => {
      const redirect = () => new RedirectCommand(inject(Router).parseUrl('/about'));
      const { go } = await renderDocuments({
        pages,
        features: [withNavigationErrorHandler(redirect)],
      });
      await go('/orders/1', to);
      expect(shown()).toEqual(['/about']);
      isBroken = false;
      await go(to);
      expect(shown().at(-1)).toBe('Mended');
    },
  );
});

it("keeps a page's own parameters under a shell that has some", async () => {
  const { act, click, go, router } = await renderDocuments({ url: '/login', options: {} });
  await act(() => router.resetConfig([{ ...router.config[1], path: ':tenant' }]));
  await go('/a/orders/1/items', '/b/orders/1/items');
  life.log.length = 0;
  await click('/a/orders/1');
  expect([titles(), shown(), life.log]).toEqual([
    ['/a/orders/1', '/b/orders/1'],
    ['/a/orders/1', '/a/orders/1/items'],
    [],
  ]);
});

it('holds on to neither the routes of earlier visits nor a closed page', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const { act, documents, go, rest } = await renderDocuments();
  await go('/about', '/orders', '/orders/1/items', '/about', '/orders/1/items');
  const refs = {
    visit: new WeakRef(probe('/orders/1').route.snapshot),
    page: new WeakRef(probe('/about')),
  };
  // With zone.js one destroyed page stays reachable, so another is closed after it.
  for (const { close } of documents.all().slice(1, 3)) await act(() => void close());
  await go('/', '/orders/1/items', '/', '/orders/1/items', '/');
  collect();
  await rest();
  collect();
  expect(Object.keys(refs).filter((name) => refs[name].deref())).toEqual([]);
});
