import { readdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, openExample, openSite, tab, test } from './support/test';

const root = new URL('../../', import.meta.url);
const generated = (file: string) =>
  readFileSync(new URL(`projects/demo/src/generated/${file}`, root), 'utf8');
const html = (path) => generated(`${path || 'examples'}.html`);
const paths = [...generated('pages.ts').matchAll(/path: '(.*?)'/g)].map(([, path]) => path);

for (const path of paths) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(`/${path} has no axe violation in ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await openSite(page, path);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
    });
  }
}

test('every example is on a page', () => {
  const pages = paths.map(html).join();
  const files = readdirSync(new URL('projects/demo/src/examples', root));
  expect(files.filter((file) => file.endsWith('.ts') && !pages.includes(`"${file}"`))).toEqual([]);
});

test('the site fits a phone, and its menu leads to every page', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openSite(page);
  const links = page.getByRole('navigation').getByRole('link', { includeHidden: true });

  for (let index = 0; index < paths.length; index++) {
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await links.nth(index).click();
    await expect(page).toHaveURL(new RegExp(`/${paths[index]}$`));
    await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
    expect(await page.locator('html').evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
  }
});

test("the copy button gives an example's real source", async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await openSite(page);
  await page.locator('[data-example="basic"]').getByRole('button', { name: 'Copy' }).click();
  const source = readFileSync(new URL('projects/demo/src/examples/basic.ts', root), 'utf8');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(source.trimEnd());
});

test('every link to a heading finds it', () => {
  const links = paths.flatMap((path) => [
    ...html(path).matchAll(/routerLink="\/([\w-]*)" fragment="(.*?)"/g),
  ]);
  expect(links.length).toBeGreaterThan(0);
  expect(
    links.filter(([, path, id]) => !html(path).includes(`id="${id}"`)).map(([link]) => link),
  ).toEqual([]);
});

test("an example's template shows whole, and its file is one click away", async ({ page }) => {
  await openSite(page, 'overflow');
  const example = page.locator('[data-example="editor"]');
  const [template, file] = await example.locator('pre').all();
  await expect(template).toHaveText(/^<tk-tab-group.*New document<\/button>$/s);
  const cutOff = (pre) => [pre.scrollWidth - pre.clientWidth, pre.scrollHeight - pre.clientHeight];
  expect(await template.evaluate(cutOff)).toEqual([0, 0]);

  await expect(file).toBeHidden();
  await example.getByText('The whole file').click();
  await expect(file.getByText('EditorExample')).toBeVisible();
});

test('the search leads to a section, by keyboard', async ({ page }) => {
  await openSite(page);
  await page.getByRole('button', { name: 'Search' }).press('Enter');
  await page.keyboard.type('heavy PANELS');
  await expect(page.getByRole('dialog').getByRole('link').first()).toHaveText(
    'Performance: Heavy panels',
  );
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Heavy panels' })).toBeInViewport();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the playground shows a choice, and gives its markup and CSS', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await openSite(page, 'playground');
  await page.getByRole('combobox', { name: 'variant' }).selectOption('contained');
  await page.getByLabel('--tk-tab-padding').fill('30px');
  await expect(page.locator('tk-tabs')).toHaveAttribute('data-variant', 'contained');
  await expect(page.getByRole('tab').first()).toHaveCSS('padding-left', '30px');

  const copied = [];
  for (const button of await page.getByRole('button', { name: 'Copy' }).all()) {
    await button.click();
    copied.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  expect(copied).toEqual([
    expect.stringContaining('<tk-tabs aria-label="Project" variant="contained">'),
    'tk-tabs {\n  --tk-tab-padding: 30px;\n}',
  ]);
});

test('the playground offers the variant material', async ({ page }) => {
  await openSite(page, 'playground');
  await page.getByRole('combobox', { name: 'variant' }).selectOption('material');
  await expect(page.getByRole('tab').first()).toHaveCSS('height', '48px');
});

test('the site starts with the three kinds and their bytes', async ({ page }) => {
  await openSite(page);
  await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText('Which kind?');
  await expect(
    page
      .getByRole('table')
      .first()
      .getByText(/^\d+\.\d kB$/),
  ).toHaveCount(3);
  await page.getByRole('table').getByRole('link', { name: 'link bar' }).click();
  await expect(page).toHaveURL(/\/nav$/);
});

test("a phone's menu is in groups, and works by keyboard", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openSite(page);
  const menu = page.getByRole('button', { name: 'Menu', exact: true });
  const start = page.getByRole('list', { name: 'Start' }).getByRole('link');
  await menu.press('Enter');
  await page.keyboard.press('Tab');
  await expect(start.first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(menu).toBeFocused();
  await expect(start).toHaveCount(0);

  await page.keyboard.press('Enter');
  for (const link of await page.locator('#site-pages a').all()) {
    await page.keyboard.press('Tab');
    await expect(link).toBeFocused();
    await expect(link).toBeInViewport();
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Architecture');
  await expect(page.getByRole('main')).toBeFocused();
});

test("a phone's menu is open for a key that comes before the next frame", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openSite(page);
  const isShown = await page
    .getByRole('button', { name: 'Menu', exact: true })
    .evaluate((menu: HTMLElement) => {
      menu.click();
      return document.getElementById('site-pages').checkVisibility();
    });
  expect(isShown).toBe(true);
});

for (const [path, name] of Object.entries({ guards: 'Guards', remember: 'Remembering the tab' })) {
  test(`the released address /${path} leads to its section`, async ({ page }) => {
    await openSite(page, path);
    await expect(page.getByRole('heading', { name, exact: true })).toBeInViewport();
  });
}

test('the admin example keeps an unsaved edit, and its addresses load', async ({ page }) => {
  const admin = await openExample(page, 'admin', 'documents');
  await admin.getByRole('link', { name: '1042' }).click();
  await admin.getByRole('link', { name: 'Notes' }).click();
  await admin.getByRole('textbox', { name: 'Notes' }).fill('Fragile');
  await tab(admin, 'Orders').click();
  await admin.getByRole('link', { name: '1043' }).click();
  await expect(admin.getByText('1 unsaved')).toBeVisible();

  await tab(admin, 'Order 1042').click();
  await expect(admin.getByRole('textbox', { name: 'Notes' })).toHaveValue('Fragile');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('All saved')).toBeVisible();
  expect(
    (await new AxeBuilder({ page }).include('app-admin-example').analyze()).violations,
  ).toEqual([]);

  await page.reload();
  await expect(admin.getByRole('tab')).toHaveText(['Orders', 'Order 1042', 'Order 1043']);
  await expect(admin.getByRole('link', { name: 'Notes' })).toHaveAttribute('aria-current', 'page');
});
