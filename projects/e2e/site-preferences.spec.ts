import AxeBuilder from '@axe-core/playwright';
import { pathOfExample } from './support/site';
import { expect, expectOpen, openExample, openSite, tab, test } from './support/test';
import { SITE } from './support/urls';

test('dark mode and RTL are remembered, and hold before the app starts', async ({ page }) => {
  const switches = ['Dark', 'RTL'].map((name) => page.getByRole('button', { name, exact: true }));
  await openSite(page);
  for (const button of switches) await button.click();

  await openSite(page, 'guide');
  for (const button of switches) await expect(button).toHaveAttribute('aria-pressed', 'true');

  await page.route('**/main-*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.goto(SITE);
  await expect(page.locator('[data-ready]')).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 21, 26)');
  await expect(page.getByRole('tablist').first()).toHaveCSS('direction', 'rtl');
});

test('RTL turns the examples and their dialogs, but not prose or code', async ({ page }) => {
  const example = await openExample(page, 'workbench', pathOfExample('workbench'));
  await page.getByRole('button', { name: 'RTL' }).click();

  await tab(example, 'cart.ts').press('ArrowLeft');
  await expectOpen(example, 'prices.ts');
  for (const text of ['h1', 'main > * > p', 'pre', 'textarea']) {
    await expect(page.locator(text).first()).toHaveCSS('direction', 'ltr');
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  // The CDK sets an overlay's direction from its Directionality, whatever the page's is.
  await example.getByRole('textbox').fill('edited');
  await tab(example, 'prices.ts').press('Delete');
  await expect(page.getByRole('alertdialog')).toHaveCSS('direction', 'rtl');
});
