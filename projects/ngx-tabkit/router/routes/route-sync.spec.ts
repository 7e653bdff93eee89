import { Component, inject, NgZone, type OnInit } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, Router, RouterLink, RouterOutlet } from '@angular/router';
import { screen } from '@testing-library/angular';
import { TabsModule } from 'ngx-tabkit';
import { TabRoutes } from 'ngx-tabkit/router';
import { expectNoneOpen, expectOpen, tab, tabStops } from '../../test/render';
import { renderPage, renderRouted, routeTabs } from '../../test/render-routed';

const expectRouted = (name) => expectOpen(name, 'Routed');

describe.each(['name', '$index', 'id + name'])('route tabs tracked by %s', (track) => {
  async function render(url: string, fields = {}) {
    const page = await renderRouted(
      routeTabs(
        `@for (name of names; track ${track}) {
          <a tkTabTrigger [routerLink]="['/x', id, name]" [hidden]="hidden === name">{{ name }}</a>
        }`,
        '[(selectedIndex)]="index"',
      ),
      url,
      { names: [...'abc'], id: 1, index: 0, ...fields },
    );
    const update = (changes) => page.update(changes).then(page.settle);
    return { ...page, group: page.group, update };
  }

  it('open the tab whose link comes to match the URL', async () => {
    const { go, update, navigations } = await render('/x/1/a');
    await go('/x/2/b');
    expectNoneOpen();
    await update({ id: 2 });
    expectRouted('b');
    expect(navigations).toEqual(['/x/2/b']);
  });

  it.each([
    ['removed', { names: [...'ac'] }],
    ['hidden', { hidden: 'b' }],
  ])('keep showing a page that the router will not leave, whose tab is %s', async (_, change) => {
    const { click, gates, go, update, url } = await render('/x/1/b');
    gates['/x/1/c'] = () => false;
    await update(change);
    expect([url(), screen.getByRole('tabpanel').textContent]).toEqual(['/x/1/b', 'Routed']);
    await click('c');
    expect([url(), screen.getByRole('tabpanel').textContent]).toEqual(['/x/1/b', 'Routed']);

    await go('/elsewhere');
    expectNoneOpen();
    await click('a');
    expectRouted('a');
  });

  it('do not navigate when the links change or move', async () => {
    const { update, navigations } = await render('/x/1/a');
    await update({ names: [...'cab'] });
    expectRouted('a');
    await update({ id: 2 });
    expectNoneOpen();
    await update({ id: 1, names: [...'bca'] });
    expectRouted('a');
    expect(navigations).toEqual([]);
  });

  it('go to the neighbour of a removed tab, and to a bound one', async () => {
    const { update, url } = await render('/x/1/b');
    await update({ names: [...'ac'] });
    expect(url()).toBe('/x/1/c');
    await update({ index: 0 });
    expectRouted('a');
    expect(url()).toBe('/x/1/a');
  });

  it('go to the neighbour of a tab that is hidden', async () => {
    const { update, url } = await render('/x/1/b');
    await update({ hidden: 'b' });
    expectRouted('c');
    expect(url()).toBe('/x/1/c');
  });

  it('come back to the open tab of a list that reloads in steps', async () => {
    const { update, url } = await render('/x/1/c/detail?page=2');
    for (const list of ['ab', 'a', 'ab', 'abc']) await update({ names: [...list] });
    expectRouted('c');
    expect(url()).toBe('/x/1/c/detail?page=2');
  });

  it('stay on a tab that was chosen while the list reloaded', async () => {
    const { click, update, url } = await render('/x/1/c');
    await update({ names: [...'ab'] });
    await click('a');
    await update({ names: [...'abc'] });
    expectRouted('a');
    expect(url()).toBe('/x/1/a');
  });

  it("wait for the URL's tab in a list that was empty", async () => {
    const { update, navigations } = await render('/x/1/c');
    for (const list of ['', 'a', 'abc']) await update({ names: [...list] });
    expectRouted('c');
    expect(navigations).toEqual([]);
  });

  it("keep the URL's tab open when the app asks for none", async () => {
    const { app, group, update } = await render('/x/1/b');
    expect(await group.select(-1)).toBe(false);
    await update({ index: -1 });
    expectRouted('b');
    expect(app['index']).toBe(1);
  });
});

