import {
  animals,
  expect,
  expectOpen,
  mount,
  names,
  nextFrames,
  openExample,
  tab,
  test,
} from './support/test';
import { SITE } from './support/urls';

const group = 'tkTabReveal';

/** Automation cannot open the find bar. A text fragment runs the browser's same search and reveal. */
const search = (page, text) =>
  page
    .evaluate((query) => {
      const link = Object.assign(document.createElement('a'), { textContent: 'Search' });
      link.href = `${location.pathname}#:~:text=${encodeURIComponent(query)}`;
      document.body.append(link);
    }, text)
    .then(() => page.getByRole('link', { name: 'Search', exact: true }).click());

test('a search opens the tab with the match', async ({ page }) => {
  await mount(page, animals({ group }), { names });
  await page.addStyleTag({ content: '[hidden] { display: none !important }' });
  await search(page, 'About Cows');
  await expectOpen(page, 'Cows');
});

test("a search does not find a disabled tab's content", async ({ page }) => {
  await mount(page, animals({ group, trigger: `[disabled]="name === 'Cows'"` }), { names });
  await expect(page.getByText('About Cows')).toHaveAttribute('hidden', '');
  await expect(page.getByText('About Dogs')).toHaveAttribute('hidden', 'until-found');
});

test('a match that a guard refuses stays hidden', async ({ page }) => {
  await mount(page, animals({ group: `${group} [canChange]="refuse"` }), { names });
  await page.evaluate(() => window['sandbox'].update({ refuse: () => !(window['asked'] = true) }));
  await search(page, 'About Cows');
  await page.waitForFunction(() => window['asked']);

  await expect(page.getByText('About Cows')).toHaveAttribute('hidden', 'until-found');
  await expectOpen(page, 'Cats');
});

test('a searchable panel takes no room and is no tab stop', async ({ page }) => {
  const panel = 'style="padding: 20px; border: 5px solid; overflow: auto; height: 10px"';
  await mount(page, animals({ group, panel, body: '<a href="#a">Link</a>' }), { names });

  const [open, whole] = [page.getByRole('tabpanel'), page.locator('tk-tab-group')];
  const bottom = async (locator) => locator.evaluate((e) => e.getBoundingClientRect().bottom);
  expect(await bottom(whole)).toBe(await bottom(open));
  expect(await page.getByText('About Dogs').evaluate((e) => e.getBoundingClientRect().height)).toBe(
    0,
  );
  await open.getByRole('link').press('Tab');
  await expect(page.getByText('After')).toBeFocused();
});

test('a fragment opens its tab at load, on a prerendered page', async ({ page }) => {
  await page.goto(`${SITE}/reveal#returns`);
  await expectOpen(page, 'Warranty');
  await expect(page.locator('#returns')).toBeInViewport();
});

test("a router link's fragment opens its tab", async ({ page }) => {
  const example = await openExample(page, 'reveal', 'reveal');
  await example.getByRole('link').click();
  await expectOpen(example, 'Warranty');
});

test('a fragment waits for its tab, and is followed once', async ({ page }) => {
  const template = animals({ group, body: `<i [id]="name + ' é'">Target</i>` });
  const { update } = await mount(page, template, { names }, '#Owls%20%C3%A9');
  await update({ names: [...names, 'Owls'] });
  await expectOpen(page, 'Owls');

  await tab(page, 'Dogs').click();
  await update({ names: ['Owls', 'Dogs', 'Cows'] });
  await expectOpen(page, 'Dogs');

  await page.evaluate(() => (location.hash = 'Cows é'));
  await expectOpen(page, 'Cows');
});

const body = `<input [required]="name !== 'Cats'" [attr.aria-label]="name + ' name'" />`;
const form = `<form>${animals({ group, body })}<button>Save</button></form>`;

for (const [way, submit] of Object.entries({
  'a button': (page) => page.getByText('Save').click(),
  'requestSubmit()': (page) => page.evaluate(() => document.forms[0].requestSubmit()),
})) {
  test(`submitting by ${way} opens the first empty field`, async ({ page, logs }) => {
    await mount(page, form, { names });
    await submit(page);
    await nextFrames(page);

    await expectOpen(page, 'Dogs');
    await expect(page.getByLabel('Dogs name')).toBeFocused();
    await expect(page.getByText('About Cows')).toHaveAttribute('hidden', 'until-found');
    // Browsers note the second empty field, which is rightly still hidden.
    expect(logs.splice(0).filter((log) => !log.includes('not focusable'))).toEqual([]);
  });
}

test('checkValidity() opens nothing', async ({ page }) => {
  await mount(page, form, { names });
  await page.evaluate(() => document.forms[0].checkValidity());
  await nextFrames(page);
  await expectOpen(page, 'Cats');
  await expect(page.getByText('About Dogs')).toHaveAttribute('hidden', 'until-found');
});

test('submitting an Angular form opens the invalid field', async ({ page }) => {
  const example = await openExample(page, 'reveal-form', 'reveal');
  await example.getByLabel('Name').press('Enter');
  await expect(example.getByLabel('Email')).toBeFocused();
  await expectOpen(example, 'Contact');
});
