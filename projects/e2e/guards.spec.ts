import { expect, expectOpen, openExample, tab, test } from './support/test';

test('a dialog asks once, returns focus on cancel, and can allow the change', async ({ page }) => {
  const example = await openExample(page, 'guard', 'guide');
  await example.getByRole('textbox').fill('Tunnel');

  await tab(example, 'Details').press('ArrowRight');
  await expect(page.getByRole('button', { name: 'Keep editing' })).toBeFocused();
  await page.keyboard.press('Escape');

  await expect(tab(example, 'Members')).toBeFocused();
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
  await expect(example.getByRole('textbox')).toHaveValue('Tunnel');

  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Discard' }).click();
  await expectOpen(example, 'Members');
  await expect(tab(example, 'Members')).toBeFocused();
});