it.each([
  ["['/list', { state: 'open' }]", "['/list', { state: 'done' }]", '/list;state=done'],
  ["['/list']", "['/list', { state: 'done' }]", '/list;page=2;state=done'],
  ["['/list', { state: 'open' }]", "['/list']", '/list'],
  ["['/u', { id: 1 }, 'a']", "['/u', { id: 2 }, 'a']", '/u;id=2/a/b'],
])('tells the link %s from %s by matrix parameters', async (first, second, url) => {
  const { click } = await renderRouted(
    routeTabs(`<a tkTabTrigger [routerLink]="${first}">First</a>
      <a tkTabTrigger [routerLink]="${second}">Second</a>`),
    url,
  );
  expectRouted('Second');
  await click('First');
  expectRouted('First');
});

it('keeps one tab stop when the links of buttons change', async () => {
  const { update } = await renderRouted(
    routeTabs(`@for (name of ['a', 'b', 'c']; track name) {
      <button tkTabTrigger [routerLink]="['/x', name, { id }]">{{ name }}</button>
    }`),
    '/x/b',
    { id: 1 },
  );
  await update({ id: 2 });
  expect(tabStops()).toEqual([tab('b')]);
});

const LINKS = '<a tkTabTrigger routerLink="/a">A</a><a tkTabTrigger routerLink="/b">B</a>';

it('keeps a tab without a link open until the path changes', async () => {
  const { click, go } = await renderRouted(
    routeTabs(`${LINKS}<button tkTabTrigger>Help</button>`),
    '/a',
  );
  await click('Help');
  await go('/a?q=1');
  expectRouted('Help');
  await go('/a/1');
  expectRouted('A');
});

it("keeps a link's browserUrl after a guard that waits", async () => {
  const { group, click, router, url } = await renderRouted(routeTabs(LINKS), '/a', {
    guard: async () => true,
  });
  // `RouterLink` has this input from Angular 22 on.
  Object.assign(group.tabs()[1].injector.get(RouterLink), { browserUrl: () => '/pretty' });
  await click('B');
  expectRouted('B');
  expect([url(), router.url]).toEqual(['/pretty', '/b']);
});

it("navigates in Angular's zone for a binding", async () => {
  const { router, update } = await renderRouted(routeTabs(LINKS, '[selectedIndex]="index"'), '/a');
  const zones = new Set();
  router.events.subscribe(() => zones.add(NgZone.isInAngularZone()));
  await update({ index: 1 });
  expect([...zones]).toEqual([TestBed.inject(NgZone).run(NgZone.isInAngularZone)]);
});

it('answers a select() that is called as a navigation ends', async () => {
  let result;
  const { go, router, group } = await renderRouted(
    routeTabs(LINKS),
    '/a',
    {},
    {
      beforeRender: () =>
        TestBed.inject(Router).events.subscribe((event) => {
          if (event instanceof NavigationEnd && event.url === '/a/1') result = group.select(1);
        }),
    },
  );
  await go('/a/1');
  expect([await result, router.url]).toEqual([true, '/b']);
});

it("goes to the neighbour of a removed tab after the router's routes were replaced", async () => {
  @Component({
    imports: [TabsModule, TabRoutes, RouterLink, RouterOutlet],
    template: routeTabs(`@for (name of names; track name) {
      <a tkTabTrigger [routerLink]="name" (dblclick)="names = ['dogs']">{{ name }}</a>
    }`),
  })
  class Zoo implements OnInit {
    names = ['cats', 'dogs'];
    router = inject(Router);
    ngOnInit() {
      this.router.resetConfig(this.router.config);
    }
  }
  const { act, settle, url } = await renderPage(Zoo, '/zoo/cats');
  await act(() => tab('cats').dispatchEvent(new MouseEvent('dblclick'))).then(settle);
  expect(url()).toBe('/zoo/dogs');
});
