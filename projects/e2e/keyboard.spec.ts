import { animals, expect, expectOpen, mount, names, openExample, tab, test } from './support/test';

test('has the roles and attributes of the tabs pattern', async ({ page }) => {
  const example = await openExample(page, 'basic');
  const list = example.getByRole('tablist', { name: 'Account' });
  await expect(list).toHaveAttribute('aria-orientation', 'horizontal');
  await expect(list.getByRole('tab')).toHaveCount(3);

  for (const name of ['Billing', 'Security', 'Profile']) {
    await tab(example, name).click();
    const panel = example.getByRole('tabpanel');
    await expect(panel).toHaveAccessibleName(name);
    await expect(tab(example, name)).toHaveAttribute(
      'aria-controls',
      await panel.getAttribute('id'),
    );
    await expect(list.locator('[aria-selected="true"][tabindex="0"]')).toHaveText(name);
    await expect(list.locator('[aria-selected="false"][tabindex="-1"]')).toHaveCount(2);
  }
});

test('automatic activation opens each tab that a key reaches', async ({ page }) => {
  const example = await openExample(page, 'basic');
  await tab(example, 'Profile').focus();

  for (const [key, name] of [
    ['ArrowRight', 'Billing'],
    ['End', 'Security'],
    ['ArrowRight', 'Profile'],
    ['ArrowLeft', 'Security'],
    ['Home', 'Profile'],
  ]) {
    await page.keyboard.press(key);
    await expect(tab(example, name)).toBeFocused();
    await expectOpen(example, name);
  }
  await page.keyboard.press('Tab');
  await expect(example.getByRole('tabpanel')).toBeFocused();
});

test('manual activation moves focus, and opens on Enter and Space', async ({ page }) => {
  const example = await openExample(page, 'manual');
  await tab(example, 'Week').focus();

  for (const [key, focused, open] of [
    ['ArrowLeft', 'Year', 'Week'],
    ['Enter', 'Year', 'Year'],
    ['Home', 'Week', 'Year'],
    ['ArrowRight', 'Month', 'Year'],
    ['Space', 'Month', 'Month'],
    ['End', 'Year', 'Month'],
    ['ArrowRight', 'Week', 'Month'],
  ]) {
    await page.keyboard.press(key);
    await expect(tab(example, focused)).toBeFocused();
    await expectOpen(example, open);
  }
  await page.keyboard.press('Tab');
  await expect(example.getByRole('tabpanel')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(tab(example, 'Month')).toBeFocused();
});

test('a vertical list takes Up and Down', async ({ page }) => {
  const example = await openExample(page, 'vertical');
  await expect(example.getByRole('tablist')).toHaveAttribute('aria-orientation', 'vertical');
  await tab(example, 'General').press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await expectOpen(example, 'Alerts');
  await page.keyboard.press('ArrowUp');
  await expectOpen(example, 'General');
});

test('Down scrolls the page from a horizontal list', async ({ page }) => {
  await mount(page, `${animals()}<div style="height: 300vh"></div>`, { names });
  await tab(page, 'Cats').press('ArrowDown');
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expectOpen(page, 'Cats');
});

test('Alt+Left and Shift+F10 stay with the browser', async ({ page }) => {
  const { read } = await mount(
    page,
    `<div (keydown)="taken.push($event.defaultPrevented); (false)">${animals()}</div>`,
    { names, taken: [] },
  );
  await tab(page, 'Cats').press('Alt+ArrowLeft');
  await tab(page, 'Cats').press('Shift+F10');
  expect(await read('taken')).toEqual([false, false, false, false]);
  await expectOpen(page, 'Cats');
});

test('Enter and Space click a button once', async ({ page }) => {
  const { read } = await mount(page, animals({ trigger: '(click)="clicks = clicks + 1"' }), {
    names,
    clicks: 0,
  });
  await tab(page, 'Dogs').press('Space');
  await tab(page, 'Cows').press('Enter');
  expect(await read('clicks')).toBe(2);
});

test('a link opens on Space and on a click, and the page stays put', async ({ page }) => {
  await mount(
    page,
    `<tk-tab-group>
      <div tkTabList aria-label="Animals">
        <a tkTabTrigger href="#cats">Cats</a> <a tkTabTrigger href="/sandbox#dogs">Dogs</a>
      </div>
      <div style="height: 300vh"></div>
      <div tkTabPanel id="cats">About Cats</div><div tkTabPanel id="dogs">About Dogs</div>
    </tk-tab-group>`,
  );
  await tab(page, 'Dogs').press('Space');
  await expectOpen(page, 'Dogs');
  await tab(page, 'Cats').click();
  await expectOpen(page, 'Cats');
  expect(await page.evaluate(() => [scrollY, location.hash])).toEqual([0, '']);
});

test('arrows follow the direction that the list has now', async ({ page }) => {
  const { update } = await mount(
    page,
    `<div [attr.dir]="dir"><div>${animals({ list: '[style]="layout"' })}</div></div>`,
    { names, dir: 'rtl', layout: '' },
  );
  await tab(page, 'Cats').press('ArrowLeft');
  await expectOpen(page, 'Dogs');

  await update({ dir: 'ltr' });
  await page.keyboard.press('ArrowRight');
  await expectOpen(page, 'Cows');

  await update({ layout: 'display: flex; flex-direction: row-reverse' });
  await page.keyboard.press('ArrowRight');
  await expectOpen(page, 'Dogs');
});

test('arrows pass over a tab that CSS hides', async ({ page }) => {
  await mount(page, animals(), { names });
  await page.addStyleTag({ content: '[data-name="Dogs"] { display: none }' });
  await tab(page, 'Cats').press('ArrowRight');
  await expectOpen(page, 'Cows');
});

test('a space typed in a rename box stays there', async ({ page }) => {
  await mount(page, animals().replace('{{ name }}</button>', '{{ name }}<input /></button>'), {
    names,
  });
  const box = page.locator('[data-name="Dogs"] input');
  await box.pressSequentially('a b');
  await expect(box).toHaveValue('a b');
  await expect(box).toBeFocused();
  await expect(page.getByRole('tabpanel')).toHaveText('About Cats');
});
