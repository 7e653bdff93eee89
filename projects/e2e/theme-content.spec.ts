// What an app puts in a label or a panel acts as it would anywhere else.
import { expect, mount, nextFrames, tab, test } from './support/test';

const KINDS = {
  'tk-tabs': ({ looks = {}, label = 'One', body = '', other = '' }) => `
    <tk-tabs aria-label="Tabs" ${attributesOf(looks)} ${other}>
      <tk-tab><ng-template tkTabLabel>${label}</ng-template>${body}</tk-tab>
    </tk-tabs>`,
  'tk-theme': ({ looks = {}, label = 'One', body = '', other = '' }) => `
    <tk-tab-group class="tk-theme" ${attributesOf(looks, 'data-')} ${other}>
      <div tkTabList tkTabScroller aria-label="Tabs"><button tkTabTrigger>${label}</button></div>
      <div tkTabPanel>${body}</div>
    </tk-tab-group>`,
};
const attributesOf = (looks, prefix = '') =>
  Object.entries(looks)
    .map(([name, value]) => `${prefix}${name}="${value}"`)
    .join(' ');

const LONG = '<div style="height: 2000px"></div>';
const FIELD = `<mat-form-field appearance="outline" floatLabel="always">
  <mat-label>Filter</mat-label><input matInput /></mat-form-field>`;
const TABLE = `<table style="width: 100%; border-spacing: 0">
  <tr><th style="position: sticky; top: 0">Name</th></tr><tr><td>${LONG}</td></tr></table>`;

const box = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const clippedAt = (panel) => panel.evaluate((one) => one.getBoundingClientRect().y + one.clientTop);
const textBox = (locator) =>
  locator.evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().toJSON();
  });

for (const [kind, tabs] of Object.entries(KINDS)) {
  const filled = (body, style = '') =>
    tabs({ looks: { fill: '' }, body, other: `style="height: 300px; width: 400px; ${style}"` });
  const sticky = (body) => tabs({ looks: { bar: 'sticky' }, body });

  test(`${kind}: the padding of a panel that fills is padding`, async ({ page }) => {
    const cover = '<p style="position: absolute; inset: 0; margin: 0">Cover</p>';
    await mount(page, filled(FIELD + cover + LONG, '--tk-panel-padding: 5%'), {}, '/real');
    const panel = page.getByRole('tabpanel');
    const { top, height } = await box(panel);
    expect((await box(page.locator('mat-form-field'))).top).toBe(top + 20);
    expect(await box(page.getByText('Cover'))).toMatchObject({ top, height });

    await page.addStyleTag({ content: '[role=tabpanel] { padding: 0 }' });
    expect((await box(page.locator('mat-form-field'))).top).toBe(top);
  });

  test(`${kind}: a floating label is whole, and nothing shows above a sticky header`, async ({
    page,
  }) => {
    await mount(page, filled(FIELD + TABLE), {}, '/real');
    const panel = page.getByRole('tabpanel');
    expect((await box(page.getByText('Filter'))).top).toBeGreaterThan(await clippedAt(panel));

    const before = await box(page.locator('table'));
    await panel.evaluate((one) => one.scrollTo(0, 300));
    await nextFrames(page);
    expect((await box(page.locator('th'))).top).toBe(await clippedAt(panel));
    expect(await box(page.locator('table'))).toMatchObject({
      top: before.top - 300,
      width: before.width,
    });
  });

  test(`${kind}: a list under a sticky bar snaps to its items`, async ({ page }) => {
    const list = `<ul style="height: 200px; overflow: auto; scroll-snap-type: y mandatory">
      ${'<li style="height: 100px; scroll-snap-align: start">Item</li>'.repeat(9)}</ul>`;
    await mount(page, sticky(`${LONG}${list}<p>Target</p>${LONG}`));
    await page.locator('ul').evaluate((one) => one.scrollTo(0, 290));
    await expect.poll(() => page.locator('ul').evaluate((one) => one.scrollTop)).toBe(300);

    await page.getByText('Target').evaluate((one) => one.scrollIntoView());
    const { bottom } = await box(page.getByRole('tablist'));
    expect((await box(page.getByText('Target'))).top - bottom).toBeCloseTo(0, -0.5);
  });

  test(`${kind}: sticky bars stack, unless the inner one has its own scroller`, async ({
    page,
  }) => {
    const boxed = `<div id="box" style="height: 200px; overflow: auto">${sticky(LONG)}</div>`;
    await mount(page, sticky(sticky(sticky(`${boxed}${LONG}<p>Target</p>${LONG}`))));
    const lists = page.getByRole('tablist');
    expect((await box(lists.last())).top).toBe((await box(page.locator('#box'))).top);

    await page.getByText('Target').evaluate((one) => one.scrollIntoView());
    const stack = [lists.nth(0), lists.nth(1), lists.nth(2), page.getByText('Target')];
    const tops = await Promise.all(stack.map(async (one) => Math.round((await box(one)).top)));
    expect(tops).toEqual([0, 45, 90, 135]);
  });

  test(`${kind}: markup in a label does not tear its text apart`, async ({ page }) => {
    const pairs = [
      ['Set<mark>tin</mark>gs', 'Settings'],
      ['My <u>f</u>iles', 'My files'],
      ['<s>Old</s>er news', 'Older news'],
    ];
    await mount(page, pairs.flatMap((pair) => pair.map((label) => tabs({ label }))).join(''));
    const sizes = [];
    for (const one of await page.getByRole('tab').all()) {
      const [outer, text] = [await box(one), await textBox(one)];
      sizes.push([outer.width, outer.height, text.top - outer.top]);
    }
    for (const index of [0, 2, 4]) {
      expect(sizes[index]).toEqual(sizes[index + 1].map((size) => expect.closeTo(size, -0.3)));
    }
  });

  test(`${kind}: an icon keeps its gap, a badge its line, and a long word its tab`, async ({
    page,
  }) => {
    const labels = [
      '<i class="icon"></i><span>Mail</span><span style="position: absolute; left: 100%">12</span>',
      '<span>Donaudampfschifffahrtsgesellschaftskapitän</span>',
    ];
    await mount(
      page,
      labels.map((label) => tabs({ label, other: 'style="width: 200px"' })).join(''),
    );
    await page.addStyleTag({ content: '[data-tk-part=trigger] > .icon { width: 20px }' });
    const [icon, text] = [await box(page.locator('.icon')), await box(page.getByText('Mail'))];
    expect([icon.width, text.left - icon.right]).toEqual([20, 7]);
    expect((await box(page.getByText('12'))).height).toBe(text.height);
    expect((await textBox(page.getByText('Donau'))).width).toBeLessThanOrEqual(200);
  });
}

for (const outer of ['', 'tkTabFreeze']) {
  test(`an inner panel does not enter again when the outer tab reopens ${outer}`, async ({
    page,
  }) => {
    await mount(
      page,
      `<tk-tabs aria-label="Outer" ${outer} (animationstart)="played.push($event.target.id)">
        <tk-tab id="a" label="A">
          <tk-tabs aria-label="Inner">
            <tk-tab id="x" label="X">x</tk-tab><tk-tab id="y" label="Y">y</tk-tab>
          </tk-tabs>
        </tk-tab>
        <tk-tab id="b" label="B">b</tk-tab>
      </tk-tabs>`,
      { played: [] },
    );
    for (const name of ['Y', 'B', 'A', 'X']) {
      await tab(page, name).click();
      await nextFrames(page);
      await nextFrames(page);
    }
    expect(await page.evaluate(() => window['sandbox'].read('played'))).toEqual([...'ybax']);
  });
}
