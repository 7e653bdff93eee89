import AxeBuilder from '@axe-core/playwright';
import { expect, expectOpen, mount, nextFrames, tab, test } from './support/test';

const few = ['Cats', 'Dogs', 'Cows'];
const many = Array.from({ length: 20 }, (_, index) => `Tab ${index}`);
const LONG = '<div style="height: 2000px; width: 2000px">Long</div>';
const attributesOf = (looks, prefix = '') =>
  Object.entries(looks)
    .map(([name, value]) => `${prefix}${name}="${value}"`)
    .join(' ');

/** The same tabs, ready-made and as themed markup of the app's own. */
const KINDS = {
  'tk-tabs': (looks, body = 'Text', other = '') => `
    <tk-tabs aria-label="Outer" ${attributesOf(looks)} ${other}>
      @for (name of names; track name) { <tk-tab [label]="name">${body}</tk-tab> }
    </tk-tabs>`,
  'tk-theme': (looks, body = 'Text', other = '') =>
    `
    <tk-tab-group class="tk-theme" ${attributesOf(looks, 'data-')} ${other}>
      <div tkTabList tkTabScroller aria-label="Outer">
        @for (name of names; track name) { <button tkTabTrigger>{{ name }}</button> }
      </div>
      <app-panels>@for (name of names; track name) { <div tkTabPanel>${body}</div> }</app-panels>
    </tk-tab-group>`.replaceAll('app-panels', 'section'),
};

const list = (page, name = 'Outer') => page.getByRole('tablist', { name });
const panel = (page) => page.getByRole('tabpanel').first();
const box = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x, y, width, height, right: x + width, bottom: y + height };
};
const expectNear = (a, b) => expect(Math.abs(a - b)).toBeLessThanOrEqual(1.5);

