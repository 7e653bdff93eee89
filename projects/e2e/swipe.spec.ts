import { FIELDS, fingerOn, leftovers, look, MARKUPS, seek } from './support/motion';
import { expect, expectOpen, mount, tab, test } from './support/test';

test.use({ viewport: { width: 400, height: 700 }, hasTouch: true, isMobile: true });

async function start(page, template, fields = {}, dir = 'ltr') {
  const app = await mount(
    page,
    `<div dir="${dir}" style="--tk-fill-height: 300px">${template}</div>`,
    { ...FIELDS, ...fields },
  );
  const panels = async () => (await page.evaluate(look)).panels;
  const rest = () => expect.poll(() => page.evaluate(leftovers)).toBe(0);
  return { ...app, finger: await fingerOn(page), panels, rest, home: (await panels())[0] };
}
const tabs = (attributes = '', body = undefined) =>
  MARKUPS['tk-tabs'](`tkTabSwipe ${attributes}`, body);

/** Runs in the page: the middle of the indicator as it is drawn, in the list's own terms. */
function indicator() {
  const list = document.querySelector<HTMLElement>('[role="tablist"]');
  const read = (name) => parseFloat(list.style.getPropertyValue(`--tk-indicator-${name}`));
  const own = getComputedStyle(list, '::before');
  const drawn =
    own.content === 'none'
      ? getComputedStyle(list.querySelector('[data-selected]'), '::before')
      : own;
  return read('x') + read('width') / 2 + new DOMMatrix(drawn.transform).e;
}

for (const [kind, attributes, dir] of [
  ['tk-tabs', '', 'ltr'],
  ['tk-tabs', 'fill tkTabFreeze tkTabSlide tkTabPreload', 'rtl'],
  ['tk-tabs', 'variant="material" tkTabQueryParam tkTabSameHeight', 'ltr'],
  ['tk-tabs', 'variant="contained" bar="end" [keepAlive]="false"', 'ltr'],
  ['own markup', '', 'rtl'],
]) {
  test(`${kind} ${attributes} follows a finger to the next enabled tab in ${dir}`, async ({
    page,
  }) => {
    const { finger, home, panels, read, rest } = await start(
      page,
      MARKUPS[kind](`tkTabSwipe ${attributes}`),
      { off: 'Dogs' },
      dir,
    );
    const sign = dir === 'ltr' ? -1 : 1;
    const first = await page.evaluate(indicator);
    const centres = await Promise.all(
      ['Cats', 'Elephants'].map((name) =>
        tab(page, name)
          .boundingBox()
          .then(({ x, width }) => x + width / 2),
      ),
    );
    await finger.down(200 - sign * 120, 150);

    for (const distance of [96, 192]) {
      await finger.move(sign * 96);
      const [open, next] = await panels();
      expect(open.x - home.x).toBeCloseTo(sign * distance, 0);
      expect(next).toMatchObject({
        name: 'Elephants',
        text: 'About Elephants',
        inert: true,
        y: home.y,
        width: home.width,
      });
      expect(Math.abs(next.x + sign * home.width - open.x)).toBeLessThan(10);
      const share = ((await page.evaluate(indicator)) - first) / (centres[1] - centres[0]);
      expect(share).toBeCloseTo(distance / 384, 1);
      expect([await read('log'), (await page.evaluate(look)).scrolls]).toEqual([[], false]);
    }
    await finger.up(300);

    await rest();
    expect([await read('log'), await panels()]).toMatchObject([
      ['Elephants by pointer'],
      [{ name: 'Elephants', x: home.x }],
    ]);
  });
}

for (const [what, moves, name] of [
  ['a short, slow swipe springs back', [[-90, 200]], 'Dogs'],
  ['a short flick selects', [[-60, 15]], 'Elephants'],
  ['a flick the other way selects the previous tab', [[60, 15]], 'Cats'],
  [
    'a long swipe that is flicked back does not select',
    [
      [-170, 200],
      [45, 15],
    ],
    'Dogs',
  ],
  [
    'a swipe that is reversed selects on the other side',
    [
      [-60, 200],
      [230, 400],
    ],
    'Cats',
  ],
] as const) {
  test(what, async ({ page }) => {
    const { finger, rest } = await start(page, tabs('[selectedIndex]="1"'));
    await finger.down(200, 150);
    for (const [dx, ms] of moves) await finger.move(dx, { ms });
    await finger.up();
    await rest();
    await expectOpen(page, name);
  });
}

test('the first panel resists, and the browser does not go back', async ({ page }) => {
  const { finger, home, panels, rest } = await start(page, tabs());
  const url = page.url();
  await finger.down(30, 150);
  await finger.move(330, { ms: 15 });
  const [open, ...others] = await panels();
  expect([open.x - home.x > 30, open.x - home.x < 110, others]).toEqual([true, true, []]);
  await finger.up();
  await rest();
  await expectOpen(page, 'Cats');
  expect(page.url()).toBe(url);
});

