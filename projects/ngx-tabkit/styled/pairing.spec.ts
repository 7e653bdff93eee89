import { Component, Directive, ErrorHandler, signal, ViewEncapsulation } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/angular';
import fc from 'fast-check';
import { TabPanel } from 'ngx-tabkit';
import { StyledTabsModule, Tab } from 'ngx-tabkit/styled';
import { takeLogs } from '../test/logs';
import { expectOpen, renderApp, tab, text } from '../test/render';
import { renderRouted } from '../test/render-routed';

const imports = [StyledTabsModule];

it.each([true, false])('moves no panel however items change (values: %s)', async (hasValues) => {
  const all = [...'abcdef'].map((label) => ({
    label,
    content: `About ${label}`,
    value: hasValues ? label : undefined,
  }));
  const { click, update } = await renderApp(
    '<tk-tabs aria-label="Letters" [items]="items"><tk-tab label="z">About z</tk-tab></tk-tabs>',
    { items: all },
    { imports },
  );
  const moved = [];
  const observer = new MutationObserver((records) => {
    moved.push(
      ...records
        .flatMap(({ removedNodes }) => [...removedNodes])
        .filter((node) => node.isConnected),
    );
  });
  observer.observe(document.querySelector('tk-tabs'), { childList: true });

  for (const items of fc.sample(fc.shuffledSubarray(all), { numRuns: 12, seed: 1 })) {
    await update({ items });
    const labels = [...items.map(({ label }) => label), 'z'];
    expect(screen.getAllByRole('tab').map(text)).toEqual(labels);
    for (const label of labels) {
      expect(text(document.getElementById(tab(label).getAttribute('aria-controls')))).toBe(
        `About ${label}`,
      );
    }
    await click(labels[0]);
    expectOpen(labels[0]);
  }
  observer.disconnect();
  expect(moved).toEqual([]);
});

it('shows routed pages in a shared panel, under links in tkTabHeader', async () => {
  const { click, url } = await renderRouted(
    `<tk-tabs aria-label="Pages" tkTabRoutes>
      @for (name of names; track name) {
        <tk-tab><ng-template tkTabHeader><a tkTabTrigger [routerLink]="name">{{ name }}</a></ng-template></tk-tab>
      }
      <div tkTabPanel shared><router-outlet /></div>
    </tk-tabs>`,
    '/a',
    { names: ['a', 'b'] },
  );
  expectOpen('a', 'Routed');
  await click('b');
  expectOpen('b', 'Routed');
  expect(url()).toBe('/b');
});

it('uses a shared panel for just the tabs that have no content', async () => {
  const { click, update } = await renderApp(
    `<tk-tabs aria-label="Animals">
      <tk-tab label="C" aria-label="Cats">@if (isLoaded) { About Cats }</tk-tab>
      <tk-tab label="Dogs"><ng-template tkTabContent>About Dogs</ng-template></tk-tab>
      <div tkTabPanel shared>Nothing yet</div>
    </tk-tabs>`,
    { isLoaded: false },
    { imports: [...imports] },
  );
  expect(screen.getByRole('tabpanel')).toHaveTextContent('Nothing yet');
  expect(tab('Cats')).toHaveAttribute('aria-selected', 'true');
  await update({ isLoaded: true });
  expect(screen.getByRole('tabpanel')).toHaveTextContent('About Cats');
  await click('Dogs');
  expectOpen('Dogs');
});

it.each([
  ['first', 'app-ant,B,C'],
  ['between others', 'B,app-ant,C'],
  ['last', 'B,C,app-ant'],
])('gives a tab in a shadow root its place and its panel, if it is %s', async (_, order) => {
  @Component({
    selector: 'app-ant',
    imports,
    encapsulation: ViewEncapsulation.ShadowDom,
    template: '<tk-tab label="app-ant">About app-ant</tk-tab>',
  })
  class Ant {}
  const names = order.split(',');
  const markup = names.map((name) =>
    name === 'app-ant' ? '<app-ant />' : `<tk-tab label="${name}">About ${name}</tk-tab>`,
  );
  const { group } = await renderApp(
    `<tk-tabs aria-label="Letters">${markup.join('')}</tk-tabs>`,
    {},
    { imports: [...imports, Ant] },
  );

  expect(group.tabs().map((one) => [text(one.element), text(one.panel().element)])).toEqual(
    names.map((name) => [name, `About ${name}`]),
  );
});

it('pairs a tkTabHeader with its tab, whatever values the two have', async () => {
  const { click } = await renderApp(
    `<tk-tabs aria-label="Letters">
      <tk-tab value="c"><ng-template tkTabHeader><b tkTabTrigger value="a">A</b></ng-template>About A</tk-tab>
      <tk-tab><ng-template tkTabHeader><b tkTabTrigger value="b">B</b></ng-template>About B</tk-tab>
    </tk-tabs>`,
    {},
    { imports },
  );
  expectOpen('A');
  await click('B');
  expectOpen('B');
  expect(takeLogs().filter((log) => !log.includes('ignores value'))).toEqual([]);
});

it('takes no tk-tab for a shared panel', async () => {
  await renderApp(
    '<tk-tabs aria-label="Letters"><tk-tab label="A" /><tk-tab label="B" shared>About B</tk-tab></tk-tabs>',
    {},
    { imports },
  );
  expect(screen.getByRole('tabpanel', { name: 'A' })).toBeEmptyDOMElement();
});

it('takes a subclass of Tab that provides itself as the panel', async () => {
  @Directive({ selector: '[appTab]', providers: [{ provide: TabPanel, useExisting: AppTab }] })
  class AppTab extends Tab {}
  await renderApp(
    `<tk-tabs aria-label="Letters">
      <div appTab label="A"><ng-template tkTabContent>About A</ng-template></div>
    </tk-tabs>`,
    {},
    { imports: [...imports, AppTab] },
  );
  expectOpen('A');
});

it('keeps the panel of an item that gains a value', async () => {
  const { update } = await renderApp(
    '<tk-tabs aria-label="Notes" [items]="items" />',
    { items: [{ label: 'Draft', content: 'Text' }] as object[] },
    { imports },
  );
  const panel = screen.getByRole('tabpanel');
  await update({ items: [{ label: 'Draft', content: 'Text', value: 17 }] });
  expect(screen.getByRole('tabpanel')).toBe(panel);
});

it('draws a tab that came while exceptions cut every check short', async () => {
  const isBroken = signal(false);
  const fail = () => {
    if (isBroken()) throw new Error('Broken');
  };
  const { act, update } = await renderApp(
    `<tk-tabs aria-label="Letters">
      @for (name of names; track name) { <tk-tab [label]="name">About {{ name }}</tk-tab> }
      @if (true) { {{ fail() }} }
    </tk-tabs>`,
    { names: ['A'], fail },
    {
      imports,
      providers: [{ provide: ErrorHandler, useValue: { handleError: jest.fn() } }],
      beforeRender: () => TestBed.configureTestingModule({ rethrowApplicationErrors: false }),
      waitsForStable: false,
    },
  );
  await act(() => isBroken.set(true));
  await update({ names: ['A', 'B'] });
  expect(takeLogs()).toEqual([expect.stringContaining('has no trigger')]);
  await act(() => isBroken.set(false));

  expect(screen.getAllByRole('tab').map(text)).toEqual(['A', 'B']);
});
