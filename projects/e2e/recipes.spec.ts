import AxeBuilder from '@axe-core/playwright';
import { expect, expectOpen, openExample, tab, test } from './support/test';

const top = async (locator) => Math.round((await locator.boundingBox()).y);
const bottom = (locator) => locator.evaluate((e) => Math.round(e.getBoundingClientRect().bottom));

test.describe('the workbench', () => {
  test('moves, closes and creates files by keyboard, and keeps what was typed', async ({
    page,
  }) => {
    const example = await openExample(page, 'workbench', 'recipes');
    await example.getByRole('textbox').fill('edited');
    await tab(example, 'cart.ts').focus();

    await page.keyboard.press('Shift+ArrowRight');
    await expect(example.getByRole('tab').nth(1)).toHaveText('cart.ts');
    await expect(example.getByRole('textbox')).toHaveValue('edited');

    await page.keyboard.press('Delete');
    await page.getByRole('button', { name: 'Discard' }).press('Enter');
    await expect(tab(example, 'cart.ts')).toHaveCount(0);
    await expect(tab(example, 'cart.css')).toBeFocused();

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expectOpen(example, 'untitled-1');
  });

  test('asks before it closes an edited file', async ({ page }) => {
    const example = await openExample(page, 'workbench', 'recipes');
    await example.getByRole('textbox').fill('edited');
    await tab(example, 'cart.ts').press('Delete');
    await expect(page.getByRole('alertdialog')).toContainText('cart.ts');
    await expect(page.getByRole('button', { name: 'Keep editing' })).toBeFocused();

    await page.keyboard.press('Enter');
    await expect(tab(example, 'cart.ts')).toBeFocused();
    await expect(example.getByRole('textbox')).toHaveValue('edited');
  });

  test('starts again after its last file is closed', async ({ page }) => {
    const example = await openExample(page, 'workbench', 'recipes');
    for (let left = 4; left >= 0; left--) {
      await example.getByRole('tab').first().press('Delete');
      await expect(example.getByRole('tab')).toHaveCount(left);
    }
    await expect(example.getByText('No file is open')).toBeVisible();

    await example.getByRole('button', { name: 'New' }).click();
    await expectOpen(example, 'untitled-1');
  });

  test('fills its frame on a phone, where a menu reaches every file', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 720 });
    const example = await openExample(page, 'workbench', 'recipes');
    await example.getByRole('button', { name: 'More tabs' }).click();
    await page.getByRole('menu').getByText('orders.log').click();

    await expectOpen(example, 'orders.log');
    await expect(tab(example, 'orders.log')).toBeInViewport({ ratio: 0.95 });
    await expect(example.getByRole('button', { name: 'New' })).toBeInViewport({ ratio: 1 });
    expect((await tab(example, 'README.md').boundingBox()).height).toBe(36);
    expect(await bottom(example.getByRole('textbox'))).toBe(
      await top(example.locator('.strip').last()),
    );
  });
});

test.describe('the settings', () => {
  test('follow the keyboard and the Back button', async ({ page }) => {
    const example = await openExample(page, 'settings', 'recipes');
    const current = example.locator('[aria-current]');
    await example.getByRole('link', { name: 'General' }).focus();

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/recipes\/notifications$/);
    await expect(current).toHaveText('Notifications');
    await expect(current).toBeFocused();
    await expect(example.getByLabel('Weekly summary')).toBeVisible();

    await page.goBack();
    await expect(current).toHaveText('General');
    await expect(example.getByLabel('Currency')).toBeVisible();
  });

  test("show a link's section, and its place in the bar, on a phone", async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 720 });
    const example = await openExample(page, 'settings', 'recipes/members');
    await example.getByText('Invited').scrollIntoViewIfNeeded();
    const current = example.locator('[aria-current]');
    await expect(current).toHaveText('Members');
    await expect(current).toBeInViewport({ ratio: 0.95 });
  });
});

for (const width of [1280, 320]) {
  test(`the article's bar sticks, and the next tab starts at its top, at ${width}px`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 500 });
    const example = await openExample(page, 'article', 'recipes');
    const list = example.getByRole('tablist');
    await tab(example, 'Dough').focus();
    await example
      .getByRole('heading', { name: 'Shape' })
      .evaluate((e) => e.scrollIntoView({ block: 'center' }));
    expect(await top(list)).toBe(await bottom(page.getByRole('banner')));

    await page.keyboard.press('ArrowRight');

    await expectOpen(example, 'Oven');
    await expect
      .poll(async () => Math.abs((await top(example.getByRole('tabpanel'))) - (await bottom(list))))
      .toBeLessThanOrEqual(2);
    await expect(list).toBeInViewport();
  });
}

test.describe('in an app with a design of its own', () => {
  test("the tabs follow a Material theme's colour and type", async ({ page }) => {
    const example = await openExample(page, 'material', 'theming');
    await example.locator('app-material-example').evaluate(({ style }) => {
      style.setProperty('--mat-sys-primary', 'rgb(1, 2, 3)');
      style.setProperty('--mat-sys-title-small-font', 'serif');
      style.setProperty('--mat-sys-title-small-size', '20px');
    });
    await expect(tab(example, 'Flights')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(tab(example, 'Flights')).toHaveCSS('font-family', 'serif');
    await expect(tab(example, 'Flights')).toHaveCSS('font-size', '20px');
  });

  test("Tailwind marks the open tab, and follows the site's dark mode", async ({ page }) => {
    const example = await openExample(page, 'tailwind', 'theming');
    await tab(example, 'Week').click();
    await expect(tab(example, 'Week')).toHaveCSS('color', 'rgb(255, 255, 255)');
    await expect(example.getByRole('tabpanel')).toHaveCSS('display', 'grid');
    await expect(example.getByText('from 31 orders')).toBeHidden();

    await page.getByRole('button', { name: 'Dark' }).click();
    const axe = new AxeBuilder({ page }).include('app-tailwind-example');
    expect((await axe.analyze()).violations).toEqual([]);
  });
});
