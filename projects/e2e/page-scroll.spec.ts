import { animals, expect, expectOpen, mount, names, nextFrames, tab, test } from './support/test';

const TALL = '<div style="height: 300vh"></div>';
const many = Array.from({ length: 60 }, (_, index) => `Tab ${index}`);
const scrollY = async (page) => (await nextFrames(page), page.evaluate(() => window.scrollY));

test('a binding leaves the page where it is, though focus was in the panel', async ({ page }) => {
  const template = animals({ group: '[selectedIndex]="index"', body: TALL });
  const { update } = await mount(page, template, { names, index: 0 });
  await page.getByText('About Cats').click({ position: { x: 5, y: 5 } });
  await page.evaluate(() => scrollTo(0, 900));
  await update({ index: 1 });
  await expect(tab(page, 'Dogs')).toBeFocused();
  expect(await scrollY(page)).toBe(900);
});

test('the arrows scroll a sticky bar, and not the page', async ({ page }) => {
  const list = 'style="position: sticky; top: 0; display: flex; overflow: auto; white-space: pre"';
  await mount(page, animals({ list, body: TALL }), { names: many });
  await page.addStyleTag({ content: 'html { scroll-padding-top: 60px }' });
  await tab(page, 'Tab 0').focus();
  await page.evaluate(() => scrollTo(0, 900));
  for (const key of ['ArrowRight', 'End']) {
    await page.keyboard.press(key);
    expect(await scrollY(page)).toBe(900);
  }
  await expect(tab(page, 'Tab 59')).toBeInViewport({ ratio: 0.98 });
});

test('the arrows scroll the page as far as a tab out of sight needs', async ({ page }) => {
  const template = animals({
    group: 'orientation="vertical"',
    list: 'style="display: grid; grid-auto-rows: 40px"',
    body: TALL,
  });
  await mount(page, template, { names: many });
  await page.addStyleTag({ content: 'html { scroll-padding-bottom: 60px }' });
  await tab(page, 'Tab 0').press('End');
  await nextFrames(page);
  const { y, height } = await tab(page, 'Tab 59').boundingBox();
  expect(y + height).toBeCloseTo(page.viewportSize().height - 60, -0.5);
});

test('a first tab that CSS hides does not open by default', async ({ page }) => {
  const template = animals({
    group: '[(selectedIndex)]="index" (selectionChange)="changed = true"',
    trigger: `[style.display]="$first ? 'none' : ''"`,
  });
  const { read } = await mount(page, template, { names, index: 0 });
  await expectOpen(page, 'Dogs');
  expect([await read('index'), await read('changed')]).toEqual([1, undefined]);
});

test('the arrows pass over a trigger in a disabled fieldset', async ({ page }) => {
  await mount(
    page,
    `<tk-tab-group>
      <div tkTabList aria-label="Animals">
        <button tkTabTrigger>Cats</button>
        <fieldset disabled role="none"><button tkTabTrigger>Dogs</button></fieldset>
        <button tkTabTrigger>Cows</button>
      </div>
      <div tkTabPanel shared>Shared</div>
    </tk-tab-group>`,
  );
  await tab(page, 'Cats').press('ArrowRight');
  await expect(tab(page, 'Cows')).toBeFocused();
  await expectOpen(page, 'Cows');
});

test('a rename box that goes on Enter leaves focus on its tab', async ({ page }) => {
  await mount(
    page,
    `<tk-tab-group>
      <div tkTabList aria-label="Animals">
        <div tkTabTrigger>Cats</div>
        <div tkTabTrigger>@if (isDone) { Dogs } @else { <input (keydown.enter)="isDone = true" /> }</div>
      </div>
      <div tkTabPanel shared>Shared</div>
    </tk-tab-group>`,
  );
  await page.getByRole('textbox').press('Enter');
  await expect(tab(page, 'Dogs')).toBeFocused();
});
