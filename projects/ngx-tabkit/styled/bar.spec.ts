import { screen } from '@testing-library/angular';
import { provideTabsDefaults } from 'ngx-tabkit';
import { TabReorder } from 'ngx-tabkit/reorder';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { takeLogs } from '../test/logs';
import { expectAccessible, expectNoneOpen, expectOpen, renderApp, tab, text } from '../test/render';

const render = (attributes: string, content: string, fields = {}, providers = []) =>
  renderApp<Record<string, unknown>>(
    `<h2 id="title">Farm</h2><tk-tabs aria-label="Animals" ${attributes}>${content}</tk-tabs>`,
    fields,
    { imports: [StyledTabsModule, TabReorder], providers },
  );
const CATS = '<tk-tab label="Cats">About Cats</tk-tab>';
const COWS = '<tk-tab label="Cows">About Cows</tk-tab>';
const labels = () => screen.queryAllByRole('tab').map(text);
const looks = () => ({ ...document.querySelector<HTMLElement>('tk-tabs').dataset });

describe('the looks', () => {
  const provided = {
    variant: 'contained',
    align: 'end',
    fill: true,
    bar: 'end',
    overflow: 'wrap',
    size: 'large',
  };

  it("come from the app's defaults, unless an input says otherwise", async () => {
    await render('size="small" [align]="undefined"', CATS, {}, [provideTabsDefaults(provided)]);
    expect(looks()).toMatchObject({ ...provided, fill: '', size: 'small' });
  });

  it('can have fill turned off again', async () => {
    await render('fill="false"', CATS, {}, [provideTabsDefaults({ fill: true })]);
    expect(looks()).not.toHaveProperty('fill');
  });

  it.each([
    ['variant', 'line'],
    ['align', 'start'],
    ['bar', 'start'],
    ['overflow', 'buttons'],
    ['size', 'medium'],
  ])('fall back from an unknown %s, with one warning', async (name, fallback) => {
    const { update } = await render(`${name}="odd"`, CATS);
    await update({});
    expect(looks()[name]).toBe(fallback);
    expect(takeLogs()).toEqual([expect.stringContaining(`Unknown ${name} "odd"`)]);
  });

  it('fall back from an unknown default, with one warning', async () => {
    await render('', CATS, {}, [provideTabsDefaults({ size: 'odd' })]);
    expect(looks().size).toBe('medium');
    expect(takeLogs()).toEqual([expect.stringContaining('Unknown size "odd"')]);
  });
});

it('puts the slots in the bar, on both sides of the list', async () => {
  const { user } = await render(
    '',
    `@if (true) { <button tkTabBarEnd>New</button> } ${CATS} <a tkTabBarStart href="/">Home</a>`,
  );
  const stops = [];
  while (stops.length < 4) stops.push(await user.tab().then(() => text(document.activeElement)));
  expect(stops).toEqual(['Home', 'Cats', 'New', 'About Cats']);
  await expectAccessible();
});

const HEADER = `<ng-template tkTabHeader>
  <button tkTabTrigger tkTabClosable value="dogs" id="own" (tabClose)="closed = true">Dogs</button>
</ng-template>`;

it("uses a tab's own header as its trigger", async () => {
  const { app, click, press } = await render(
    '[(selectedValue)]="value"',
    `${CATS}<tk-tab>${HEADER}About Dogs</tk-tab>${COWS}`,
  );
  await click('Cats');
  await press('{ArrowRight}');
  expectOpen('Dogs');
  expect([labels(), tab('Dogs').id, app['value']]).toEqual([
    ['Cats', 'Dogs', 'Cows'],
    'own',
    'dogs',
  ]);

  await click(screen.getByRole('button', { name: 'Close Dogs' }));
  expect(app['closed']).toBe(true);
  await expectAccessible();
});

it('warns of inputs that a header leaves without effect', async () => {
  await render('', `<tk-tab disabled>${HEADER}</tk-tab>`);
  expect(takeLogs()).toEqual([expect.stringContaining('on your own trigger')]);
});

