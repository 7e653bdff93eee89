import { animals, expect, expectOpen, mount, names, nextFrames, tab, test } from './support/test';

for (const [group, display] of [
  ['tkTabFreeze', 'flex'],
  ['tkTabFreeze', 'contents'],
  ['tkTabFreeze tkTabReveal', 'block'],
]) {
  test(`with ${group}, a closed ${display} panel takes no room and is out of reach`, async ({
    page,
  }) => {
    const panel = `style="display: ${display}; padding: 30px; border: solid"`;
    await mount(page, animals({ group, panel, body: '<input [name]="name" />' }), { names });
    const after = page.getByRole('button', { name: 'After' });
    const { y } = await after.boundingBox();
    await tab(page, 'Dogs').click();

    const [cats, , cows] = await page.locator('[role="tabpanel"]').all();
    await expect(cats).toHaveCSS('content-visibility', 'hidden');
    if (!group.includes('Reveal')) await expect(cows).toHaveCSS('display', 'none');
    expect((await after.boundingBox()).y).toBe(y);
    await expect(page.getByRole('textbox')).toHaveCount(1);
    await page.keyboard.press('Tab');
    expect(
      await page.evaluate(() => document.activeElement.closest('[data-selected]')?.textContent),
    ).toContain('About Dogs');

    await tab(page, 'Cats').click();
    await expect(cats).toHaveCSS('display', display);
    await expect(cats.getByRole('textbox')).toBeVisible();
  });
}

test('a frozen panel of a group that fills keeps its scroll position', async ({ page }) => {
  await mount(
    page,
    `<tk-tabs aria-label="Animals" fill tkTabFreeze style="height: 300px">
      @for (name of names; track name) { <tk-tab [label]="name"><p style="height: 900px">Long</p></tk-tab> }
    </tk-tabs>`,
    { names },
  );
  const panel = page.getByRole('tabpanel');
  const { height } = await panel.boundingBox();
  await panel.evaluate((element) => element.scrollTo(0, 200));
  await tab(page, 'Dogs').click();
  expect((await panel.boundingBox()).height).toBe(height);
  await tab(page, 'Cats').click();
  expect(await panel.evaluate((element) => element.scrollTop)).toBe(200);
});

test('a choice is there after a reload, and in another window at once', async ({
  page,
  context,
}) => {
  const template = animals({ group: 'tkTabRemember="pet"' });
  const other = await context.newPage();
  await mount(other, template, { names });
  await mount(page, template, { names });
  await tab(page, 'Cows').click();
  await expectOpen(other, 'Cows');
  await mount(page, template, { names });
  await expectOpen(page, 'Cows');
});

for (const anchoring of ['auto', 'none']) {
  test(`the clicked tab stays where it is, with overflow-anchor ${anchoring}`, async ({ page }) => {
    const body =
      '<ng-template tkTabContent><p [style.height.px]="100 + 150 * $index"></p></ng-template>';
    const group = animals({ group: 'tkTabRemember="pet"', body });
    await mount(
      page,
      `<div>@if (true) { ${group} } @if (true) { ${group} }</div><p style="height: 300vh"></p>`,
      { names },
    );
    await page.addStyleTag({ content: `* { overflow-anchor: ${anchoring} }` });
    await page.evaluate(() => scrollTo(0, 40));
    const cows = tab(page, 'Cows').last();
    const { y } = await cows.boundingBox();
    await cows.click();
    await nextFrames(page);
    await expect(tab(page, 'Cows').first()).toHaveAttribute('aria-selected', 'true');
    expect((await cows.boundingBox()).y).toBeCloseTo(y, -0.5);
  });
}

test('frozen content keeps its width, adds nothing to scroll to, and opens at rest', async ({
  page,
}) => {
  const body = '<p style="height: 900px" [style.height.px]="$first ? 900 : 10">Text</p>';
  const panel = 'style="padding: 10px; transition: all 100s"';
  await mount(page, animals({ group: 'tkTabFreeze style="width: 400px"', panel, body }), { names });
  await tab(page, 'Dogs').click();
  const widths = (element) => [element.offsetWidth, element.getBoundingClientRect().width];
  expect(await page.locator('p').first().evaluate(widths)).toEqual([380, 380]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);

  await tab(page, 'Cats').click();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await expect(page.locator('p').first()).toBeInViewport();
});

for (const [layout, panel] of [
  ['', ''],
  ['', 'padding: 9px; border: solid; transition: all 1s; max-width: 2000px'],
  ['fill', ''],
  ['fill orientation="vertical"', ''],
]) {
  test(`a frozen table reopens at the width that there is now: ${layout} ${panel}`, async ({
    page,
  }) => {
    await mount(
      page,
      `<tk-tabs aria-label="Tabs" tkTabFreeze ${layout} style="--tk-fill-height: 400px; margin-left: 0.3px">
        <tk-tab label="Long" style="${panel}">
          <table style="width: 100%">@for (row of rows; track $index) { <tr><td>Row {{ $index }}</td></tr> }</table>
        </tk-tab>
        <tk-tab label="Short">Short</tk-tab>
      </tk-tabs>`,
      { rows: Array(300).fill(0) },
    );
    const table = page.locator('table');
    const { width } = await table.boundingBox();
    const viewport = page.viewportSize();

    for (const narrower of [0, 100]) {
      await tab(page, 'Short').click();
      await page.setViewportSize({ ...viewport, width: viewport.width - narrower });
      await nextFrames(page);
      // Read in the task of the click, as a `selectionChange` listener would.
      const widthAtOnce = await tab(page, 'Long').evaluate((trigger: HTMLElement) => {
        trigger.click();
        return document.querySelector('table').getBoundingClientRect().width;
      });
      expect(widthAtOnce).toBeCloseTo(width - narrower, 1);
      expect(await page.getByRole('tabpanel').getAttribute('style')).not.toMatch(/important/);
    }
  });
}