test('panels can be caught on their way, and taken back', async ({ page }) => {
  const { finger, panels, read } = await start(page, tabs('style="--tk-duration: 100s"'));
  await finger.down(350, 150);
  await finger.move(-180);
  await finger.up(300);
  await page.evaluate(seek, 0.1);
  const before = await panels();

  await finger.down(40, 150);
  expect((await panels()).map(({ x }) => Math.round(x))).toEqual(
    before.map(({ x }) => Math.round(x)),
  );
  await finger.move(120);
  expect((await panels())[1].x - before[1].x).toBeCloseTo(120, 0);
  await finger.up(300);
  expect(await read('log')).toEqual(['Dogs by pointer', 'Cats by pointer']);
});

for (const answer of ['false', 'new Promise(() => {})']) {
  test(`it springs back from a guard that answers ${answer}`, async ({ page }) => {
    const { finger, home, panels, rest } = await start(page, tabs('[canChange]="guard"'));
    await page.evaluate(`sandbox.update({ guard: () => ${answer} })`);
    await finger.down(350, 150);
    await finger.move(-240);
    await finger.up();
    await rest();
    expect(await panels()).toMatchObject([{ name: 'Cats', x: home.x }]);
  });
}

const box = (style, inner = '') => `<div id="box" style="height: 200px; ${style}">${inner}</div>`;
for (const [what, body, [x, dx, dy]] of [
  ['vertical scrolling', box('height: 2000px'), [300, -60, -120]],
  ["the screen's edge", box(''), [390, -240, 0]],
  [
    'a box that scrolls sideways',
    box('overflow: auto', '<div style="width: 2000px">Wide</div>'),
    [300, -240, 0],
  ],
  ['something that is dragged', box('touch-action: none'), [300, -240, 0]],
  ['a slider', '<input type="range" style="width: 100%; height: 200px" />', [300, -240, 0]],
] as const) {
  test(`a swipe yields to ${what}`, async ({ page }) => {
    const { finger, read } = await start(page, tabs('', body));
    await finger.down(x, 200);
    await finger.move(dx, { dy });
    expect(await page.evaluate(leftovers)).toBe(0);
    await finger.up();
    expect(await read('log')).toEqual([]);
  });
}

test('an inner group takes the swipe, also at its end', async ({ page }) => {
  const inner = `<tk-tabs aria-label="Inner" tkTabSwipe><tk-tab label="A">${box('')}</tk-tab><tk-tab label="B">${box('')}</tk-tab></tk-tabs>`;
  const { finger, read, rest } = await start(page, tabs('', inner));
  for (let round = 0; round < 2; round++) {
    await finger.down(350, 200);
    await finger.move(-240);
    await finger.up();
    await rest();
  }
  await expectOpen(page, 'B');
  expect(await read('log')).toEqual([]);
});

test('a mouse does not swipe', async ({ page }) => {
  const { read } = await start(page, tabs());
  await page.mouse.move(350, 150);
  await page.mouse.down();
  await page.mouse.move(50, 150, { steps: 4 });
  await page.mouse.up();
  expect([await read('log'), await page.evaluate(leftovers)]).toEqual([[], 0]);
});

test('under a stuck bar, the next panel shows from its top and stays there', async ({ page }) => {
  const { finger, home, panels, rest } = await start(page, tabs('bar="sticky"'), {
    heights: [3000, 3000],
  });
  await page.evaluate(() => scrollTo(0, 900));
  await finger.down(350, 300);
  await finger.move(-240);
  const { y } = (await panels())[1];
  expect(Math.abs(y - home.y)).toBeLessThan(10);
  await finger.up();
  await rest();
  expect(Math.abs((await panels())[0].y - y)).toBeLessThan(2);
});

test('a shared panel and vertical tabs are swiped too', async ({ page }) => {
  const shared = `<tk-tabs aria-label="Animals" tkTabSwipe><tk-tab label="Cats" /><tk-tab label="Dogs" /><div tkTabPanel shared>${box('')}</div></tk-tabs>`;
  for (const template of [shared, tabs('orientation="vertical"')]) {
    const { finger, home, panels, rest } = await start(page, template);
    await finger.down(370, 150);
    await finger.move(-180);
    expect((await panels())[0].x - home.x).toBeCloseTo(-180, 0);
    await finger.up();
    await rest();
    await expectOpen(page, 'Dogs');
  }
});

test('under reduced motion, panels move only with the finger', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { finger, panels } = await start(page, tabs('tkTabSlide style="--tk-duration: 100s"'));
  await finger.down(350, 150);
  await finger.move(-240);
  expect(await panels()).toHaveLength(2);
  await finger.up();
  expect(await panels()).toMatchObject([{ name: 'Dogs' }]);
  await tab(page, 'Cats').tap();
  expect([await panels(), await page.evaluate(leftovers)]).toMatchObject([[{ name: 'Cats' }], 0]);
});
