import { animals, expect, expectOpen, mount, names, openSite, tab, test } from './support/test';

test('a deep link, a click, Back and a reload all agree with the URL', async ({ page }) => {
  await openSite(page, 'router?orders=returned');
  await expectOpen(page, 'Returned');
  await tab(page, 'Shipped').click();
  await expect(page).toHaveURL(/orders=shipped$/);

  await page.goBack();
  await expectOpen(page, 'Returned');
  await page.goForward();
  await page.reload();
  await expectOpen(page, 'Shipped');
});

test('routed tabs navigate by mouse and by keyboard, and keep focus', async ({ page }) => {
  await openSite(page, 'router/sent');
  await expect(page.getByRole('tabpanel', { name: 'Sent' })).toHaveText(
    'You last wrote on Monday.',
  );
  const entries = await page.evaluate(() => history.length);

  await tab(page, 'Inbox').click();
  await expect(page.getByRole('tabpanel', { name: 'Inbox' })).toHaveText('Two unread messages.');
  await page.keyboard.press('ArrowRight');
  await expectOpen(page, 'Inbox');
  await page.keyboard.press('Space');

  await expectOpen(page, 'Sent');
  await expect(tab(page, 'Sent')).toBeFocused();
  expect(await page.evaluate(() => history.length)).toBe(entries + 2);
});

for (const group of ['tkTabQueryParam', 'tkTabFragment']) {
  test(`${group} leaves the page where it is, with scroll restoration on`, async ({ page }) => {
    await mount(page, `<div style="height: 200vh"></div>${animals({ group })}`, { names });
    await tab(page, 'Dogs').click();
    await expectOpen(page, 'Dogs');
    await expect(page).toHaveURL(/Dogs$/);
    await page.waitForTimeout(300);
    await expect(tab(page, 'Dogs')).toBeInViewport();
  });
}
