import AxeBuilder from '@axe-core/playwright';
import { expect, mount, nextFrames, tab, test } from './support/test';

const names = Array.from({ length: 60 }, (_, index) => `Page ${index}`);
const bar = (attributes = '', extra = '') => `
  <tk-tab-nav aria-label="Pages" style="width: 400px" ${attributes}>
    @for (name of names; track name) {
      <a tkTabLink [selected]="name === current" (click)="current = name">{{ name }}</a>
    }
    ${extra}
  </tk-tab-nav>`;
const link = (page, name) => page.getByRole('link', { name, exact: true });
const list = (page) => page.locator('tk-tab-nav [data-tk-part="list"]').first();
const position = (page) => list(page).evaluate((element) => element.scrollLeft);
const forwards = (page) => page.locator('[data-edge="end"]');

async function expectMarked(page, name) {
  await expect(link(page, name)).toHaveAttribute('aria-current', 'page');
  await expect(link(page, name)).toBeInViewport({ ratio: 0.98 });
  const offset = await link(page, name).evaluate((e) => e.offsetLeft + e.offsetTop);
  const mark = () =>
    list(page).evaluate(
      ({ style }) =>
        parseFloat(style.getPropertyValue('--tk-indicator-x')) +
        parseFloat(style.getPropertyValue('--tk-indicator-y')),
    );
  await expect.poll(async () => Math.abs((await mark()) - offset)).toBeLessThan(1.5);
}

for (const attributes of ['', 'dir="rtl"', 'orientation="vertical" [style.height.px]="200"']) {
  test(`the current link is marked and scrolled into view ${attributes}`, async ({ page }) => {
    const app = await mount(page, bar(attributes), { names, current: 'Page 30' });
    await expectMarked(page, 'Page 30');
    await app.update({ names: [...names].reverse(), current: 'Page 2' });
    await expectMarked(page, 'Page 2');
  });
}

test('the menu follows a link that is out of view', async ({ page }) => {
  await mount(page, bar('', '<tk-tab-menu />'), { names, current: 'Page 0' });
  await page.getByRole('button', { name: 'More tabs' }).click();
  await expect(page.getByRole('menuitem', { name: 'Page 0' })).toHaveCount(0);
  await page.getByRole('menuitem', { name: 'Page 12' }).click();
  await expectMarked(page, 'Page 12');
  await expect(link(page, 'Page 12')).toBeFocused();
});

test('a bar in a panel, and tabs in its slot, each have their own strip', async ({ page }) => {
  const inner = `<tk-tabs tkTabBarEnd aria-label="Inner"><tk-tab label="A" /><tk-tab label="B" /></tk-tabs>`;
  await mount(
    page,
    `<tk-tabs aria-label="Outer"><tk-tab label="One">${bar('', inner)}</tk-tab></tk-tabs>`,
    { names, current: 'Page 30' },
  );
  await expectMarked(page, 'Page 30');
  await expect(page.locator('[data-edge="end"]:visible')).toHaveCount(1);
  await tab(page, 'B').click();
  await expect(page.getByRole('tablist', { name: 'Inner' })).toHaveAttribute(
    'data-indicator',
    'sliding',
  );
});

test('Tab and clicks pass a disabled link by', async ({ page, context }) => {
  await mount(
    page,
    `<tk-tab-nav aria-label="Pets">
      @for (name of ['cats', 'dogs', 'cows']; track name) {
        <a tkTabLink [routerLink]="[]" [queryParams]="{ name }" [disabled]="name === 'dogs'">{{ name }}</a>
      }
    </tk-tab-nav>`,
  );
  for (const how of [{}, { button: 'middle' }, { modifiers: ['ControlOrMeta'] }]) {
    await link(page, 'dogs').click({ force: true, ...how });
  }
  await expect(page).not.toHaveURL(/dogs/);
  await link(page, 'cats').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/cows/);
  await expectMarked(page, 'cows');
  expect(context.pages()).toHaveLength(1);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`passes axe in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const extra = '<a tkTabLink disabled>Off</a><button tkTabBarEnd>New</button><tk-tab-menu />';
    const bars = ['', 'variant="contained"', 'overflow="wrap"', 'orientation="vertical"'].map(
      (attributes, index) => bar(attributes, extra).replace('Pages', `Bar ${index}`),
    );
    await mount(page, bars.join('<br />'), { names: names.slice(0, 6), current: 'Page 1' });
    await page.addStyleTag({
      content: ':root { color-scheme: light dark } body { background: Canvas; color: CanvasText }',
    });
    const { violations } = await new AxeBuilder({ page }).include('tk-tab-nav').analyze();
    expect(violations).toEqual([]);
  });
}

test.describe('a scroll button', () => {
  test.use({ hasTouch: true });

  /** Holds time still. `pagesIn` lets some pass, and returns by how many pages the list moved. */
  async function prepare(page) {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.clock.install();
    await mount(page, bar(), { names, current: 'Page 0' });
    await forwards(page).hover();
    await nextFrames(page);
    await page.clock.pauseAt(Date.now() + 60_000);
    const step = await list(page).evaluate((element) => element.clientWidth * 0.75);
    let before = 0;
    return async (time) => {
      await page.clock.runFor(time);
      const from = before;
      before = await position(page);
      return Math.round((before - from) / step);
    };
  }

  test('pages once for a click, and on and on while held', async ({ page }) => {
    const pagesIn = await prepare(page);
    await page.mouse.down();
    await page.mouse.up();
    expect(await pagesIn(2000)).toBe(1);
    await page.mouse.down();
    expect(await pagesIn(1000)).toBe(3);
    await page.mouse.up();
    expect(await pagesIn(2000)).toBe(0);
  });

  test('stops when the pointer leaves', async ({ page }) => {
    const pagesIn = await prepare(page);
    await page.mouse.down();
    expect(await pagesIn(1000)).toBe(3);
    await page.mouse.move(600, 400);
    expect(await pagesIn(2000)).toBe(0);
  });

  test('stops at the end', async ({ page }) => {
    const pagesIn = await prepare(page);
    await list(page).evaluate((element) => (element.scrollLeft = element.scrollWidth - 600));
    await page.mouse.down();
    await pagesIn(1000);
    await expect(list(page)).not.toHaveAttribute('data-overflow-end');
    await pagesIn(1000);
    await list(page).evaluate((element) => (element.scrollLeft = 0));
    await expect(list(page)).toHaveAttribute('data-overflow-end');
    await pagesIn(1000);
    expect(await position(page)).toBe(0);
  });

  test('repeats under a finger, until the touch is cancelled', async ({ page, browserName }) => {
    const pagesIn = await prepare(page);
    const { x, y } = await forwards(page).boundingBox();
    // Only Chromium can be told to hold a real touch.
    const session = browserName === 'chromium' && (await page.context().newCDPSession(page));
    const touch = (type, pointerEvent, touchPoints) =>
      session
        ? session.send('Input.dispatchTouchEvent', { type, touchPoints })
        : forwards(page).dispatchEvent(pointerEvent, { pointerType: 'touch' });
    await touch('touchStart', 'pointerdown', [{ x: x + 10, y: y + 10 }]);
    expect(await pagesIn(1000)).toBe(3);
    await touch('touchCancel', 'pointercancel', []);
    expect(await pagesIn(2000)).toBe(0);
  });
});
