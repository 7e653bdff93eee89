import { computed, signal } from '@angular/core';
import { screen, waitFor } from '@testing-library/angular';
import { provideTabsLabels } from 'ngx-tabkit';
import { TabReorder } from 'ngx-tabkit/reorder';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { ANIMALS, expectAccessible, renderApp, tab } from '../../../test/render';

const region = () => document.querySelector('[aria-live]');
const expectSaid = (text) =>
  waitFor(() => expect(region()?.textContent).toBe(text), { timeout: 10_000 });
const render = (template, fields = {}, providers = []) =>
  renderApp<Record<string, unknown>>(
    template,
    { names: ANIMALS, ...fields },
    { imports: [StyledTabsModule, TabReorder], providers },
  );

const headless = ({ group = '', list = '', trigger = '', track = 'name' } = {}) => `
  <tk-tab-group ${group}>
    <div tkTabList aria-label="Animals" ${list}>
      @for (name of names; track ${track}) { <button tkTabTrigger ${trigger}>{{ name }}</button> }
    </div>
    <div tkTabPanel shared></div>
  </tk-tab-group>`;
const readyMade = (attributes = '') => `
  <tk-tabs aria-label="Animals" ${attributes}>
    @for (name of names; track name) {
      <tk-tab [label]="name" closable (tabClose)="names = names.slice(1)" />
    }
  </tk-tabs>`;

describe.each([
  ['tkTabAnnounce', headless({ group: 'tkTabAnnounce [canChange]="guard"' })],
  ['tk-tabs', readyMade('[canChange]="guard"')],
  ['both', readyMade('tkTabAnnounce [canChange]="guard"')],
])('with %s', (_, template) => {
  it('a refusal is said', async () => {
    const { click } = await render(template, { guard: () => false });
    await click('Dogs');
    await expectSaid('Dogs was not opened');
  });

  it('a long wait is said, and then its refusal', async () => {
    let answer;
    const { click } = await render(template, {
      guard: () => new Promise((resolve) => (answer = resolve)),
    });
    await click('Dogs');
    await expectSaid('Waiting to open Dogs');
    answer(false);
    await expectSaid('Dogs was not opened');
  });

  it('a long wait is said, and then the opening', async () => {
    let answer;
    const { click } = await render(template, {
      guard: () => new Promise((resolve) => (answer = resolve)),
    });
    await click('Dogs');
    await expectSaid('Waiting to open Dogs');
    answer(true);
    await expectSaid('Dogs opened');
  });

  it('a guard that agrees, or is overtaken, causes no word', async () => {
    const guard = ({ index }) => index === 2 || new Promise(() => undefined);
    const { click } = await render(template, { guard });
    await click('Dogs');
    await click('Cows');
    expect(region()).toBeNull();
  });
});

describe('a tab that the user closes', () => {
  it.each([
    ['name', ''],
    ['$index', ''],
    ['$index', '[value]="name"'],
  ])('is announced once it is gone, tracked by %s %s', async (track, value) => {
    const { click, press, update } = await render(
      headless({ track, trigger: `tkTabClosable ${value}` }),
    );
    await click('Cats');
    await press('{Delete}');
    await update({ names: ['Cats', 'Dogs'] });
    expect(region()).toBeNull();

    await update({ names: ['Dogs'] });
    await expectSaid('Cats closed');
  });

  it('is announced in its dialog, also if the group goes with it', async () => {
    const { click, press } = await render(
      `<dialog open>@if (names.length) { ${readyMade()} }</dialog>`,
      { names: ['Cats'] },
    );
    await click('Cats');
    await press('{Delete}');
    await expectSaid('Cats closed');
    expect(screen.getByRole('dialog')).toContainElement(region() as HTMLElement);
  });

  it('is not announced when the page is left', async () => {
    const { click, press, update } = await render(
      `@if (!isLeft) { ${headless({ trigger: 'tkTabClosable' })} }`,
    );
    await click('Cats');
    await press('{Delete}');
    await update({ isLeft: true });
    expect(region()).toBeNull();
  });

  it('by the button takes focus off the button, which now closes another', async () => {
    const { click } = await render(readyMade());
    await click(screen.getByRole('button', { name: 'Close Cats' }));
    await expectSaid('Cats closed');
    expect(tab('Dogs')).toHaveFocus();
  });
});

describe('the live region', () => {
  const refusing = readyMade('[canChange]="guard"');

  it('goes to the dialog that has focus', async () => {
    const guard = () => (screen.getByText('Ask').focus(), false);
    const { click } = await render(
      `${refusing}<div role="alertdialog" aria-label="Sure?"><button>Ask</button></div>`,
      { guard },
    );
    await click('Dogs');
    await expectSaid('Dogs was not opened');
    expect(screen.getByRole('alertdialog')).toContainElement(region() as HTMLElement);
  });

  it('is replaced when the app has made it inert', async () => {
    const { click } = await render(refusing, { guard: () => false });
    await click('Dogs');
    region().setAttribute('inert', '');
    await click('Cows');
    await expectSaid('Cows was not opened');
    expect(region()).not.toHaveAttribute('inert');
  });
});

describe('the hints', () => {
  const BOTH = 'Delete to close. Shift and arrow to move.';

  it.each([
    '[attr.aria-description]="own"',
    '[title]="own ?? \'\'"',
    '[attr.aria-describedby]="own"',
  ])("follow the app's %s", async (attribute) => {
    const template = headless({
      list: 'tkTabReorder',
      trigger: `tkTabClosable [disabled]="isOff" ${attribute}`,
    });
    const { update } = await render(`<p id="Old">Old</p><p id="New">New</p>${template}`, {
      own: 'Old',
    });
    expect(tab('Cats')).toHaveAccessibleDescription(`Old ${BOTH}`);
    await expectAccessible();
    await update({ own: null });
    expect(tab('Cats')).toHaveAccessibleDescription(BOTH);
    await update({ own: 'New' });
    expect(tab('Cats')).toHaveAccessibleDescription(`New ${BOTH}`);
    await update({ isOff: true });
    expect(tab('Cats')).toHaveAccessibleDescription('New');
  });

  it('and every other text can change while the app runs', async () => {
    const language = signal('en');
    const labels = {
      closeHint: computed(() => `${language()}1`),
      moveHint: computed(() => `${language()}2`),
      scrollEnd: computed(() => `${language()}3`),
      close: (name) => `${language()}4 ${name}`,
      closed: computed(() => (name) => `${language()}5 ${name}`),
    };
    const { act, click } = await render(readyMade('tkTabReorder'), {}, [provideTabsLabels(labels)]);
    await act(() => language.set('de'));

    expect(tab('Cats')).toHaveAccessibleDescription('de1 de2');
    expect(screen.getByRole('button', { name: 'de3' })).toBeInTheDocument();
    await click(screen.getByRole('button', { name: 'de4 Cats' }));
    await expectSaid('de5 Cats');
  });
});
