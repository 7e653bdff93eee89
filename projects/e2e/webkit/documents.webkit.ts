import { leaveTraces, readTraces, TRACES } from '../support/documents';
import { expect, Key, test } from './webkit';

test('text, scroll positions and frames survive a switch and a reorder', async ({ webkit }) => {
  await webkit.open('documents/orders/1/notes');
  for (const [name, text] of Object.entries({ Customer: 'Acme', Note: 'Urgent' })) {
    await webkit.click(`input[aria-label="${name}"]`);
    await webkit.press(text);
  }
  await webkit.run(leaveTraces);

  await webkit.click('text=Open 2');
  await webkit.expectOpen('Order 2');
  await webkit.click('text=Order 1');
  await webkit.expectOpen('Order 1');
  expect(await webkit.run(readTraces)).toEqual(TRACES);

  await webkit.pressWith(Key.SHIFT, Key.ARROW_RIGHT);
  await webkit
    .poll(() => [...document.querySelectorAll('[role="tab"]')].map((tab) => tab.textContent.trim()))
    .toEqual(['Home', 'Order 2', 'Order 1']);
  expect(await webkit.run(readTraces)).toEqual(TRACES);
});
