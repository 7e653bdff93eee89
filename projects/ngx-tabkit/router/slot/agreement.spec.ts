import { Location } from '@angular/common';
import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { expectNoneOpen, expectOpen, tab } from '../../test/render';
import { renderRouted } from '../../test/render-routed';

describe.each([
  ['a query parameter', 'tkTabQueryParam', '?tab='],
  ['the fragment', 'tkTabFragment', '#'],
])('the tabs and %s', (_, directive, slot) => {
  async function render(url: string, fields = {}) {
    const page = await renderRouted(
      `<tk-tab-group ${directive} history="push" [(selectedValue)]="value" [canChange]="guard">
        <div tkTabList aria-label="Letters">
          @for (name of names; track name) { <button tkTabTrigger [value]="name" [hidden]="hidden === name" [attr.disabled]="off === name || null" [disabled]="off === name && names.length === 1">{{ name }}</button> }
        </div>
        @for (name of names; track name) { <p tkTabPanel [value]="name">About {{ name }}</p> }
      </tk-tab-group>`,
      url,
      { names: [...'ABC'], ...fields },
    );
    const update = (changes) => page.update(changes).then(page.settle);
    /** Makes the route guard wait for a URL, and returns the function that answers. */
    const hold = (to: string) => {
      let answer;
      page.gates[to] = () => new Promise((resolve) => (answer = resolve));
      return (isAllowed: boolean) => page.act(() => answer(isAllowed)).then(page.settle);
    };
    /** Runs app code without waiting for the router. */
    const start = (code) => {
      TestBed.inject(NgZone).run(code);
      return new Promise((resolve) => setTimeout(resolve));
    };
    const show = (names: string) => update({ names: [...names] });
    return { ...page, group: page.group, update, show, hold, start };
  }

  it.each(['/1', `/1${slot}none`])(
    'agree when a binding goes back to the default of %s',
    async (at) => {
      const { click, update, url } = await render(at);
      await click('C');
      await update({ value: 'A' });
      expectOpen('A');
      expect(url()).toBe(`/1${slot}A`);
    },
  );

  describe.each(['B', 'C'])('on a page that is reused, from tab %s to tab C', (from) => {
    it.each([
      ['ABC', ['A']],
      ['ABC', ['', 'A']],
      ['ABC', ['AB', 'X', '']],
      ['AB', ['A']],
      ['AB', ['X', 'XY']],
    ])('wait for C while the tabs %s reload as %j', async (names, lists) => {
      const { go, show, url } = await render(`/1${slot}${from}`, { names: [...names] });
      await go(`/2${slot}C`);
      for (const list of [...lists, 'ABC']) await show(list);
      expectOpen('C');
      expect(url()).toBe(`/2${slot}C`);
    });

    it('leave the URL alone if the tabs reload with the navigation', async () => {
      const { app, router, go, update, show, navigations } = await render(`/1${slot}${from}`);
      router.routerState.root.firstChild.url.subscribe(([{ path }]) => {
        if (path === '2') void update({ names: ['A', 'B'] });
      });
      await go(`/2${slot}C`);
      expect(app['value']).toBe('A');
      await show('ABC');
      expectOpen('C');
      expect(navigations).toEqual([`/2${slot}C`]);
    });
  });

  it('wait for the named tab of a list that was empty, unless a binding asks for another', async () => {
    const { show, update, url } = await render(`/1${slot}C`);
    for (const list of ['', 'A', 'ABC']) await show(list);
    expectOpen('C');

    await show('');
    await update({ names: ['A', 'B'], value: 'B' });
    expect(url()).toBe(`/1${slot}B`);
  });

  it.each(['hidden', 'off'])('pass over a tab that is %s, until it can be used', async (field) => {
    const { go, update, navigations } = await render('/1', { [field]: 'A' });
    expectOpen('B');
    await go(`/1${slot}A`);
    expectOpen('B');
    await update({ [field]: undefined });
    expectOpen('A');
    expect(navigations).toEqual([`/1${slot}A`]);
  });

  it('keep the tab that stands in for a missing one when a route guard refuses a click', async () => {
    const { gates, show, click, navigations } = await render(`/1${slot}Z`);
    await show('XABC');
    gates[`/1${slot}X`] = () => false;
    await click('X');
    expectOpen('A');
    expect(navigations).toEqual([`/1${slot}X`]);
    await show('XABCZ');
    expectOpen('Z');
  });

  it('come to rest with no text when the app closes all tabs', async () => {
    const { group, act, settle, navigations } = await render(`/1${slot}B`);
    await act(() => group.select(-1)).then(settle);
    expectNoneOpen();
    expect(navigations).toEqual(['/1']);
  });

  it.each(['/1', `/1${slot}none`])('open the default tab of %s once there is one', async (to) => {
    const { go, update, settle, url } = await render(`/1${slot}A`, { names: ['A'] });
    await update({ off: 'A' });
    await go(to).then(settle);
    expectNoneOpen();
    await update({ off: undefined });
    expectOpen('A');
    expect(url()).toBe(to);
  });

  it('do not go back to a tab that was closed and is added again', async () => {
    const { show, url } = await render(`/1${slot}C`);
    await show('AB');
    await show('ABC');
    expectOpen('B');
    expect(url()).toBe(`/1${slot}B`);
  });

  it.each(['/1', `/1${slot}none`])('wait for a slow guard after a link from %s', async (at) => {
    let answer;
    const guard = () => new Promise((resolve) => (answer = resolve));
    const { go, act, settle, url } = await render(at, { guard });
    await go(`/1${slot}B`);
    expectOpen('A');

    await act(() => answer(false)).then(settle);
    expectOpen('A');
    expect(url()).toBe(`/1${slot}A`);
  });

  it("ask the guards about a navigation of the app's that overtakes a click", async () => {
    const guard = jest.fn(({ value }) => value !== 'C');
    const { hold, start, go, settle, url } = await render(`/1${slot}A`, { guard });
    hold(`/1${slot}B`);
    await start(() => tab('B').click());
    await go(`/1${slot}C`).then(settle);
    expectOpen('A');
    expect([url(), guard.mock.calls.length]).toEqual([`/1${slot}A`, 2]);
  });

  it("keep a binding whose navigation one of the app's overtakes", async () => {
    const { group, gates, hold, start, go, settle, url } = await render(`/1${slot}A`);
    hold(`/1${slot}B`);
    await start(() => group.selectedValue.set('B'));
    await start(() => TestBed.tick());
    delete gates[`/1${slot}B`];
    await go(`/2${slot}A`).then(settle);
    expectOpen('B');
    expect(url()).toBe(`/2${slot}B`);
  });

  it('make no navigation for a click that is taken back before its turn', async () => {
    const { router, hold, start, navigations } = await render(`/1${slot}A`);
    const answer = hold(`/2${slot}A`);
    await start(() => router.navigateByUrl(`/2${slot}A`));
    await start(() => tab('B').click());
    await start(() => tab('A').click());
    await answer(true);
    expect(navigations).toEqual([`/2${slot}A`]);
  });

  it("navigate in Angular's zone for a binding", async () => {
    const { router, update } = await render('/1');
    const zones = new Set();
    router.events.subscribe(() => zones.add(NgZone.isInAngularZone()));
    await update({ value: 'B' });
    expect([...zones]).toEqual([TestBed.inject(NgZone).run(NgZone.isInAngularZone)]);
  });

  it.each([
    [{ browserUrl: '/pretty' }, `/pretty${slot}C`],
    [{ skipLocationChange: true }, '/1'],
  ])('keep the path of a page reached with %j out of the address bar', async (extras, shown) => {
    const { router, act, click } = await render('/1');
    await act(() => router.navigateByUrl('/internal', extras));
    await click('B');
    await click('C');
    expectOpen('C');
    expect([TestBed.inject(Location).path(true), router.url]).toEqual([shown, `/internal${slot}C`]);
  });

  it("agree after the router's routes were replaced", async () => {
    const { router, act, click, show, url } = await render('/1');
    await act(() => router.navigateByUrl(`/2${slot}C`, { skipLocationChange: true }));
    router.resetConfig(router.config);
    await show('ABCD');
    expectOpen('C');
    expect(router.url).toBe(`/2${slot}C`);
    await click('D');
    expect([url(), router.url]).toEqual(['/1', `/2${slot}D`]);
  });
});
