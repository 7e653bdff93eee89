import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterLink, RouterLinkActive } from '@angular/router';
import { fireEvent, screen } from '@testing-library/angular';
import { provideTabsDefaults } from 'ngx-tabkit';
import { TabLink, TabNavModule } from 'ngx-tabkit/nav';
import { TabGroupHarness, TabNavHarness } from 'ngx-tabkit/testing';
import { expectAccessible, renderApp, text } from '../test/render';

const wrapped = signal(['/cats']);

@Component({
  selector: 'app-links',
  imports: [TabLink, RouterLink],
  template: `
    @for (url of urls(); track $index) {
      <a tkTabLink [routerLink]="url">Link {{ $index }}</a>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Links {
  urls = wrapped;
}

const bar = (links) => `<tk-tab-nav aria-label="Zoo">${links}</tk-tab-nav>`;
const link = (name) => screen.getByRole('link', { name });

async function renderNav(links, url, fields = {}) {
  const page = await renderApp(bar(links), fields, {
    imports: [TabNavModule, RouterLink, RouterLinkActive, Links],
    providers: [provideRouter([{ path: '**', children: [] }])],
  });
  const router = TestBed.inject(Router);
  const go = (to) => page.act(() => router.navigateByUrl(to));
  await go(url);
  return Object.assign(page, { router, go });
}

function expectCurrent(...names) {
  for (const selector of ['[aria-current="page"]', '[data-selected]']) {
    expect(Array.from(document.querySelectorAll(selector), text)).toEqual(names);
  }
}

describe.each(['', 'routerLinkActive="on"'])('links with routerLink %s', (extra) => {
  const LINKS = `
    <a tkTabLink routerLink="/cats" ${extra}>Cats</a>
    <a tkTabLink routerLink="/cats/big" ${extra}>Big</a>
    <button tkTabLink routerLink="/dogs" ${extra}>Dogs</button>`;

  it('mark the one closest to the URL, or none', async () => {
    const { click, go } = await renderNav(LINKS, '/cats/big/lion');
    expectCurrent('Big');
    await go('/cats/big/tiger');
    expectCurrent('Big');
    await click(screen.getByRole('button', { name: 'Dogs' }));
    expectCurrent('Dogs');
    await go('/cows');
    expectCurrent();
  });

  it('stay links in a named landmark, each a tab stop', async () => {
    const { user } = await renderNav(LINKS, '/cats');
    expect(screen.getByRole('navigation')).toHaveAccessibleName('Zoo');
    expect(document.querySelector('[role^="tab"]')).toBeNull();
    for (const name of ['Cats', 'Big', 'Dogs']) {
      await user.tab();
      expect(text(document.activeElement)).toBe(name);
    }
    await expectAccessible();
  });
});

it.each([undefined, null, false])('takes a bound %s for "not current"', async (value) => {
  const { update } = await renderNav(
    `<a tkTabLink routerLink="/cats">Cats</a><a tkTabLink routerLink="/dogs" [selected]="value">Dogs</a>`,
    '/cats',
    { value },
  );
  expectCurrent();
  await update({ value: true });
  expectCurrent('Dogs');
});

it('follows isActive of routerLinkActive', async () => {
  const { go } = await renderNav(
    `@for (name of ['cats', 'dogs']; track name) {
      <a tkTabLink [routerLink]="name" routerLinkActive #rla="routerLinkActive" [selected]="rla.isActive">{{ name }}</a>
    }`,
    '/cats',
  );
  expectCurrent('cats');
  await go('/cats/lion');
  expectCurrent('cats');
  await go('/dogs');
  expectCurrent('dogs');
});

it('keeps aria-current on a link with routerLinkActive that came later', async () => {
  const { go, update } = await renderNav(
    `<a tkTabLink routerLink="/cats">Cats</a>
    @if (more) { <a tkTabLink routerLink="/dogs" routerLinkActive="on">Dogs</a> }`,
    '/dogs',
    { more: false },
  );
  await update({ more: true });
  expectCurrent('Dogs');
  await go('/dogs/pug');
  expectCurrent('Dogs');
});

it('notices links that change in a component of their own', async () => {
  const { act } = await renderNav('<app-links />', '/dogs');
  expectCurrent();
  await act(() => wrapped.set(['/dogs']));
  expectCurrent('Link 0');
  await act(() => wrapped.set(['/dogs', '/dogs']));
  await act(() => wrapped.set(['/cats', '/dogs']));
  expectCurrent('Link 1');
});

it('takes the first of equal links, as they now stand', async () => {
  const { update } = await renderNav(
    '@for (name of names; track name) { <a tkTabLink routerLink="/cats">{{ name }}</a> }',
    '/cats',
    { names: ['A', 'B'] },
  );
  await update({ names: ['B', 'A'] });
  expectCurrent('B');
  await update({ names: ['A'] });
  expectCurrent('A');
});

it('keeps every click and key from a disabled link, until it is enabled', async () => {
  const heard = jest.fn();
  const { router, update, click, settle } = await renderNav(
    `<a tkTabLink routerLink="/dogs" [disabled]="off" (click)="heard()" (auxclick)="heard()"
      (keydown.enter)="heard()"><b>Dogs</b></a>`,
    '/cats',
    { off: true, heard },
  );
  expect(link('Dogs')).toHaveAttribute('aria-disabled', 'true');
  expect(link('Dogs').tabIndex).toBe(-1);
  for (const target of [link('Dogs'), screen.getByText('Dogs')]) {
    const middle = new MouseEvent('auxclick', { button: 1, bubbles: true, cancelable: true });
    expect(fireEvent.click(target)).toBe(false);
    expect(fireEvent.click(target, { ctrlKey: true })).toBe(false);
    expect(fireEvent(target, middle)).toBe(false);
    expect(fireEvent.keyDown(target, { key: 'Enter' })).toBe(false);
  }
  await settle();
  expect(heard).not.toHaveBeenCalled();
  expect(router.url).toBe('/cats');

  await update({ off: false });
  await click(link('Dogs'));
  expect(router.url).toBe('/dogs');
  expect(link('Dogs').tabIndex).toBe(0);
});

it('needs no router, and gives a link without an address focus and Enter', async () => {
  const { press, user } = await renderApp(
    bar(`<a tkTabLink [selected]="pet === 'cat'" (click)="pet = 'cat'">Cats</a>
      <button tkTabLink [selected]="pet === 'dog'">Dogs</button>`),
    { pet: 'dog' },
    {
      imports: [TabNavModule],
      providers: [
        { provide: Router, useFactory: () => console.error('A router was created.') },
        provideTabsDefaults({ orientation: 'vertical' }),
      ],
    },
  );
  expectCurrent('Dogs');
  await user.tab();
  expect(link('Cats')).toHaveFocus();
  await press('{Enter}');
  expectCurrent('Cats');
  expect(screen.getByText('Dogs')).toHaveAttribute('type', 'button');
  expect(screen.getByRole('navigation')).toHaveAttribute('data-orientation', 'vertical');
});

it('has a harness, and is no part of the group around it', async () => {
  const { fixture } = await renderApp(
    `<tk-tab-group>
      ${bar(`<a tkTabLink [selected]="on" (click)="on = true">Cats</a><a tkTabLink disabled>Dogs</a>`)}
      <div tkTabList aria-label="Outer"><button tkTabTrigger>One</button></div>
      <div tkTabPanel></div>
    </tk-tab-group>`,
    { on: false },
    { imports: [TabNavModule] },
  );
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const nav = await loader.getHarness(TabNavHarness.with({ label: 'Zoo' }));
  expect(await nav.getSelectedLink()).toBeNull();
  await nav.clickLink({ label: 'Cats' });
  expect(await (await nav.getSelectedLink()).getLabel()).toBe('Cats');
  expect(await nav.getLinks({ disabled: true })).toHaveLength(1);
  await expect(nav.clickLink({ label: 'Cows' })).rejects.toThrow('The bar has no');

  const groups = await loader.getAllHarnesses(TabGroupHarness);
  expect(groups).toHaveLength(1);
  expect(await groups[0].getLabel()).toBe('Outer');
  expect(await groups[0].getTabs()).toHaveLength(1);
});

it('keeps a tabindex and a role that the app binds, also after being disabled', async () => {
  const { update } = await renderNav(
    '<a tkTabLink [attr.tabindex]="stop" [attr.role]="role" [disabled]="off">Cats</a>',
    '/',
    { stop: -1, role: 'button', off: false },
  );
  const attributes = () =>
    ['tabindex', 'role'].map((name) => screen.getByText('Cats').getAttribute(name));
  expect(attributes()).toEqual(['-1', 'button']);
  await update({ stop: 2, off: true });
  expect(attributes()).toEqual(['-1', 'button']);
  await update({ off: false });
  expect(attributes()).toEqual(['2', 'button']);
  await update({ stop: null, role: null });
  expect(attributes()).toEqual(['0', 'link']);
});

it('compares its links with the URL once in a check', async () => {
  const { update } = await renderNav('<a tkTabLink routerLink="/cats">Cats</a>', '/cats');
  const reads = jest.spyOn(RouterLink.prototype, 'urlTree', 'get');
  await update({});
  expect(reads).toHaveBeenCalledTimes(1);
  reads.mockRestore();
});
