import { animals, expect, expectOpen, mount, names, nextFrames, tab, test } from './support/test';

const items = (count) =>
  Array.from({ length: count }, (_, i) => ({ label: `Tab ${i}`, value: i, content: `Body ${i}` }));
const strip = (attributes = '', around = '') =>
  `<div [style.width.px]="width" ${around}>
    <tk-tabs aria-label="Tabs" [items]="items" ${attributes}><tk-tab-menu /></tk-tabs>
  </div>`;
const button = (page, name) => page.getByRole('button', { name });

/** The largest distance between an edge of the indicator and that of the selected tab. */
const indicatorError = (page) =>
  page.locator('[data-indicator]').evaluate((list) => {
    const mark = getComputedStyle(list, '::before');
    const [x, y = 0] = mark.translate.split(' ').map(parseFloat);
    const [outer, box] = [list, list.querySelector('[data-selected]')].map((element) =>
      element.getBoundingClientRect(),
    );
    const zoom = list.currentCSSZoom;
    const errors = [
      outer.x + (x - list.scrollLeft) * zoom - box.x,
      outer.y + (y - list.scrollTop) * zoom - box.y,
      parseFloat(mark.width) * zoom - box.width,
      parseFloat(mark.height) * zoom - box.height,
    ];
    return Math.max(...errors.map(Math.abs));
  });
const expectIndicated = (page) => expect.poll(() => indicatorError(page)).toBeLessThan(0.6);

test('tabs that are added until they overflow bring the controls, and take them away', async ({
  page,
}) => {
  const { update } = await mount(page, strip('[selectedIndex]="index"'), {
    items: items(2),
    width: 400,
  });
  await expect(button(page, 'More tabs')).toBeHidden();

  await update({ items: items(12) });
  await expect(page.getByRole('tablist')).toHaveAttribute('data-overflow-end');
  await expect(page.getByRole('tablist')).not.toHaveCSS('mask-image', 'none');
  await expect(button(page, 'More tabs')).toBeVisible();

  await update({ index: 11 });
  await expect(tab(page, 'Tab 11')).toBeInViewport({ ratio: 0.98 });
  await update({ items: items(2) });
  await expect(button(page, 'Show earlier tabs')).toBeHidden();
});

test('nothing flickers or sticks at the width where the tabs just fit', async ({ page }) => {
  const { update } = await mount(page, strip(), { items: items(6), width: 1000 });
  const last = await tab(page, 'Tab 5').boundingBox();
  const fit = Math.ceil(last.x + last.width - (await tab(page, 'Tab 0').boundingBox()).x);

  for (const [width, overflows] of [
    [fit, false],
    [fit - 4, true],
    [fit, false],
  ] as const) {
    await update({ width });
    await nextFrames(page);
    const seen = await page.locator('tk-tab-menu').evaluate(async (menu) => {
      const states = new Set();
      for (let frame = 0; frame < 10; frame++) {
        await new Promise(requestAnimationFrame);
        states.add(menu.checkVisibility());
      }
      return [...states];
    });
    expect(seen).toEqual([overflows]);
  }
});

for (const [layout, attributes] of Object.entries({
  'left to right': '',
  'right to left': 'dir="rtl"',
  vertical: 'orientation="vertical" style="height: 260px"',
})) {
  test.describe('at 125% zoom', () => {
    test.use({ deviceScaleFactor: 1.25, reducedMotion: 'reduce' });

    test(`each scroll button reaches its end and turns off, ${layout}`, async ({ page }) => {
      await mount(page, strip(attributes, 'style="zoom: 1.25"'), { items: items(9), width: 401.3 });
      for (const [name, end] of [
        ['Show later tabs', 'Tab 8'],
        ['Show earlier tabs', 'Tab 0'],
      ]) {
        await expect(button(page, name)).toBeEnabled();
        for (let clicks = 0; clicks < 12 && (await button(page, name).isEnabled()); clicks++) {
          await button(page, name).click();
          await nextFrames(page);
          await nextFrames(page);
        }
        await expect(button(page, name)).toBeDisabled();
        await expect(tab(page, end)).toBeInViewport({ ratio: 0.97 });
      }
      await expectIndicated(page);
    });
  });
}

