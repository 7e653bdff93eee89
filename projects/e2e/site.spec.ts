import { readdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { html, pathOfExample, paths, root } from './support/site';
import { expect, openExample, openSite, tab, test } from './support/test';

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

/** Runs in the browser. Lists what a reader cannot see whole. */
function findCutOff() {
  const scrolls = (e: Element) => e.scrollWidth > e.clientWidth + 1;
  const sticksOut = (e: Element) => e.getBoundingClientRect().right > innerWidth;
  const mayScroll = (e: Element) => {
    const figures = [...e.querySelectorAll('td:not(:first-child)')].filter((cell) =>
      /^\W*\d/.test(cell.textContent),
    );
    const hasCue = getComputedStyle(e).backgroundImage !== 'none';
    return hasCue && figures.length > e.querySelectorAll('td').length / 2;
  };
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  return [
    ...all('.table').filter((e) => scrolls(e) && !mayScroll(e)),
    ...all('pre, header').filter(scrolls),
    ...all('pre, header *, .table, main :is(p, li, h1, h2, h3) > code').filter(sticksOut),
    ...all('.preview table').filter(
      (e) => e.getBoundingClientRect().right > e.closest('.preview').getBoundingClientRect().right,
    ),
  ].map((e) => `${location.pathname} at ${innerWidth}: ${e.textContent.trim().slice(0, 40)}`);
}

test('the site fits a phone, and its menu leads to every page', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openSite(page);
  const links = page.getByRole('navigation').getByRole('link', { includeHidden: true });
  const cutOff = [];

  for (let index = 0; index < paths.length; index++) {
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await links.nth(index).click();
    await expect(page).toHaveURL(new RegExp(`/${paths[index]}$`));
    await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
    expect(await page.locator('html').evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
    for (const width of [360, 320]) {
      await page.setViewportSize({ width, height: 640 });
      cutOff.push(...(await page.evaluate(findCutOff)));
    }
  }
  expect(cutOff).toEqual([]);
});

test("the copy button gives an example's real source", async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await openSite(page, pathOfExample('basic'));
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
  await openSite(page, pathOfExample('editor'));
  const example = page.locator('[data-example="editor"]');
  const [template, file] = await example.locator('pre').all();
  await expect(template).toHaveText(/^<tk-tab-group.*New document<\/button>$/s);
  const cutOff = (pre) => [pre.scrollWidth - pre.clientWidth, pre.scrollHeight - pre.clientHeight];
  expect(await template.evaluate(cutOff)).toEqual([0, 0]);

  await expect(file).toBeHidden();
  await example.getByText('The whole file').click();
  await expect(file.getByText('EditorExample')).toBeVisible();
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
    expect.stringContaining("import { StyledTabsModule } from 'ngx-tabkit/styled';"),
  ]);
});

test('the playground offers the variant material', async ({ page }) => {
  await openSite(page, 'playground');
  await page.getByRole('combobox', { name: 'variant' }).selectOption('material');
  await expect(page.getByRole('tab').first()).toHaveCSS('height', '48px');
});

test('the site starts with the four kinds and their bytes', async ({ page }) => {
  await openSite(page);
  const kinds = page.locator('main h2').first().locator('~ .table').first();
  await expect(kinds.getByText(/^\d+\.\d kB$/)).toHaveCount(4);
  await kinds.locator('[href="/nav"]').click();
  await expect(page).toHaveURL(/\/nav$/);
});

test("a phone's menu is in groups, and works by keyboard", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openSite(page);
  const menu = page.getByRole('button', { name: 'Menu', exact: true });
  const start = page
    .getByRole('navigation', { name: 'Pages' })
    .getByRole('list', { name: /\w/ })
    .first()
    .getByRole('link');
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
  const [, title] = /<h1 id="(.*?)"/.exec(html(paths.at(-1)));
  await expect(page.getByRole('heading', { level: 1 })).toHaveId(title);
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
