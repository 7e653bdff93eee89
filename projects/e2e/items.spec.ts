import { execFileSync } from 'node:child_process';
import { expect, mount, tab, test } from './support/test';

test('reordering items keeps frames and scroll positions, and prints in the new order', async ({
  page,
}) => {
  const { update } = await mount(
    page,
    `<ng-template #body let-item>
      <p>About {{ item.label }}</p><iframe srcdoc="<input>"></iframe><div style="height: 900px"></div>
    </ng-template>
    <tk-tabs aria-label="Letters" fill tkTabPrintAll style="--tk-fill-height: 300px" [items]="[
      { label: order[0], value: order[0], content: body },
      { label: order[1], value: order[1], content: body },
      { label: order[2], value: order[2], content: body }]" />`,
    { order: 'ABC' },
  );
  const panel = page.getByRole('tabpanel');
  const field = panel.frameLocator('iframe').getByRole('textbox');
  await field.fill('Typed');
  await panel.evaluate((element) => (element.scrollTop = 40));

  for (const order of ['BCA', 'ACB', 'CBA']) {
    await update({ order });
    await expect(page.getByRole('tab')).toHaveText([...order]);
    await expect(tab(page, 'A')).toHaveAttribute('aria-selected', 'true');
    await expect(field).toHaveValue('Typed');
    expect(await panel.evaluate((element) => element.scrollTop)).toBe(40);
  }
  const printed = execFileSync('pdftotext', ['-', '-'], { input: await page.pdf() }).toString();
  expect(printed.match(/About \w/g)).toEqual(['About C', 'About B', 'About A']);
});

for (const mode of ['open', 'closed']) {
  test(`a field in a label's ${mode} shadow root keeps its keys and clicks`, async ({ page }) => {
    const { read } = await mount(
      page,
      `<tk-tabs aria-label="Letters">
        <tk-tab label="A">About A</tk-tab>
        <tk-tab closable (tabClose)="isClosed = true"><ng-template tkTabLabel>B <span id="place"></span></ng-template>About B</tk-tab>
      </tk-tabs>`,
    );
    await page.locator('#place').evaluate((place, mode: ShadowRootMode) => {
      const root = place.appendChild(document.createElement('x-field')).attachShadow({ mode });
      window['field'] = root.appendChild(document.createElement('input'));
    }, mode);

    await page.locator('x-field').click();
    await page.keyboard.type('a bc');
    await page.keyboard.press('Backspace');

    expect(await page.evaluate(() => window['field'].value)).toBe('a b');
    expect(await read('isClosed')).toBeUndefined();
    await expect(tab(page, 'A')).toHaveAttribute('aria-selected', 'true');
  });
}

test('a shared panel in tk-tabs fills and scrolls as a tk-tab does', async ({ page }) => {
  await mount(
    page,
    `<tk-tabs aria-label="Letters" fill style="height: 200px">
      <tk-tab label="A" /><div tkTabPanel shared><p style="height: 900px">Page</p></div>
    </tk-tabs>`,
  );
  await expect(page.getByRole('tabpanel')).toHaveCSS('overflow-y', 'auto');
  expect((await page.getByRole('tabpanel').boundingBox()).height).toBeLessThan(200);
});
