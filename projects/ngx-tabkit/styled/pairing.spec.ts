import { screen } from '@testing-library/angular';
import fc from 'fast-check';
import { StyledTabsModule } from 'ngx-tabkit/styled';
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
