import { Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { TabsModule } from 'ngx-tabkit';
import { TabRoutes } from 'ngx-tabkit/router';
import { expectNoneOpen, expectOpen, tab, tabStops } from '../../test/render';
import { renderPage, renderRouted } from '../../test/render-routed';

const TEMPLATE = `
  <tk-tab-group tkTabRoutes [canChange]="guard" (selectionChange)="changes.push($event)">
    <div tkTabList aria-label="Animals">
      <a tkTabTrigger routerLink="/zoo" routerLinkActive [routerLinkActiveOptions]="{ exact: true }">All</a>
      @for (name of names; track name) {
        <a tkTabTrigger routerLink="/zoo/{{ name }}" [state]="{ name }" [disabled]="name === 'cows'"
          (click)="clicks.push(name)">{{ name }}</a>
      }
    </div>
    <div tkTabPanel shared><router-outlet /></div>
  </tk-tab-group>`;
const NAMES = ['cats', 'dogs', 'cows'];
const expectRouted = (name) => expectOpen(name, 'Routed');

describe.each([false, true])('routed tabs, with hash URLs %s', (hash) => {
  const render = (url, fields = {}) =>
    renderRouted(TEMPLATE, url, { names: NAMES, changes: [], clicks: [], ...fields }, { hash });

  it('open the tab of the route or one above it, and none for another', async () => {
    const { app, go, navigations } = await render('/zoo/dogs/rex?a=1');
    expectRouted('dogs');
    expect(app['changes']).toEqual([]);
    await go('/zoo');
    expectRouted('All');

    await go('/zoo/owls');
    expectNoneOpen();
    expect(tabStops()).toEqual([tab('All')]);
    expect(navigations).toHaveLength(2);
  });

  it('do not take a link to the root for every route', async () => {
    const template = TEMPLATE.replace(/routerLink="\/zoo" .*?>/, 'routerLink="/">');
    await renderRouted(template, '/zoo/owls', { names: NAMES }, { hash });
    expectNoneOpen();
  });

  it('open a tab that arrives late', async () => {
    const { update } = await render('/zoo/owls');
    await update({ names: [...NAMES, 'owls'] });
    expectRouted('owls');
  });

  it('move focus on arrows, and navigate on Enter and Space', async () => {
    const { app, press, url, navigations } = await render('/zoo');
    tab('All').focus();
    await press('{ArrowRight}');
    expect(navigations).toEqual([]);

    await press('{Enter}');
    await press('{ArrowRight} ');

    expectRouted('dogs');
    expect([url(), navigations.length]).toEqual(['/zoo/dogs', 2]);
    expect(app['changes'].map(({ reason }) => reason)).toEqual(['keyboard', 'keyboard']);
  });

  it('make one navigation per click, even while one is pending', async () => {
    const guard = jest.fn(() => true);
    const { app, gates, user, click, navigations } = await render('/zoo', { guard });
    gates['/zoo/cats'] = () => new Promise(() => undefined);
    await user.click(tab('cats'));
    expectRouted('All');

    await click('dogs');

    expectRouted('dogs');
    expect(tab('dogs')).toHaveFocus();
    expect(navigations).toEqual(['/zoo/cats', '/zoo/dogs']);
    expect([app['clicks'], guard.mock.calls.length]).toEqual([['cats', 'dogs'], 2]);
  });

  it.each([
    ['refuses', () => false, []],
    ['refuses later', async () => false, []],
    ['agrees later', async () => true, ['/zoo/dogs']],
  ])("navigate only if the group's guard allows it: it %s", async (_, answer, expected) => {
    const guard = jest.fn(answer as never);
    const { click, navigations, router } = await render('/zoo', { guard });
    await click('dogs');

    expectRouted(expected.length ? 'dogs' : 'All');
    expect([navigations, guard.mock.calls.length]).toEqual([expected, 1]);
    expect(router.lastSuccessfulNavigation().extras.state?.['name']).toBe(
      expected.length ? 'dogs' : undefined,
    );
  });

  it('do not follow a disabled link', async () => {
    const { click, navigations } = await render('/zoo');
    await click('cows');
    expect(navigations).toEqual([]);
  });

  it('agree with the URL after a refusal, a redirect, Back and Forward', async () => {
    const { gates, router, click, back, forward, url } = await render('/zoo');
    gates['/zoo/cats'] = () => false;
    await click('cats');
    expectRouted('All');

    gates['/zoo/cats'] = () => router.parseUrl('/zoo/dogs');
    await click('cats');
    expectRouted('dogs');
    await back();
    expectRouted('All');
    await forward();
    expectRouted('dogs');
    expect(url()).toBe('/zoo/dogs');
  });

  it('navigate for select(), and to the neighbour of a removed tab', async () => {
    const { group, act, update, settle, url } = await render('/zoo');
    const { result } = await act(() => group.select(1));
    expect([await result, url()]).toEqual([true, '/zoo/cats']);

    await update({ names: ['dogs'] });
    await settle();
    expect(url()).toBe('/zoo/dogs');
  });
});

describe('routed tabs in a routed page', () => {
  @Component({
    imports: [TabsModule, TabRoutes, RouterLink, RouterLinkActive, RouterOutlet],
    template: TEMPLATE,
  })
  class Zoo {
    names = NAMES;
    changes = [];
    clicks = [];
  }

  it('let the router go to a route that matches no tab', async () => {
    const { go, url } = await renderPage(Zoo, '/zoo/dogs');
    await go('/zoo/owls');
    expectNoneOpen();
    expect(url()).toBe('/zoo/owls');
  });

  it('leave the URL alone while a reuse strategy keeps the page', async () => {
    const { go, url } = await renderPage(Zoo, '/zoo/cats', { keeps: true });
    await go('/zoo/dogs');
    await go('/away');
    expect(url()).toBe('/away');

    await go('/zoo/cats');
    expect(tab('cats')).toHaveAttribute('aria-selected', 'true');
  });
});
