import { Location } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/angular';
import { TabQueryParam } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { ANIMALS, expectOpen, tab, text } from '../../test/render';
import { renderPage, renderRouted } from '../../test/render-routed';

const tabs = (attributes: string, value = 'name') => `
  <tk-tabs aria-label="Animals" ${attributes} [canChange]="guard" (selectionChange)="changes.push($event)">
    @for (name of names; track name) {
      <tk-tab [label]="name" [value]="${value}" [disabled]="name === 'Cows'">
        <ng-template tkTabContent>About {{ name }}</ng-template>
      </tk-tab>
    }
  </tk-tabs>`;
const NAMES = [...ANIMALS, 'Owls'];
const tick = () => new Promise((resolve) => setTimeout(resolve, 10));

describe.each([
  ['a query parameter', 'tkTabQueryParam="tab"', '/zoo?a=1&tab=', false],
  ['a query parameter and hash URLs', 'tkTabQueryParam', '/zoo?a=1&tab=', true],
  ['the fragment', 'tkTabFragment', '/zoo?a=1#', false],
  ['the fragment and hash URLs', 'tkTabFragment', '/zoo?a=1#', true],
])('with %s', (_, directive, base, hash) => {
  const render = (key, attributes = '', fields = {}, value?) =>
    renderRouted(
      tabs(`${directive} ${attributes}`, value),
      key === undefined ? '/zoo?a=1' : base + key,
      { names: NAMES, changes: [], ...fields },
      { hash },
    );

  it.each([
    ['at once', NAMES],
    ['late', []],
  ])('a deep link opens its tab first when the tabs come %s', async (_, names) => {
    const { app, update, url } = await render('Owls', '', { names });
    await update({ names: NAMES });
    expectOpen('Owls');
    expect(screen.queryByText('About Cats')).toBeNull();
    expect([app['changes'], url()]).toEqual([[], `${base}Owls`]);
  });

  it('a deep link waits for a tab that comes after the others', async () => {
    const { update, url } = await render('Owls', '', { names: ANIMALS });
    await update({ names: ['Ants', ...ANIMALS] });
    expect(url()).toBe(`${base}Owls`);
    await update({ names: NAMES });
    expectOpen('Owls');
  });

  it.each([undefined, 'Cows', '3', '__proto__', '%22%5D%3Cb%3E'])(
    'the text %s means the default tab',
    async (key) => {
      const { go, navigations } = await render(key, '[selectedIndex]="1"');
      expectOpen('Dogs');
      await go(`${base}Owls`);
      await go(key === undefined ? '/zoo' : base + key);
      expectOpen('Dogs');
      expect(navigations).toHaveLength(2);
    },
  );

  it('one click asks once, navigates once and keeps the rest of the URL', async () => {
    const guard = jest.fn(() => true);
    const { app, click, url, navigations } = await render(undefined, '', { guard });
    await click('Dogs');
    expectOpen('Dogs');
    expect([url(), navigations.length, guard.mock.calls.length]).toEqual([`${base}Dogs`, 1, 1]);
    expect(app['changes']).toMatchObject([{ value: 'Dogs', reason: 'pointer' }]);
  });

  it('a change replaces the history entry', async () => {
    const { click, go, back } = await render('Cats');
    await go(`${base}Dogs`);
    await click('Owls');
    await back();
    expectOpen('Cats');
  });

  it('Back and Forward undo and redo pushed changes, unless a guard refuses', async () => {
    const guard = jest.fn(() => true);
    const { click, back, forward, url } = await render(undefined, 'history="push"', { guard });
    await click('Dogs');
    await back();
    expectOpen('Cats');
    await forward();
    expectOpen('Dogs');

    guard.mockReturnValue(false);
    await back();
    expectOpen('Dogs');
    expect([url(), guard.mock.calls.length]).toEqual([`${base}Dogs`, 4]);
  });

  it("a refusal by any of the group's guards makes no navigation", async () => {
    const { group, click, navigations } = await render(undefined);
    group.addGuard(async () => false);
    await click('Dogs');
    expectOpen('Cats');
    expect(navigations).toEqual([]);
  });

  it('a route guard refuses, or redirects to another tab', async () => {
    const { gates, router, click, update, url } = await render('Cats', '[selectedValue]="value"');
    gates[`${base}Dogs`] = () => false;
    await click('Dogs');
    expectOpen('Cats');
    await update({ value: 'Dogs' });
    await tick();
    expectOpen('Cats');
    expect(url()).toBe(`${base}Cats`);

    gates[`${base}Dogs`] = () => router.parseUrl(`${base}Owls`);
    await click('Dogs');
    expectOpen('Owls');
  });

  it.each(['Owls', 'Cats'])('a click on %s overtakes a slow navigation', async (name) => {
    const { gates, user, settle, url } = await render('Cats');
    let finish;
    gates[`${base}Dogs`] = () => new Promise((resolve) => (finish = resolve));
    await user.click(tab('Dogs'));
    await tick();
    expectOpen('Cats');

    await user.click(tab(name));
    finish(true);
    await settle();
    await settle();

    expectOpen(name);
    expect(tab(name)).toHaveFocus();
    expect(url()).toBe(base + name);
  });

  it('the URL follows a binding, a move and a removal of tabs without values', async () => {
    const { update, settle, url } = await render(
      '1',
      '[selectedIndex]="index"',
      { index: 0 },
      'null',
    );
    expectOpen('Dogs');
    for (const [changes, key] of [
      [{ index: 3 }, 3],
      [{ names: ['Cats', 'Owls', 'Dogs'] }, 1],
      [{ names: ['Cats'] }, 0],
    ] as const) {
      await update(changes);
      await settle();
      expect(url()).toBe(base + key);
    }
  });
});

