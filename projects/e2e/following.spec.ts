import { button, centreOf, itemsOf, numbered, rest, sightOf } from './support/bar';
import { expect, mount, tab, test } from './support/test';

const tabs = (attributes = '') => `<tk-tabs aria-label="Tabs" [items]="items" ${attributes} />`;
const whole = async (page, list = page.getByRole('tablist')) => {
  await rest(page);
  return (await sightOf(list)).whole;
};
const inDrawer = (attributes) =>
  `<div [style.width.px]="width" style="transition: width 300ms">${tabs(attributes)}</div>`;

for (const layout of ['dir="ltr"', 'dir="rtl"', 'variant="contained"']) {
  test(`the last tab stays in view while its group narrows and widens, with ${layout}`, async ({
    page,
  }) => {
    const { update } = await mount(page, inDrawer(`${layout} [selectedIndex]="9"`), {
      items: itemsOf(numbered(10)),
      width: 900,
    });
    for (const width of [400, 700, 250]) {
      await update({ width });
      expect(await whole(page)).toContain('Tab 9');
    }
  });
}

test.describe('a list that is scrolled away from its tab', () => {
  test.use({ hasTouch: true });

  const WAYS = {
    'the wheel': async (page) => {
      await page.getByRole('tablist').hover();
      await page.mouse.wheel(400, 0);
    },
    'a scroll button': (page) => button(page, 'Show later tabs').click(),
    'the scrollbar': async (page) => {
      const { x, y, width, height } = await page.getByRole('tablist').boundingBox();
      await page.mouse.click(x + width * 0.7, y + height - 4);
    },
    'a finger': async (page) => {
      const { x, y } = await centreOf(page.getByRole('tablist'));
      const session = await page.context().newCDPSession(page);
      const touch = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [{ x: x + 150, y }]);
      for (const step of [100, 0, -150]) await touch('touchMove', [{ x: x + step, y }]);
      await touch('touchEnd', []);
    },
    'a script': (page) => page.getByRole('tablist').evaluate((list) => list.scrollTo(400, 0)),
  };

  for (const [way, scroll] of Object.entries(WAYS)) {
    const isUser = way !== 'a script';
    test(`by ${way} ${isUser ? 'stays' : 'returns'} when its size changes`, async ({ page }) => {
      const overflow = way === 'the scrollbar' ? 'overflow="scroll"' : '';
      const { update } = await mount(page, inDrawer(overflow), {
        items: itemsOf(numbered(30)),
        width: 500,
      });
      await scroll(page);
      await expect.poll(() => whole(page)).not.toContain('Tab 0');
      await update({ width: 400 });
      expect((await whole(page)).includes('Tab 0')).toBe(!isUser);
    });
  }
});

test('lists keep their tabs when the cards around them swap places', async ({ page }) => {
  const { update } = await mount(
    page,
    `@for (card of cards; track card) {
      <section style="width: 400px">${tabs('[selectedIndex]="card"')}</section>
    }`,
    { items: itemsOf(numbered(20)), cards: [12, 19] },
  );
  for (const cards of [
    [19, 12],
    [12, 19],
  ]) {
    await rest(page);
    await update({ cards });
    for (const [index, card] of cards.entries()) {
      expect(await whole(page, page.getByRole('tablist').nth(index))).toContain(`Tab ${card}`);
      await expect(button(page, 'Show earlier tabs').nth(index)).toBeEnabled();
    }
  }
});

for (const dir of ['ltr', 'rtl']) {
  test(`paging a narrow list shows every tab whole, each way, in ${dir}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const labels = numbered(10).map(
      (label, i) => label + ' and some more words'.slice(0, (i * 7) % 20).trimEnd(),
    );
    await mount(page, tabs(`dir="${dir}" style="width: 304px"`), { items: itemsOf(labels) });
    for (const name of ['Show later tabs', 'Show earlier tabs']) {
      const seen = new Set(await whole(page));
      while (await button(page, name).isEnabled()) {
        await button(page, name).click();
        for (const label of await whole(page)) seen.add(label);
      }
      expect([...seen].sort()).toEqual(labels);
    }
  });
}

for (const [when, selected] of [
  ['is selected', 'Tab 3'],
  ['has just been left', 'Tab 0'],
]) {
  test(`no scroll button flashes as a last tab closes that ${when}`, async ({ page }) => {
    const { update } = await mount(
      page,
      `<div style="--tk-duration: 1s">${tabs('variant="contained" [selectedIndex]="3"')}</div>`,
      { items: itemsOf(numbered(4)) },
    );
    await page.evaluate(() =>
      new MutationObserver(() => (window['flashed'] = true)).observe(document.body, {
        subtree: true,
        attributeFilter: ['data-overflow', 'data-overflow-end'],
      }),
    );
    await tab(page, selected).click();
    await update({ items: itemsOf(numbered(3)) });
    await rest(page);
    expect(await page.evaluate(() => window['flashed'])).toBeUndefined();
  });
}