test('tabs below the fold scroll only their list, which is no tab stop', async ({ page }) => {
  const template = `<button>Before</button><div style="height: 200vh"></div>${strip('[selectedIndex]="15"')}`;
  await mount(page, template, { items: items(20), width: 400 });
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(await page.getByRole('tablist').evaluate((list) => list.scrollLeft)).toBeGreaterThan(500);

  await page.getByText('Before').press('Tab');
  await expect(tab(page, 'Tab 15')).toBeFocused();
});

test('the focused tab is kept in view, and a list that was scrolled away is left alone', async ({
  page,
}) => {
  const { update } = await mount(page, strip('activation="manual"'), {
    items: items(20),
    width: 400,
  });
  await tab(page, 'Tab 0').press('End');
  await expect(tab(page, 'Tab 19')).toBeInViewport({ ratio: 0.98 });

  const list = page.getByRole('tablist');
  await list.evaluate((element) => element.scrollTo({ left: 300, behavior: 'instant' }));
  await nextFrames(page);
  await update({ items: items(21) });
  await page.waitForTimeout(300);
  await expect(list).toHaveJSProperty('scrollLeft', 300);
});

test('a group that starts hidden is right when it is shown', async ({ page }) => {
  const { update } = await mount(page, strip('[selectedIndex]="15"', '[hidden]="hidden"'), {
    items: items(20),
    width: 400,
    hidden: true,
  });
  await update({ hidden: false });
  await expect(tab(page, 'Tab 15')).toBeInViewport({ ratio: 0.98 });
  await expect(page.getByRole('tablist')).toHaveAttribute('data-indicator', 'placed');
  await expectIndicated(page);
});

test('the indicator slides only to another tab, and follows labels, fonts and direction', async ({
  page,
}) => {
  await page.addInitScript(() =>
    addEventListener('transitionrun', () => (window['slides'] = true), true),
  );
  const { update } = await mount(page, strip('[selectedIndex]="1"', '[attr.dir]="dir"'), {
    items: items(3),
    width: 700,
  });
  await expectIndicated(page);

  await update({ items: [{ ...items(1)[0], label: 'A much longer label' }, ...items(3).slice(1)] });
  await expectIndicated(page);
  await page.addStyleTag({ content: 'body { font-family: monospace }' });
  await expectIndicated(page);
  await update({ dir: 'rtl' });
  await expectIndicated(page);
  expect(await page.evaluate(() => window['slides'])).toBeUndefined();

  await tab(page, 'Tab 2').click();
  await expectIndicated(page);
  expect(await page.evaluate(() => window['slides'])).toBe(true);
});

test('the menu lists the tabs that are out of view, and opens one by keyboard', async ({
  page,
}) => {
  const { read } = await mount(page, strip('(selectionChange)="reason = $event.reason"'), {
    items: items(8),
    width: 400,
  });
  await tab(page, 'Tab 0').press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await expect(page.getByRole('menuitem', { name: 'Tab 1' })).toHaveCount(0);

  await page.keyboard.press('End');
  await page.keyboard.press('Enter');

  await expectOpen(page, 'Tab 7');
  await expect(tab(page, 'Tab 7')).toBeFocused();
  await expect(tab(page, 'Tab 7')).toBeInViewport({ ratio: 0.98 });
  expect(await read('reason')).toBe('keyboard');
});

test('a list with no styles but one line scrolls to its selected tab', async ({ page }) => {
  const list = 'tkTabScroller style="display: flex; width: 70px"';
  await mount(page, animals({ group: '[selectedIndex]="2"', list }), { names });
  await expect(page.getByRole('tablist')).toHaveAttribute('data-overflow-start');
});

test('an idle group asks for no timer and no frame', async ({ page }) => {
  await mount(page, strip(), { items: items(20), width: 400 });
  await tab(page, 'Tab 2').click();
  await page.waitForTimeout(1000);

  const calls = await page.evaluate(async () => {
    const [wait, calls] = [setTimeout, []];
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
      window[name] = () => calls.push(name);
    }
    await new Promise((resolve) => wait(resolve, 500));
    return calls;
  });
  expect(calls).toEqual([]);
});
