import { FIELDS, MARKUPS } from './support/motion';
import { expect, mount, nextFrames, tab, test } from './support/test';

const BODY = `<p [style.margin-block.px]="10 * $index" [style.min-height.px]="heights[$index]">About {{ name }} {{ $index === 3 ? text : '' }}</p>`;
const height = (page) =>
  page.locator('[data-tk-part="group"]').evaluate((group) => group.parentElement.offsetHeight);

for (const [kind, attributes] of [
  ['tk-tabs', ''],
  ['tk-tabs', 'bar="end" tkTabFreeze'],
  ['tk-tabs', 'orientation="vertical" tkTabReveal'],
  ['tk-tabs', 'variant="material" tkTabSlide'],
  ['own markup', ''],
]) {
  test(`${kind} ${attributes} is as tall as its tallest panel, as that changes`, async ({
    page,
  }) => {
    const template = `<div id="frame" style="display: flow-root; width: 600px">${MARKUPS[kind](`tkTabSameHeight ${attributes}`, BODY)}</div>`;
    const { update } = await mount(page, template, FIELDS);
    const tallest = await height(page);
    expect(tallest).toBeGreaterThan(400);
    for (const name of ['Dogs', 'Elephants', 'Cows', 'Cats']) {
      await tab(page, name).click();
      expect(await height(page)).toBe(tallest);
    }

    await update({ heights: [200, 500, 300, 250] });
    await expect.poll(() => height(page)).toBe(tallest + 100);
    await update({ heights: [200, 350, 300, 250] });
    await expect.poll(() => height(page)).toBe(tallest - 50);
    await update({ text: 'word '.repeat(150) });
    await page.locator('#frame').evaluate((frame) => (frame.style.width = '260px'));
    await expect.poll(() => height(page)).toBeGreaterThan(tallest);
    await nextFrames(page);
    const narrow = await height(page);
    await tab(page, 'Cows').evaluate((trigger: HTMLElement) => trigger.click());
    expect(await height(page)).toBe(narrow);
  });
}

test('it creates no lazy content, and counts that once it exists', async ({ page }) => {
  await mount(page, `<div>${MARKUPS['tk-tabs']('tkTabSameHeight')}</div>`, FIELDS);
  const first = await height(page);
  await expect(page.getByText('About Dogs')).toHaveCount(0);
  await tab(page, 'Dogs').click();
  await tab(page, 'Cats').click();
  expect(await height(page)).toBe(first + 200);
});

test('it leaves focus, the scroll position and a height of its own alone', async ({ page }) => {
  const body = `${BODY}<input />`;
  const { update } = await mount(
    page,
    `<div id="box" style="height: 200px; overflow: auto">${MARKUPS['tk-tabs']('tkTabSameHeight [selectedIndex]="1"', body)}</div>
    <div id="filled" style="height: 300px">${MARKUPS['tk-tabs']('tkTabSameHeight fill', BODY)}</div>`,
    FIELDS,
  );
  await page.getByRole('textbox').focus();
  const scrollTop = () => page.locator('#box').evaluate((box) => box.scrollTop);
  const top = await scrollTop();
  await update({ heights: [100, 400, 50, 50] });
  await page.locator('#filled').evaluate((box) => (box.style.height = '150px'));
  await nextFrames(page);

  expect([
    top > 0,
    await scrollTop(),
    (await page.locator('[data-fill]').boundingBox()).height,
  ]).toEqual([true, top, 150]);
  await expect(page.getByRole('textbox')).toBeFocused();
});

test('content that answers every measure does not hang the page', async ({ page }) => {
  const { update } = await mount(
    page,
    `<div>${MARKUPS['tk-tabs']('tkTabSameHeight', BODY)}</div>`,
    FIELDS,
  );
  const before = await height(page);
  await page.locator('tk-tabs').evaluate((group) => {
    const answer = () => (group.querySelector('p').title += '.');
    new MutationObserver(answer).observe(group, { attributes: true });
  });
  await update({ heights: [200, 500, 300, 250] });
  await expect.poll(() => height(page)).toBe(before + 100);
});
