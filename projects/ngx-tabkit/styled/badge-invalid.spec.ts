import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { screen } from '@testing-library/angular';
import { ɵsetHint, provideTabsDefaults, provideTabsLabels, readTabLabel } from 'ngx-tabkit';
import { TabNavModule } from 'ngx-tabkit/nav';
import { TabReorder } from 'ngx-tabkit/reorder';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { TabHarness, TabLinkHarness, TabPanelHarness } from 'ngx-tabkit/testing';
import { expectAccessible, renderApp } from '../test/render';

const imports = [StyledTabsModule, TabNavModule, TabReorder];
const STATE = '[badge]="badge" [invalid]="invalid"';

it.each([
  ['a label', `><tk-tab label="Inbox" ${STATE} />`],
  ['a tkTabLabel', `><tk-tab ${STATE}><ng-template tkTabLabel>Inbox</ng-template></tk-tab>`],
  ['an aria-label', `><tk-tab aria-label="Inbox" ${STATE} />`],
  ['an aria-labelledby', `><tk-tab aria-labelledby="name" ${STATE} />`],
  ['an item', `[items]="[{ label: 'Inbox', content: '', icon: '*', badge, invalid }]">`],
])('a tab with %s gains and loses a badge and errors', async (_, rest) => {
  const { update, fixture } = await renderApp(
    `<p id="name">Inbox</p><tk-tabs aria-label="Mail" ${rest}</tk-tabs>`,
    { badge: 0 as unknown, invalid: true },
    { imports },
  );
  const loader = TestbedHarnessEnvironment.loader(fixture);

  for (const [badge, invalid, shown] of [
    [0, true, '0'],
    ['new', false, 'new'],
    [null, true, null],
    ['', false, null],
  ] as const) {
    await update({ badge, invalid });
    expect(screen.getByRole('tab')).toHaveAccessibleName(shown ? `Inbox ${shown}` : 'Inbox');
    expect(screen.getByRole('tab').getAttribute('aria-description')).toBe(
      invalid ? 'Has errors.' : null,
    );
    const tab = await loader.getHarness(TabHarness.with({ label: 'Inbox', invalid }));
    expect(await tab.getBadge()).toBe(shown);
    expect(await (await loader.getHarness(TabPanelHarness)).getLabel()).toBe('Inbox');
  }
});

it('keeps a plain label bare, and puts a badge in brackets for the menu and announcements', async () => {
  await renderApp(
    `<tk-tabs aria-label="Steps"><tk-tab label="Step 1" badge="3" invalid closable /><tk-tab label="Step 2" /></tk-tabs>`,
    {},
    { imports },
  );
  const [element, plain] = screen.getAllByRole('tab');
  expect(readTabLabel({ element })).toBe('Step 1 (3)');
  expect(screen.getByRole('button', { name: 'Close Step 1 (3)' })).toBeInTheDocument();
  expect([plain.childElementCount, plain.textContent]).toEqual([0, 'Step 2']);
  await expectAccessible();
});

it("describes errors between the app's description and the hints, and follows signals", async () => {
  const [own, invalid] = [signal('Draft.'), signal('Wrong.')];
  const { act } = await renderApp(
    `<tk-tabs aria-label="Mail" tkTabReorder>
      <tk-tab invalid>
        <ng-template tkTabHeader><b tkTabTrigger tkTabClosable [attr.aria-description]="own()">A</b></ng-template>
      </tk-tab>
      <tk-tab label="B" />
    </tk-tabs>`,
    { own },
    {
      imports,
      providers: [provideTabsLabels({ invalid, closeHint: 'Close.', moveHint: 'Move.' })],
    },
  );
  const [tab] = screen.getAllByRole('tab');
  expect(tab).toHaveAttribute('aria-description', 'Draft. Wrong. Close. Move.');
  await act(() => invalid.set('Falsch.'));
  expect(tab).toHaveAttribute('aria-description', 'Draft. Falsch. Close. Move.');
  await act(() => own.set('Sent.'));
  expect(tab).toHaveAttribute('aria-description', 'Sent. Falsch. Close. Move.');
});

it('takes back a hint that the server wrote', () => {
  const trigger = document.createElement('div');
  trigger.setAttribute('aria-description', 'Draft. Has errors.');
  ɵsetHint(trigger, 'invalid', 'Has errors.', true);
  ɵsetHint(trigger, 'invalid', '', true);
  expect(trigger).toHaveAttribute('aria-description', 'Draft.');
});

it("reads a link's badge, and keeps the app-wide `bar` from link bars", async () => {
  const { fixture } = await renderApp(
    `<tk-tab-nav aria-label="Mail"><a tkTabLink>Inbox <span data-tk-part="badge">3</span></a></tk-tab-nav>`,
    {},
    { imports, providers: [provideTabsDefaults({ bar: 'end' })] },
  );
  const link = await TestbedHarnessEnvironment.loader(fixture).getHarness(
    TabLinkHarness.with({ label: 'Inbox' }),
  );
  expect(await link.getBadge()).toBe('3');
  expect(screen.getByRole('navigation')).toHaveAttribute('data-bar', 'start');
});