for (const [kind, tabs] of Object.entries(KINDS)) {
  test(`${kind}: fill takes the height of any parent, and its panel scrolls`, async ({ page }) => {
    const { update } = await mount(
      page,
      `<main style="height: 300px; width: 400px" [style]="parent">
        @if (hasToolbar) { <div style="height: 50px"></div> }
        ${tabs({ fill: '' }, LONG, '[orientation]="orientation"')}
      </main>`,
      { names: many },
    );
    const parents = ['', 'display: grid', 'display: flex', 'display: flex; flex-direction: column'];
    for (const parent of parents) {
      for (const orientation of ['horizontal', 'vertical']) {
        await update({ parent, orientation, hasToolbar: parent.includes('column') });
        await nextFrames(page);
        const [outer, inner] = [await box(page.locator('main')), await box(panel(page))];
        expect({ parent, orientation, bottom: inner.bottom, right: inner.right }).toEqual({
          parent,
          orientation,
          bottom: expect.closeTo(outer.bottom, 0),
          right: expect.closeTo(outer.right, 0),
        });
        const scrolled = await panel(page).evaluate(
          (element) => (element.scrollTo(50, 50), [element.scrollLeft, element.scrollTop]),
        );
        expect(scrolled).toEqual([50, 50]);
      }
    }
  });

  test(`${kind}: a child of full height fills the panel`, async ({ page }) => {
    const body = '<p style="height: 100%; margin: 0">Child</p>';
    const style = 'style="height: 300px; --tk-panel-padding: 0"';
    await mount(page, tabs({ fill: '', bar: 'end' }, body, style), { names: few });
    const child = await box(panel(page).getByText('Child'));
    expectNear(child.bottom, (await box(list(page))).y);
    expectNear(child.height, 255);
  });

  test(`${kind}: the bar can be on the far side, or not shown`, async ({ page }) => {
    await mount(
      page,
      `<div dir="rtl">${tabs({ bar: 'end' }, 'Text', 'orientation="vertical"')}</div>
      ${tabs({ bar: 'none' }, 'Alone', '[selectedIndex]="1"')}`,
      { names: few },
    );
    expect((await box(list(page))).right).toBeLessThanOrEqual((await box(panel(page))).x + 1);
    await expect(page.getByRole('tablist')).toHaveCount(1);
    await expect(page.getByRole('tabpanel').last()).toHaveText('Alone');
  });

  test(`${kind}: the bar of a group that fills is not squeezed away`, async ({ page }) => {
    await mount(
      page,
      `<div style="display: flex; height: 200px">${tabs({ fill: '' })}<p>${'Long text. '.repeat(200)}</p></div>
      <div style="display: flex; flex-direction: column; height: 200px">
        ${tabs({ fill: '' })}<p id="tall" style="flex: none; height: 400px; margin: 0"></p>
      </div>`,
      { names: few },
    );
    expect((await box(list(page).first())).width).toBeGreaterThan(80);
    expect((await box(list(page).last())).bottom).toBeLessThan(
      (await box(page.locator('#tall'))).y,
    );
  });

  test(`${kind}: a panel that fills holds an absolute child`, async ({ page }) => {
    const body = '<p style="position: absolute; inset: 0; margin: 0">Child</p>';
    await mount(page, tabs({ fill: '' }, body, 'style="height: 300px"'), { names: few });
    const inside = await panel(page).evaluate(
      (one) => one.getBoundingClientRect().y + one.clientTop,
    );
    expectNear((await box(panel(page).getByText('Child'))).y, inside);
  });

  test(`${kind}: the line under centred tabs is as long as the group`, async ({ page }) => {
    const all = [{ fill: '' }, { bar: 'end' }].map((looks) =>
      tabs({ ...looks, align: 'center' }, 'Text', 'style="width: 600px"'),
    );
    await mount(page, all.join(''), { names: few });
    for (const one of await list(page).all()) expect((await box(one)).width).toBe(600);
  });

  test(`${kind}: what is scrolled to stays clear of a sticky bar of several rows`, async ({
    page,
  }) => {
    const body = `${LONG}<h2>Target</h2>${LONG}`;
    const style = 'style="width: 400px; --tk-sticky-offset: 20px"';
    await mount(page, tabs({ bar: 'sticky', overflow: 'wrap' }, body, style), { names: many });
    const target = page.getByRole('heading');
    await target.evaluate((heading) => heading.scrollIntoView());
    expect((await box(target)).y - (await box(list(page))).bottom).toBeCloseTo(0, -0.5);
  });

  test(`${kind}: a sticky bar stays at its offset`, async ({ page }) => {
    await mount(page, tabs({ bar: 'sticky' }, LONG, 'style="--tk-sticky-offset: 30px"'), {
      names: many,
    });
    await page.evaluate(() => scrollTo(0, 700));
    expectNear((await box(list(page))).y, 30);
  });

  test(`${kind}: wrapped rows are all aligned, and the sizes differ`, async ({ page }) => {
    const looks = { overflow: 'wrap', align: 'end' };
    await mount(
      page,
      ['small', 'medium', 'large']
        .map((size) => tabs({ ...looks, size }, 'Text', 'style="width: 500px"'))
        .join(''),
      { names: many },
    );
    const heights = [];
    for (const one of await list(page).all()) {
      const boxes = await Promise.all((await one.getByRole('tab').all()).map(box));
      const ends = boxes.filter(({ y }, index) => boxes[index + 1]?.y !== y);
      expect(ends.length).toBeGreaterThan(1);
      for (const { right } of ends) expectNear(right, (await box(one)).right);
      heights.push(boxes[0].height);
    }
    expect(heights).toEqual([36, 44, 56]);
  });

  test(`${kind}: no layout leaks into a nested group`, async ({ page }) => {
    const inner = `<tk-tabs aria-label="Inner" style="width: 150px" class="inner">
      <tk-tab label="One">1</tk-tab><tk-tab label="Two" /><tk-tab label="Three" /></tk-tabs>`;
    const all = ['end', 'sticky', 'none'].map((bar) =>
      tabs({ fill: '', bar, overflow: 'wrap', size: 'large', align: 'center' }, inner),
    );
    await mount(page, inner + all.join(''), { names: ['Cats'] });
    await nextFrames(page);
    const [alone, ...nested] = await page.locator('.inner').evaluateAll((groups) =>
      groups.map((group) =>
        [...group.querySelectorAll<HTMLElement>('*')].map((element) => {
          const { overflow, order, position, display } = getComputedStyle(element);
          const isSticky = position === 'sticky';
          return [element.offsetWidth, element.offsetHeight, overflow, order, isSticky, display];
        }),
      ),
    );
    expect(nested).toEqual([alone, alone, alone]);
  });
}