describe.each([
  ['a tab', '', `${CATS}<tk-tab label="Dogs" [hidden]="hides">About Dogs</tk-tab>${COWS}`],
  [
    'a tab with a header',
    '',
    `${CATS}<tk-tab [hidden]="hides">${HEADER}About Dogs</tk-tab>${COWS}`,
  ],
  [
    'an item',
    `[items]="[{ label: 'Cats', content: '' }, { label: 'Dogs', content: 'About Dogs', hidden: hides }]"`,
    COWS,
  ],
])('%s that is hidden', (_, attributes, content) => {
  it('keeps its content, and gives way to its neighbour', async () => {
    const { click, press, update } = await render(attributes, content, { hides: false });
    await click('Dogs');
    const panel = screen.getByRole('tabpanel');

    await update({ hides: true });
    expectOpen('Cows');
    expect(labels()).toEqual(['Cats', 'Cows']);
    await press('{ArrowLeft}');
    expect(tab('Cats')).toHaveFocus();

    await update({ hides: false });
    await click('Dogs');
    expect(screen.getByRole('tabpanel')).toBe(panel);
  });
});

it('shows no panel when every tab is hidden', async () => {
  await render('', '<tk-tab label="Cats" hidden>About Cats</tk-tab>');
  expectNoneOpen();
});

it.each([
  ['aria-label="Farm"', {}],
  ['[aria-label]="name"', { name: 'Farm' }],
  ['[attr.aria-label]="name"', { name: 'Farm' }],
  ['aria-labelledby="title"', {}],
  ['[attr.aria-labelledby]="name"', { name: 'title' }],
])('names a trigger by %s', async (attribute, fields) => {
  const { update } = await render(
    '',
    `<tk-tab label="Cats" ${attribute}>About Cats</tk-tab>`,
    fields,
  );
  const expectName = (name) => {
    expect(screen.getByRole('tab')).toHaveAccessibleName(name);
    expect(screen.getByRole('tabpanel')).toHaveAccessibleName(name);
  };
  expectName('Farm');
  await update({ name: null });
  expectName('name' in fields ? 'Cats' : 'Farm');
});

it('tells through tkTabPanel whether a tab is open', async () => {
  const { click } = await render(
    '',
    `${CATS}<tk-tab #t="tkTabPanel" label="Dogs" /><i tkTabBarEnd role="status">{{ t.selected() }}</i>`,
  );
  expect(screen.getByRole('status')).toHaveTextContent('false');
  await click('Dogs');
  expect(screen.getByRole('status')).toHaveTextContent('true');
});

it('gives an entering panel its direction', async () => {
  const { click } = await render('', CATS + COWS);
  expect(screen.getByRole('tabpanel')).not.toHaveAttribute('data-direction');
  await click('Cows');
  expect(screen.getByRole('tabpanel')).toHaveAttribute('data-direction', 'forward');
  await click('Cats');
  expect(screen.getByRole('tabpanel')).toHaveAttribute('data-direction', 'backward');
  expect(document.querySelectorAll('[data-direction]')).toHaveLength(1);
});

it('leaves an empty panel out of the tab order, until it has content', async () => {
  const { update, user } = await render(
    '',
    '<tk-tab label="Cats">@if (hasText) { About Cats }</tk-tab><button>After</button>',
  );
  const afterList = () => (
    tab('Cats').focus(),
    user.tab().then(() => text(document.activeElement))
  );
  expect(await afterList()).toBe('After');
  await update({ hasText: true });
  expect(await afterList()).toBe('About Cats');
});

it('shows a header that a server has hidden with its tab, but not one that the app hides', async () => {
  const header = (name, hidden) =>
    `<tk-tab><ng-template tkTabHeader><b tkTabTrigger ${hidden}>${name}</b></ng-template></tk-tab>`;
  await render('', CATS + header('Dogs', 'hidden="with-tab"') + header('Cows', 'hidden'));
  expect(labels()).toEqual(['Cats', 'Dogs']);
});

describe.each(['file', '$index'])('tabs with one value, tracked by %s', (track) => {
  async function openSecond() {
    const files = ['Untitled', 'Notes', 'Untitled', 'Log'].map((name, id) => ({ name, id }));
    const page = await render(
      '',
      `@for (file of files; track ${track}) {
        <tk-tab [label]="'File ' + file.id" [value]="file.name">About File {{ file.id }}</tk-tab>
      }`,
      { files },
    );
    await page.click('File 2');
    expect(takeLogs()).toEqual([expect.stringContaining('value is repeated')]);
    return { files, update: page.update };
  }

  it.each(['Saved', 'Notes'])('keep the open one when it is renamed to %s', async (name) => {
    const { files, update } = await openSecond();
    files[2].name = name;
    await update({});
    expectOpen('File 2');
  });

  it('open the neighbour of the one that closes, and not its namesake', async () => {
    const { files, update } = await openSecond();
    await update({ files: files.filter(({ id }) => id !== 2) });
    expectOpen('File 3');
  });
});
