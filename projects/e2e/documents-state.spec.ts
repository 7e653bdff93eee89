import {
  expectTabs,
  leaveTraces,
  openDocuments,
  openOrder,
  readTraces,
  TRACES,
} from './support/documents';
import { expect, expectOpen, tab, test } from './support/test';

test('text, scroll positions and frames survive a switch and a reorder', async ({ page }) => {
  await openDocuments(page, [1]);
  await page.getByRole('textbox', { name: 'Customer' }).fill('Acme');
  await page.getByRole('textbox', { name: 'Note' }).fill('Urgent');
  await page.evaluate(leaveTraces);

  await openOrder(page, 2);
  await tab(page, 'Order 1').click();
  await expectOpen(page, 'Order 1');
  expect(await page.evaluate(readTraces)).toEqual(TRACES);

  await page.keyboard.press('Shift+ArrowRight');
  await expectTabs(page, 'Home', 'Order 2', 'Order 1');
  expect(await page.evaluate(readTraces)).toEqual(TRACES);

  await tab(page, 'Home').click();
  await expectOpen(page, 'Home');
  await tab(page, 'Order 1').press('Shift+ArrowLeft');
  await expectTabs(page, 'Home', 'Order 1', 'Order 2');
  await page.evaluate(() => history.back());
  await expectOpen(page, 'Order 1');
  expect(await page.evaluate(readTraces)).toEqual(TRACES);
});