test('under a stuck bar, a tab that the user opens starts at its top', async ({ page }) => {
  const tabs = KINDS['tk-tabs']({ bar: 'sticky' }, LONG, '[selectedIndex]="index"');
  const { update } = await mount(page, `<p style="height: 300px"></p>${tabs}`, { names: few });
  await page.addStyleTag({ content: ':root { --tk-sticky-offset: 40px; scroll-padding: 90px }' });
  await tab(page, 'Dogs').click();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.evaluate(() => scrollTo(0, 900));
  await page.keyboard.press('ArrowRight');
  await expectOpen(page, 'Cows');
  expectNear((await box(list(page))).y, 40);
  expectNear((await box(panel(page))).y, 85);

  await page.evaluate(() => scrollTo(0, 900));
  await update({ index: 0 });
  expect(await page.evaluate(() => scrollY)).toBe(900);
});

test('the slots stay while the tabs scroll without buttons', async ({ page }) => {
  await mount(
    page,
    `<tk-tabs aria-label="Outer" overflow="scroll" style="width: 320px">
      <b tkTabBarStart>Logo</b><button tkTabBarEnd>New</button>
      @for (name of names; track name) { <tk-tab [label]="name" closable /> }
    </tk-tabs>`,
    { names: many },
  );
  await tab(page, 'Tab 0').press('End');
  await expect(tab(page, 'Tab 19')).toBeInViewport({ ratio: 0.98 });
  await expect(page.getByRole('button', { name: /Show/ })).toHaveCount(0);
  expectNear((await box(page.getByText('Logo'))).x, 8);
  expectNear((await box(page.getByText('New'))).right, 328);

  const close = page.getByRole('button', { name: 'Close Tab 19' });
  expect((await box(close)).width).toBeLessThanOrEqual(1);
  await close.focus();
  expect((await box(close)).width).toBeGreaterThanOrEqual(24);
});

for (const overflow of ['buttons', 'wrap']) {
  test(`ready-made tabs can be moved, with overflow ${overflow}`, async ({ page }) => {
    const other = 'style="width: 400px" tkTabReorder (tabReorder)="moved = $event"';
    const { read } = await mount(page, KINDS['tk-tabs']({ overflow }, 'Text', other), {
      names: many,
    });
    const to = overflow === 'wrap' ? 8 : 2;
    const target = await box(tab(page, `Tab ${to}`));
    await tab(page, 'Tab 1').hover();
    await page.mouse.down();
    await page.mouse.move(target.x + target.width / 2, target.y + 20, { steps: 6 });
    await expect(list(page)).toHaveAttribute('data-dragging');
    await page.mouse.up();
    expect(await read('moved')).toEqual({ from: 1, to });

    await tab(page, 'Tab 1').press('Shift+ArrowLeft');
    expect(await read('moved')).toEqual({ from: 1, to: 0 });
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every layout passes axe in ${colorScheme}`, async ({ page }, { outputDir }) => {
    await page.emulateMedia({ colorScheme });
    const all = ['line', 'contained'].flatMap((variant) =>
      [
        { bar: 'end', size: 'small' },
        { bar: 'sticky', overflow: 'wrap', align: 'center' },
        { bar: 'end', orientation: 'vertical', fill: '', dir: 'rtl' },
        { overflow: 'scroll', size: 'large', fill: '' },
      ].map((looks) =>
        KINDS['tk-tabs']({ variant, ...looks }).replace(
          '@for',
          '<button tkTabBarEnd>New</button> @for',
        ),
      ),
    );
    await mount(page, `<main><div>${all.join('</div><div>')}</div></main>`, {
      names: many.slice(0, 8),
    });
    await page.addStyleTag({
      content: `:root { color-scheme: light dark; background: Canvas; font-family: sans-serif }
        main { display: grid; grid: auto-flow 200px / repeat(4, 290px); gap: 20px }`,
    });
    await nextFrames(page);
    await page.screenshot({ path: `${outputDir}/layouts.png` });
    const { violations } = await new AxeBuilder({ page }).include('main').analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}

test('on a phone, a field and a button in the bar leave room for the open tab', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await mount(
    page,
    `<tk-tabs aria-label="Outer" [selectedIndex]="3">
      <input tkTabBarEnd aria-label="Search" size="30" /><button tkTabBarEnd>Add a new one</button>
      @for (name of names; track name) { <tk-tab [label]="name" /> }
    </tk-tabs>`,
    { names: many },
  );
  await expect(tab(page, 'Tab 3')).toBeInViewport({ ratio: 0.98 });
  await expect(page.getByRole('button', { name: 'Add' })).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