it('keeps two groups in two parameters that change in the same tick', async () => {
  const { click, url, navigations } = await renderRouted(
    `<button (click)="a.select(1); b.select(3)">Both</button>
    ${tabs('#a="tkTabGroup" tkTabQueryParam="a"')}${tabs('#b="tkTabGroup" tkTabQueryParam="b"')}`,
    '/zoo#top',
    { names: NAMES, changes: [] },
  );

  await click(screen.getByText('Both'));

  expect(screen.getAllByRole('tab', { selected: true }).map(text)).toEqual(['Dogs', 'Owls']);
  expect([url(), navigations.length]).toEqual(['/zoo?a=Dogs&b=Owls#top', 1]);
});

describe('in a routed page', () => {
  const guard = jest.fn(() => true);
  beforeEach(() => guard.mockClear());

  @Component({
    imports: [StyledTabsModule, TabQueryParam],
    template: tabs('tkTabQueryParam="tab"'),
  })
  class Zoo {
    names = NAMES;
    changes = [];
    guard = guard;
  }

  it.each([false, true])(
    'opens a deep link, and lets the router leave (kept: %s)',
    async (keeps) => {
      const { go, url } = await renderPage(Zoo, '/zoo?tab=Dogs', { keeps });
      expectOpen('Dogs');
      await go('/away');
      expect(url()).toBe('/away');

      await go('/zoo?tab=Owls');
      expectOpen('Owls');
      expect(guard).not.toHaveBeenCalled();
    },
  );

  it.each([
    ['/away', '/away'],
    ['/zoo?id=7', '/zoo?id=7&tab=Dogs'],
  ])("lets the app's navigation to %s in the same tick go first", async (to, result) => {
    const { group, router, act, settle, url } = await renderPage(Zoo, '/zoo');
    await act(() => [group.select(1), router.navigateByUrl(to)]);
    await settle();
    expect(url()).toBe(result);
  });

  it("keeps the history entry's state", async () => {
    const { go, click } = await renderPage(Zoo, '/zoo');
    await go('/zoo?a=1', { state: { from: 1 } });
    await click('Dogs');
    expect(TestBed.inject(Location).getState()).toMatchObject({ from: 1 });
  });
});
