import { names } from '../support/test';
import { expect, LIST, links, numbered, PANEL, tabs, test } from './webkit';

const LONG = '<div style="height: 2000px">Long</div>';
const REORDER = `tkTabReorder
  (tabReorder)="names = names.toSpliced($event.from, 1).toSpliced($event.to, 0, names[$event.from])"`;
const order = () => [...document.querySelectorAll('[role="tab"]')].map((e) => e.textContent.trim());
const edges = (list) =>
  ['start', 'end'].filter((edge) =>
    document.querySelector(list).hasAttribute(`data-overflow-${edge}`),
  );

test('tabs that overflow bring the buttons, which page the list', async ({ webkit }) => {
  await webkit.mount(tabs(), { names });
  expect((await webkit.box('[data-edge="end"]')).width).toBe(0);
  await webkit.update({ names: numbered(7) });
  await webkit.poll(edges, LIST).toEqual(['end']);
  await webkit.click('[data-edge="end"]');
  await webkit.poll(edges, LIST).toEqual(['start']);
  await webkit.expectInView('Tab 6');
  await webkit.update({ names });
  await webkit.poll(edges, LIST).toEqual([]);
});

test('the indicator follows the selection, also in a column', async ({ webkit }) => {
  const group = '[orientation]="orientation" [selectedIndex]="index" style="height: 200px"';
  await webkit.mount(tabs({ group }), { names: numbered(12), orientation: 'horizontal', index: 0 });
  for (const changes of [{ index: 9 }, { index: 7, orientation: 'vertical' }]) {
    await webkit.update(changes);
    await webkit.expectInView(`Tab ${changes.index}`);
    await webkit.expectIndicated();
  }
});

test('the current link is marked and in view', async ({ webkit }) => {
  await webkit.mount(links(), { names: numbered(30), current: 'Tab 20' });
  await webkit.expectInView('Tab 20');
  await webkit.expectIndicated();
});

test('a drag moves a tab, and is no click', async ({ webkit }) => {
  await webkit.mount(tabs({ group: REORDER }), { names });
  const end = await webkit.hover('text=Cows');
  await webkit.grab('text=Dogs');
  await webkit.moveTo(end);
  await webkit.drop();
  await webkit.poll(order).toEqual(['Cats', 'Cows', 'Dogs']);
  await webkit.expectOpen('Cats');
});

test('a tab that is dragged to the far end shows whole', async ({ webkit }) => {
  await webkit.mount(tabs({ group: REORDER }), { names: numbered(7) });
  // Held by its far side, it never sticks out of the list.
  await webkit.grab('text=Tab 1', 25);
  const list = await webkit.box(LIST);
  await webkit.moveTo({ x: list.right - 15, y: list.y + 20 });
  await webkit.poll(edges, LIST).toEqual(['start']);
  await webkit.drop();
  await webkit.poll(order).not.toEqual(numbered(7));
  await webkit.nextFrames();
  await webkit.expectInView('Tab 1');
});

test('a tab that is dropped across the edge comes into view', async ({ webkit }) => {
  await webkit.mount(tabs({ group: REORDER }), { names: numbered(30) });
  await webkit.grab('text=Tab 1');
  const list = await webkit.box(LIST);
  await webkit.moveTo({ x: list.right + 20, y: list.y + 20 });
  await webkit.drop();
  await webkit.poll(order).not.toEqual(numbered(30));
  await webkit.nextFrames();
  await webkit.expectInView('Tab 1');
});

for (const orientation of ['horizontal', 'vertical']) {
  test(`the indicator of a ${orientation} list is whole at a fractional offset`, async ({
    webkit,
  }) => {
    const group = `orientation="${orientation}" style="--tk-accent: red; height: 200px"`;
    await webkit.mount(`<div [style.padding.px]="offset">${tabs({ group })}</div>`, {
      names: numbered(12),
    });
    for (const offset of [0.3, 0.6, 0.9]) {
      await webkit.update({ offset });
      const { x, y, right, bottom } = await webkit.box('text=Tab 0');
      const across =
        orientation === 'vertical'
          ? { x: right - 5, y: y + 5, width: 10, height: 1 }
          : { x: x + 5, y: bottom - 5, width: 1, height: 10 };
      await expect.poll(() => webkit.countRed(across), `${offset}`).toBe(2);
    }
  });
}

test('wrapped tabs are in rows, and can be dragged between them', async ({ webkit }) => {
  await webkit.mount(tabs({ group: `overflow="wrap" ${REORDER}` }), { names: numbered(8) });
  await webkit.click('text=Tab 7');
  await webkit.expectIndicated();
  const end = await webkit.hover('text=Tab 6');
  expect(end.y).toBeGreaterThan((await webkit.box('text=Tab 0')).bottom);
  await webkit.grab('text=Tab 0');
  await webkit.moveTo(end);
  await webkit.drop();
  await expect.poll(async () => (await webkit.run(order)).indexOf('Tab 0')).toBe(6);
});

test('fill takes the height of its parent, with the bar on either side', async ({ webkit }) => {
  const template = tabs({ group: 'fill [bar]="bar"', body: LONG });
  await webkit.mount(`<main style="height: 300px" [style]="parent">${template}</main>`, {
    names,
    bar: 'start',
  });
  for (const parent of ['', 'display: grid', 'display: flex; flex-direction: column']) {
    for (const bar of ['start', 'end']) {
      await webkit.update({ parent, bar });
      const order = bar === 'start' ? ['.tk-bar', PANEL] : [PANEL, '.tk-bar'];
      const outer = await webkit.box('main');
      const [upper, lower] = [await webkit.box(order[0]), await webkit.box(order[1])];
      expect([upper.top, lower.top, lower.bottom], `${parent} ${bar}`).toEqual(
        [outer.top, upper.bottom, outer.bottom].map((value) => expect.closeTo(value, 0)),
      );
    }
  }
  await webkit.run((panel) => document.querySelector(panel).scrollTo(0, 50), PANEL);
  await webkit.poll((panel) => document.querySelector(panel).scrollTop, PANEL).toBe(50);
});

test('a sticky bar stays at its offset', async ({ webkit }) => {
  const group = 'bar="sticky" style="--tk-sticky-offset: 30px"';
  await webkit.mount(tabs({ group, body: LONG }), { names: numbered(12) });
  await webkit.run(() => scrollTo(0, 700));
  await webkit.poll(() => scrollY).toBe(700);
  expect((await webkit.box('.tk-bar')).y).toBeCloseTo(30, 0);
});
