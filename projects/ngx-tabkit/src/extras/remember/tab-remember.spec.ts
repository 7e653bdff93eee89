import { Component, provideZoneChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { screen, within } from '@testing-library/angular';
import { provideTabsStorage, TabRemember } from 'ngx-tabkit';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { ANIMALS, expectOpen, renderApp, text } from '../../../test/render';
import { renderRouted } from '../../../test/render-routed';

const tabs = (attributes = '', names = 'names', value = 'name') => `
  <tk-tabs aria-label="Animals" tkTabRemember="pet" ${attributes}>
    @for (name of ${names}; track name) {
      <tk-tab [label]="name" [value]="${value}"><ng-template tkTabContent>About {{ name }}</ng-template></tk-tab>
    }
  </tk-tabs>`;
const render = (template, fields = {}, providers = []) =>
  renderApp<Record<string, unknown>>(
    template,
    { names: ANIMALS, ...fields },
    { imports: [StyledTabsModule], providers },
  );
const open = () => screen.getAllByRole('tab', { selected: true }).map(text);
const first = (name) => within(screen.getAllByRole('tablist')[0]).getByRole('tab', { name });
const stored = () => localStorage.getItem('ngx-tabkit:pet');

afterEach(() => localStorage.clear());

describe('the stored form', () => {
  it.each([
    ['name', 'Dogs', 'Cows'],
    ['null', '1', '2'],
  ])('with the value %s is %s', async (value, dogs, cows) => {
    localStorage.setItem('ngx-tabkit:pet', dogs);
    const { app, click } = await render(tabs('(selectionChange)="changed = true"', 'names', value));
    expectOpen('Dogs');
    expect([screen.queryByText('About Cats'), app['changed']]).toEqual([null, undefined]);
    await click('Cows');
    expect({ ...localStorage }).toEqual({ 'ngx-tabkit:pet': cows });
  });

  it.each(['', '{"a":', '__proto__', '-1', '7'])(
    'does no harm as %j, and is left alone',
    async (junk) => {
      localStorage.setItem('ngx-tabkit:pet', junk);
      await render(tabs());
      expectOpen('Cats');
      expect(stored()).toBe(junk);
    },
  );
});

describe('at the start', () => {
  beforeEach(() => localStorage.setItem('ngx-tabkit:pet', 'Dogs'));

  it.each([
    ['[selectedIndex]="0"', 'Dogs'],
    ['selectedValue="Cats"', 'Dogs'],
    ['[selectedIndex]="2"', 'Cows'],
    ['selectedValue="Cows"', 'Cows'],
  ])('%s opens %s', async (binding, name) => {
    await render(tabs(binding));
    expectOpen(name);
    expect(stored()).toBe('Dogs');
  });

  it.each([
    ['/?tab=Cats', 'Cats'],
    ['/?tab=Cows', 'Cows'],
    ['/', 'Dogs'],
  ])('the URL %s opens %s', async (url, name) => {
    const { settle } = await renderRouted(tabs('tkTabQueryParam'), url, { names: ANIMALS });
    await settle();
    expectOpen(name);
  });

  it('the tab may come late, until something else is chosen', async () => {
    const { update } = await render(tabs('[selectedIndex]="index"'), { names: ['Cats'], index: 0 });
    await update({ names: ANIMALS });
    expectOpen('Dogs');
    await update({ index: 2 });
    await update({ index: 0 });
    await update({ names: [...ANIMALS, 'Owls'] });
    expectOpen('Cats');
  });
});

it('keeps groups in step, except one without the tab or with a guard that refuses', async () => {
  const { click } = await render(
    tabs() +
      tabs() +
      tabs('', "['Ants', 'Cows']") +
      tabs('[canChange]="guard"') +
      tabs().replace('pet', 'other'),
    { guard: () => false },
  );
  await click(first('Dogs'));
  expect([open(), stored()]).toEqual([['Dogs', 'Dogs', 'Ants', 'Cats', 'Cats'], 'Dogs']);
});

it('follows another window', async () => {
  const { act } = await render(tabs());
  const change = { key: 'ngx-tabkit:pet', newValue: 'Cows' };
  await act(() =>
    dispatchEvent(new StorageEvent('storage', { ...change, storageArea: sessionStorage })),
  );
  expectOpen('Cats');
  await act(() =>
    dispatchEvent(new StorageEvent('storage', { ...change, storageArea: localStorage })),
  );
  expectOpen('Cows');
});

const fail = () => {
  throw new Error('No storage');
};

it.each([
  ['blocked', fail],
  ['full', () => ({ getItem: () => 'Cats', setItem: fail })],
])("stays in step if the app's storage is %s", async (_, storage) => {
  const { click, update } = await render(`${tabs()} @if (more) { ${tabs()} }`, {}, [
    provideTabsStorage(storage),
  ]);
  await click('Dogs');
  await update({ more: true });
  expect([open(), stored()]).toEqual([['Dogs', 'Dogs'], null]);
});

describe('under another key', () => {
  const record = tabs().replace('tkTabRemember="pet"', '[tkTabRemember]="key"');

  it.each([
    ['an empty list', [[], ANIMALS]],
    ['steps', [['Dogs'], ['Dogs', 'Cats'], ANIMALS]],
  ])('opens its tab after a click, when that loads late through %s', async (_, lists) => {
    localStorage.setItem('ngx-tabkit:two', 'Cows');
    const { click, update } = await render(record, { key: 'one', names: ['Cats', 'Dogs'] });
    await click('Dogs');
    for (const names of lists) await update({ key: 'two', names });
    expectOpen('Cows');
  });

  it('gives way to a click that comes before its tab', async () => {
    localStorage.setItem('ngx-tabkit:two', 'Cows');
    const { click, update } = await render(record, { key: 'one', names: ['Cats', 'Dogs'] });
    await update({ key: 'two' });
    await click('Dogs');
    await update({ names: ANIMALS });
    expectOpen('Dogs');
  });
});

it('shows the tab that the URL names for one group in the others, and stores nothing', async () => {
  localStorage.setItem('ngx-tabkit:pet', 'Dogs');
  const { go, settle, update } = await renderRouted(
    `${tabs()} ${tabs('tkTabQueryParam')} @if (isLate) { ${tabs()} }`,
    '/?tab=Cows',
    { names: ANIMALS },
  );
  await settle();
  expect(open()).toEqual(['Cows', 'Cows']);
  await update({ isLate: true } as never);
  expect(open()).toEqual(['Cows', 'Cows', 'Cows']);
  await go('/?tab=Cats');
  await settle();
  expect([open(), stored()]).toEqual([['Cats', 'Cats', 'Cats'], 'Dogs']);
});

it.each([
  ['while there are no tabs', [{ names: [] }, { id: 2 }, { names: ANIMALS }]],
  ['as the tabs go', [{ names: [], id: 2 }, { names: ANIMALS }]],
  ['as they come', [{ names: [] }, { names: ANIMALS, id: 2 }]],
  ['before they go', [{ id: 2 }, { names: [] }, { names: ANIMALS }]],
])('opens the tab of a key that changes %s', async (_, steps) => {
  localStorage.setItem('ngx-tabkit:record-2', 'Cows');
  const template = tabs().replace('tkTabRemember="pet"', `[tkTabRemember]="'record-' + id"`);
  const { click, update } = await render(template, { id: 1 });
  await click('Dogs');
  for (const step of steps) await update(step);
  expectOpen('Cows');
});

it.each([
  ['the same storage', [], ['Dogs', 'Dogs']],
  ['another storage', [provideTabsStorage(() => sessionStorage)], ['Dogs', 'Cats']],
])('keeps a second app on the page in step only by %s', async (_, providers, expected) => {
  const { click } = await render(tabs());
  const Other = Component({
    selector: 'app-other',
    template: tabs(),
    imports: [StyledTabsModule, TabRemember],
  })(
    class {
      names = ANIMALS;
    },
  );
  const host = document.body.appendChild(document.createElement('app-other'));
  const other = await createApplication({
    providers: ['Zone' in globalThis ? provideZoneChangeDetection() : [], providers],
  });
  jest.spyOn(console, 'log').mockImplementationOnce(() => undefined);
  other.bootstrap(Other, host);
  await other.whenStable();

  await click(first('Dogs'));
  await other.whenStable();
  const selected = open();
  other.destroy();
  host.remove();
  expect(selected).toEqual(expected);
});
