import { FIELDS, fingerOn, MARKUPS } from './support/motion';
import { expect, expectOpen, mount, nextFrames, tab, test } from './support/test';

test.use({ hasTouch: true });

const made = (page) =>
  page
    .locator('[role="tabpanel"] p')
    .allTextContents()
    .then((texts) => texts.map((text) => text.split(' ')[1]));

for (const kind of Object.keys(MARKUPS)) {
  test(`${kind} prepares a tab for a resting pointer, focus or a finger, and selects nothing`, async ({
    page,
  }) => {
    const { read } = await mount(
      page,
      MARKUPS[kind]('tkTabPreload activation="manual" [canChange]="guard"'),
      FIELDS,
    );
    await page.evaluate(() =>
      window['sandbox'].update({ guard: () => !window['sandbox'].read('log').push('asked') }),
    );
    await tab(page, 'Dogs').hover();
    await expect.poll(() => made(page)).toEqual(['Cats', 'Dogs']);
    await tab(page, 'Cows').focus();
    await expect.poll(() => made(page)).toEqual(['Cats', 'Dogs', 'Cows']);
    const { x, y } = await tab(page, 'Elephants').boundingBox();
    await (await fingerOn(page)).down(x + 10, y + 10);

    expect([await made(page), await read('log')]).toEqual([FIELDS.names, []]);
    await expectOpen(page, 'Cats');
    await expect(page.getByRole('textbox')).toHaveCount(1);
  });
}

test('without keepAlive, only the last prepared panel waits, and opens as it is', async ({
  page,
}) => {
  await mount(page, MARKUPS['tk-tabs']('tkTabPreload="idle" [keepAlive]="false"'), FIELDS);
  await tab(page, 'Dogs').hover();
  await expect.poll(() => made(page)).toEqual(['Cats', 'Dogs']);
  await tab(page, 'Cows').hover();
  await expect.poll(() => made(page)).toEqual(['Cats', 'Cows']);
  await page.getByText('About Cows').evaluate((text) => (text.id = 'prepared'));
  await tab(page, 'Cows').click();
  await expect(page.locator('#prepared')).toBeVisible();
  await tab(page, 'Cats').click();
  expect(await made(page)).toEqual(['Cats']);
});

test('idle prepares each enabled tab, and those that come later', async ({ page }) => {
  const { update } = await mount(page, MARKUPS['tk-tabs']('tkTabPreload="idle"'), {
    ...FIELDS,
    off: 'Dogs',
  });
  await expect.poll(() => made(page)).toEqual(['Cats', 'Elephants', 'Cows']);
  await update({ names: [...FIELDS.names, 'Hens'] });
  await expect.poll(() => made(page)).toEqual(['Cats', 'Elephants', 'Cows', 'Hens']);
});

for (const layout of ['', 'fill', 'orientation="vertical"']) {
  test(`with tkTabFreeze ${layout}, a panel is laid out ahead, and nothing on the page moves`, async ({
    page,
  }) => {
    const template = `<div style="--tk-fill-height: 300px; margin-top: 500px">${MARKUPS['tk-tabs'](`tkTabPreload tkTabFreeze ${layout}`)}</div>`;
    await mount(page, template, { ...FIELDS, heights: [900, 100] });
    await page.getByRole('textbox').focus();
    await page.evaluate(
      () => ((document.querySelector('tk-tab').scrollTop = 50), scrollTo(0, 400)),
    );
    const place = () => page.getByText('About Cats').boundingBox();
    const before = await place();
    await tab(page, 'Dogs').hover();

    await expect(page.locator('tk-tab').nth(1)).toHaveCSS('content-visibility', 'hidden');
    await nextFrames(page);
    expect(await place()).toEqual(before);
    await expect(page.getByRole('textbox')).toBeFocused();
    await tab(page, 'Dogs').click();
    await expectOpen(page, 'Dogs');
  });
}

test('a deferred block waits for its tab, also in a prepared panel', async ({ page }) => {
  const body =
    '<p>About {{ name }}</p> @defer (on viewport) { <b>Loaded {{ name }}</b> } @placeholder { <i>Loading</i> }';
  await mount(page, MARKUPS['tk-tabs']('tkTabPreload tkTabFreeze', body), FIELDS);
  await tab(page, 'Dogs').hover();
  await expect(page.locator('tk-tab').nth(1)).toHaveCSS('content-visibility', 'hidden');
  await nextFrames(page);
  await expect(page.locator('b')).toHaveText(['Loaded Cats']);
  await tab(page, 'Dogs').click();
  await expect(page.locator('b')).toHaveText(['Loaded Cats', 'Loaded Dogs']);
});
