import { FIELDS, leftovers, look, MARKUPS, seek } from './support/motion';
import { expect, mount, nextFrames, tab, test } from './support/test';

const slow = (markup, dir = 'ltr') =>
  `<div dir="${dir}" style="--tk-duration: 100s; --tk-fill-height: 300px">${markup}</div>`;
const CASES = [
  ['tk-tabs', '', 'ltr'],
  ['tk-tabs', 'fill tkTabFreeze tkTabPreload', 'rtl'],
  ['tk-tabs', 'variant="material" tkTabQueryParam tkTabReveal', 'ltr'],
  ['tk-tabs', 'bar="end" tkTabSameHeight tkTabSwipe', 'ltr'],
  ['own markup', '', 'rtl'],
  ['own markup', 'class="tk-theme" tkTabFreeze', 'ltr'],
];

for (const [kind, attributes, dir] of CASES) {
  test(`${kind} ${attributes} slides side by side in ${dir}, and leaves nothing behind`, async ({
    page,
  }) => {
    await mount(
      page,
      slow(MARKUPS[kind](`tkTabSlide [keepAlive]="false" ${attributes}`), dir),
      FIELDS,
    );
    const [home] = (await page.evaluate(look)).panels;

    for (const [from, to, direction] of [
      ['Cats', 'Dogs', 'forward'],
      ['Dogs', 'Cats', 'backward'],
    ]) {
      await tab(page, to).click();
      await expect(tab(page, to)).toHaveAttribute('aria-selected', 'true');
      await page.evaluate(seek, 0.2);
      const { panels, scrolls } = await page.evaluate(look);
      const [old, next] = [from, to].map((name) => panels.find((panel) => panel.name === name));
      const sign = (direction === 'forward') === (dir === 'ltr') ? 1 : -1;

      expect(old).toMatchObject({
        inert: true,
        isLeaving: true,
        direction,
        text: `About ${from}`,
        width: home.width,
      });
      expect(next).toMatchObject({
        inert: false,
        isLeaving: false,
        direction,
        text: `About ${to}`,
      });
      expect([Math.sign(home.x - old.x), Math.sign(next.x - home.x), scrolls]).toEqual([
        sign,
        sign,
        false,
      ]);
      expect(Math.abs(sign * (next.x - old.x) - home.width)).toBeLessThan(10);
      expect(old.y).toBeCloseTo(next.y, 0);
      await expect(page.getByRole('textbox')).toHaveCount(1);

      await page.evaluate(seek, 1);
      await expect(page.getByText(`About ${from}`)).toHaveCount(0);
      expect((await page.evaluate(look)).panels).toMatchObject([{ name: to, x: home.x }]);
      expect(await page.evaluate(leftovers)).toBe(0);
    }
  });
}

test('vertical tabs slide up and down, for a binding too', async ({ page }) => {
  const { update } = await mount(
    page,
    slow(MARKUPS['tk-tabs']('tkTabSlide orientation="vertical" [selectedIndex]="index"')),
    { ...FIELDS, index: 1 },
  );
  const [home] = (await page.evaluate(look)).panels;
  await update({ index: 2 });
  await page.evaluate(seek, 0.2);
  const [old, next] = (await page.evaluate(look)).panels;
  expect([old.x, next.x, old.y < home.y, next.y > home.y]).toEqual([home.x, home.x, true, true]);
});

test('a slide that is reversed goes on from where it is', async ({ page }) => {
  await mount(page, slow(MARKUPS['tk-tabs']('tkTabSlide')), FIELDS);
  await tab(page, 'Dogs').click();
  await page.evaluate(seek, 0.2);
  const before = (await page.evaluate(look)).panels;
  await tab(page, 'Cats').click();
  await page.evaluate(seek, 0);
  const after = (await page.evaluate(look)).panels;
  expect(after.map(({ x }) => Math.round(x))).toEqual(before.map(({ x }) => Math.round(x)));
  expect(after).toMatchObject([
    { isLeaving: false, direction: 'backward' },
    { isLeaving: true, direction: 'backward' },
  ]);
});

test("a panel waits for the app's own animation", async ({ page }) => {
  await mount(
    page,
    MARKUPS['tk-tabs']('tkTabSlide [keepAlive]="false" style="--tk-duration: 1ms"'),
    FIELDS,
  );
  await page.addStyleTag({
    content: '[data-leaving] { animation: out 100s } @keyframes out { to { opacity: 0 } }',
  });
  await tab(page, 'Dogs').click();
  await nextFrames(page);
  await nextFrames(page);
  await expect(page.getByText('About Cats')).toHaveCount(1);
  await page.evaluate(seek, 1);
  await expect(page.getByText('About Cats')).toHaveCount(0);
});

test('a slide ends when either tab is removed', async ({ page }) => {
  for (const names of [
    ['Dogs', 'Cows'],
    ['Cats', 'Cows'],
  ]) {
    const { update } = await mount(page, slow(MARKUPS['tk-tabs']('tkTabSlide')), FIELDS);
    await tab(page, 'Dogs').click();
    await update({ names });
    expect([(await page.evaluate(look)).panels.length, await page.evaluate(leftovers)]).toEqual([
      1, 0,
    ]);
  }
});
