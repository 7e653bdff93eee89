// The examples that answer the common tasks do what their pages say.
import { expect, expectOpen, openExample, tab, test } from './support/test';

test('a binding and a viewChild select a tab', async ({ page }) => {
  const example = await openExample(page, 'select', 'guide');
  await example.getByRole('button', { name: 'Next' }).click();
  await expectOpen(example, 'Delivery');
  await expect(example.getByText('Selected: delivery')).toBeVisible();
  await example.getByRole('button', { name: 'Go to payment' }).click();
  await expectOpen(example, 'Payment');
});

test('a new dynamic tab is selected, and its neighbour takes over when it is closed', async ({
  page,
}) => {
  const example = await openExample(page, 'dynamic', 'guide');
  await example.getByRole('button', { name: 'Add' }).click();
  await expectOpen(example, 'Sheet 3');
  await tab(example, 'Sheet 3').press('Delete');
  await expectOpen(example, 'Sheet 2');
});

test('a wrapper with labelled children is a themed tab group', async ({ page }) => {
  const example = await openExample(page, 'wrapper', 'guide');
  await tab(example, 'Overview').press('ArrowRight');
  await expectOpen(example, 'Reviews');
  await expect(example.getByText('A desk lamp')).toBeHidden();
  await expect(tab(example, 'Reviews')).toHaveCSS('min-height', '44px');
});

test('in RTL, the next tab is to the left', async ({ page }) => {
  const tabs = (await openExample(page, 'rtl', 'i18n')).getByRole('tab');
  await tabs.first().press('ArrowLeft');
  await expect(tabs.nth(1)).toHaveAttribute('aria-selected', 'true');
  expect((await tabs.nth(1).boundingBox()).x).toBeLessThan((await tabs.first().boundingBox()).x);
});
