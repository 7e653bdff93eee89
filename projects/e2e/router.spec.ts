import {
  animals,
  expect,
  expectOpen,
  mount,
  names,
  nextFrames,
  openSite,
  tab,
  test,
} from './support/test';
import { FIXTURES } from './support/urls';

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

for (const group of ['tkTabQueryParam', 'tkTabFragment']) {
  test(`${group} keeps focus when the router uses the Navigation API`, async ({ page }) => {
    const template = animals({ group: `${group} [selectedIndex]="index"` });
    const { update } = await mount(page, template, { names, index: 0 }, '?navigation-api');
    const expectSettled = async (name: string) => {
      await expectOpen(page, name);
      await expect(page).toHaveURL(new RegExp(`${name}$`));
      await page.evaluate(() => window['navigation'].transition?.finished);
      await nextFrames(page);
    };

    await tab(page, 'Cats').focus();
    await page.keyboard.press('ArrowRight');
    await expectSettled('Dogs');
    await expect(tab(page, 'Dogs')).toBeFocused();

    await page.getByRole('button', { name: 'After' }).focus();
    await update({ index: 2 });
    await expectSettled('Cows');
    await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
  });
}

test('route tabs keep focus when the router uses the Navigation API', async ({ page }) => {
  await page.goto(`${FIXTURES}/routed/home/1?navigation-api`);
  await tab(page, 'Home').focus();
  for (const name of ['Home', 'Link', 'Button']) {
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${FIXTURES}/routed/${name.toLowerCase()}`);
    await page.evaluate(() => window['navigation'].transition?.finished);
    await nextFrames(page);
    await expect(tab(page, name)).toBeFocused();
    await page.keyboard.press('ArrowRight');
  }
});

test('no click gets past a guard, a disabled route tab or its content', async ({ page }) => {
  await page.goto(`${FIXTURES}/routed/home`);
  await page.getByTestId('icon').click();
  await page.getByRole('textbox', { name: 'Name' }).click();
  await page.keyboard.type('a b');
  await page.getByRole('checkbox', { name: 'Pinned' }).check();
  await tab(page, 'Disabled').click({ force: true, modifiers: ['ControlOrMeta'] });
  await tab(page, 'Disabled').click({ force: true, button: 'middle' });

  await page.getByRole('checkbox', { name: 'Locked' }).check();
  await tab(page, 'Button').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Shift+Enter');
  await nextFrames(page);

  await expectOpen(page, 'Home');
  await expect(page).toHaveURL(/home$/);
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('a b');
  await expect(page.locator('[data-pending]')).toHaveCount(0);
  expect(page.context().pages()).toHaveLength(1);

  await page.getByRole('checkbox', { name: 'Locked' }).uncheck();
  await tab(page, 'Link').click({ position: { x: 4, y: 8 } });
  await expectOpen(page, 'Link');
});
