// These run before and after the migration, so they name nothing of either library.
import { test as base, expect, type Locator, type Page } from '@playwright/test';

const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

const tab = (within: Page | Locator, name: string): Locator => within.getByRole('tab', { name });
const openTab = (within: Page | Locator): Locator => within.getByRole('tab', { selected: true });
const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name }).click();
const box = (locator: Locator): Promise<DOMRect> =>
  locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test.describe('a group', () => {
  test.beforeEach(({ page }) => page.goto('/layout'));

  test('moves focus by arrows, also to a disabled tab, and opens by Enter', async ({ page }) => {
    await tab(page, 'Summary').press('ArrowRight');
    await expect(tab(page, 'Refund')).toBeFocused();
    await page.keyboard.press('ArrowRight');
    await expect(tab(page, 'Note')).toBeFocused();
    await expect(openTab(page.getByTestId('plain'))).toHaveText('Summary');
    await page.keyboard.press('Enter');
    await expect(openTab(page.getByTestId('plain'))).toHaveText('Note');
  });

  test('stretches its tabs, unless it aligns them', async ({ page }) => {
    const group = await box(page.getByTestId('plain'));
    expect((await box(tab(page, 'Summary'))).left).toBeCloseTo(group.left, -1);
    expect((await box(tab(page, 'History'))).right).toBeCloseTo(group.right, -1);
    const short = await box(tab(page, 'Short'));
    expect(short.right).toBeCloseTo(group.right, -1);
    expect(short.width).toBeLessThan(200);
  });

  test('ends lazy content when its tab closes', async ({ page }) => {
    const field = page.getByLabel('Message');
    await expect(page.getByText('Two books')).toBeVisible();
    await expect(field).toHaveCount(0);
    await tab(page, 'Note').click();
    await field.fill('Hello');
    await tab(page, 'Summary').click();
    await expect(field).toHaveCount(0);
    await tab(page, 'Note').click();
    await expect(field).toHaveValue('');
  });

  test('has no padding in its panels', async ({ page }) => {
    const panel = await box(page.getByRole('tabpanel', { name: 'Summary' }));
    expect(await box(page.getByText('Two books'))).toEqual(panel);
  });

  test('scrolls its content under the tabs when a class sizes it', async ({ page }) => {
    const group = page.getByTestId('sized');
    const before = await box(tab(page, 'Long'));
    await group.hover();
    await page.mouse.wheel(0, 1000);
    await expect(page.getByText('The last term')).toBeInViewport();
    const { height, top, bottom } = await box(group);
    expect(height).toBe(200);
    expect((await box(page.getByText('The last term'))).top).toBeLessThan(bottom);
    expect((await box(tab(page, 'Long'))).top).toBe(top);
    expect((await box(tab(page, 'Long'))).height).toBe(before.height);
  });

  test('does not grow to the height of its parent', async ({ page }) => {
    await expect(page.getByText('One line')).toBeVisible();
    expect((await box(page.getByTestId('unsized'))).height).toBeLessThan(100);
  });

  test('tells whether a tab is active', async ({ page }) => {
    await expect(page.getByTestId('active')).toHaveText('false');
    await tab(page, 'History 3').click();
    await expect(page.getByTestId('active')).toHaveText('true');
  });

  test('ignores a class, a style and a listener on a tab', async ({ page }) => {
    const content = page.getByText('Two books');
    await expect(content).not.toHaveCSS('color', 'rgb(255, 0, 0)');
    await expect(content).toHaveCSS('font-style', 'normal');
    await content.click();
    await tab(page, 'Summary').click();
    await press(page, 'Add ten');
    await expect(page.getByTestId('clicks')).toHaveText('10');
  });

  test("gives a tab's id to its trigger", async ({ page }) => {
    await expect(page.locator('#note-tab')).toHaveRole('tab');
    await expect(page.locator('#note-tab')).toHaveText('Note');
  });
});

test.describe('handlers', () => {
  const expectCalls = (page: Page, calls: string[]): Promise<void> =>
    expect
      .poll(async () => (await page.getByRole('listitem').allTextContents()).sort())
      .toEqual(calls);

  test.beforeEach(async ({ page }) => {
    await page.goto('/handlers');
    await expect(openTab(page)).toHaveText('Birch');
  });

  test('hear of a click, and not of the first render', async ({ page }) => {
    await tab(page, 'Ash').click();
    await expectCalls(page, ['index 0', 'tab 0 Ash']);
  });

  test('hear of a change of the binding', async ({ page }) => {
    await press(page, 'Bind the third');
    await expectCalls(page, ['index 2', 'tab 2 Cedar']);
  });

  test('do not hear of a tab that is inserted before the open one', async ({ page }) => {
    await press(page, 'Insert');
    await expect(tab(page, 'Alder')).toBeVisible();
    await expect(openTab(page)).toHaveText('Birch');
    await tab(page, 'Cedar').click();
    await expectCalls(page, ['index 3', 'tab 3 Cedar']);
  });
});

test.describe('selectedIndex', () => {
  test.beforeEach(({ page }) => page.goto('/indexes'));

  test('may be a string', async ({ page }) => {
    await expect(openTab(page.getByTestId('string'))).toHaveText('Two');
  });

  for (const kind of ['async', 'optional', 'negative', 'two-way']) {
    test(`opens the first tab, and then follows, when it is ${kind}`, async ({ page }) => {
      await expect(openTab(page.getByTestId(kind))).toHaveText('One');
      await press(page, 'Give indexes');
      await expect(openTab(page.getByTestId(kind))).toHaveText('Two');
    });
  }

  test('is written back', async ({ page }) => {
    await tab(page.getByTestId('two-way'), 'Two').click();
    await expect(page.getByTestId('bound')).toHaveText('1');
  });

  test('is set and read in code', async ({ page }) => {
    await press(page, 'Next in code');
    await expect(openTab(page.getByTestId('steps'))).toHaveText('Two');
    await press(page, 'Read in code');
    await expect(page.getByTestId('read')).toHaveText('1');
  });

  test('is set and read in the template', async ({ page }) => {
    await press(page, 'Last in the template');
    await expect(openTab(page.getByTestId('steps'))).toHaveText('Three');
    await press(page, 'Read in the template');
    await expect(page.getByTestId('read')).toHaveText('at 2');
  });
});

test('a nav bar follows the route, and its links navigate', async ({ page }) => {
  // Material's links have the role of tabs, and ours are links.
  const current = page.locator('a[aria-selected="true"], a[aria-current="page"]');
  await page.goto('/nav/sent');
  await expect(current).toHaveText('sent');
  await page.getByText('inbox', { exact: true }).click();
  await expect(page.getByText('The inbox page')).toBeVisible();
  await expect(current).toHaveText('inbox');
  await page.goBack();
  await expect(current).toHaveText('sent');
});

test('a group that stays works beside one that moves', async ({ page }) => {
  await page.goto('/stays');
  await tab(page, 'Tea').press('ArrowRight');
  await expect(page.getByTestId('focused')).toHaveText('1');
  await tab(page, 'Cake').click();
  await expect(page.getByText('Lemon')).toBeVisible();
});
