// Crosses the layouts with what real apps put in panels, and asks the same few things of each cell.
import { expect, expectOpen, mount, nextFrames, tab, test } from './support/test';

const rows = Array.from({ length: 40 }, (_, index) => index);
const CONTENT = {
  Table: `<table mat-table [dataSource]="rows">
      <ng-container matColumnDef="name">
        <th mat-header-cell *matHeaderCellDef>Name</th>
        <td mat-cell *matCellDef="let row"><a href="#">Row {{ row }}</a></td>
      </ng-container>
      <tr mat-header-row *matHeaderRowDef="['name']; sticky: true"></tr>
      <tr mat-row *matRowDef="let row; columns: ['name']"></tr>
    </table>`,
  Search: `<p style="height: 220px">Above</p>
    <mat-form-field style="max-width: 100%"><input matInput aria-label="Fruit" [matAutocomplete]="fruit" /></mat-form-field>
    <mat-autocomplete #fruit><mat-option>Apple</mat-option></mat-autocomplete>
    <p style="height: 900px">Below</p>`,
  List: `<cdk-virtual-scroll-viewport itemSize="40" tabindex="0" [style.height]="fills ? '100%' : '200px'">
      <div *cdkVirtualFor="let row of rows" style="height: 40px">Item {{ row }}</div>
    </cdk-virtual-scroll-viewport>`,
  // Only a panel that fills promises to hold such a child.
  Cover: `<div style="height: 100px" [style.position]="fills ? null : 'relative'">
      <div style="position: absolute; inset: 0; z-index: 50; background: #fd08">Loading</div>
    </div>`,
  Form: `@for (row of rows.slice(0, 20); track row) {
      <p><label>Field {{ row }} <input size="6" /></label></p>
    }`,
};

const LAYOUTS = {
  fill: 'fill',
  start: 'bar="start"',
  end: 'fill bar="end"',
  sticky: 'bar="sticky"',
  none: 'fill bar="none"',
  vertical: 'fill orientation="vertical"',
  frozen: 'fill tkTabFreeze',
};

const FRAME = 'height: 480px; overflow: auto';
const PARENTS = {
  row: (tabs) =>
    `<main style="${FRAME}; display: flex; align-items: start">${tabs}<aside>Beside the tabs</aside></main>`,
  column: (tabs) =>
    `<main style="${FRAME}; display: flex; flex-direction: column"><h1>Title</h1>${tabs}</main>`,
  grid: (tabs) =>
    `<main style="${FRAME}; display: grid; grid: auto / 1fr 40px; align-items: start">${tabs}<i></i></main>`,
  dialog: (tabs) => `<ng-template #page><main style="${FRAME}">${tabs}</main></ng-template>
    <button (click)="open(page)">Open</button>`,
};

const tabsOf = (attributes, content) => `
  <tk-tabs aria-label="Content" ${attributes} [(selectedIndex)]="index">
    ${Object.entries(content)
      .map(
        ([name, body]) =>
          `<tk-tab label="${name}"><ng-template tkTabContent>${body}</ng-template></tk-tab>`,
      )
      .join('')}
  </tk-tabs>`;

async function mountReal(page, template, fields = {}) {
  const app = await mount(page, template, { rows, index: 0, ...fields }, '/real');
  const opener = page.getByRole('button', { name: 'Open', exact: true });
  if (template.includes('#page')) {
    await page.evaluate(() =>
      window['sandbox'].update({
        open: (content) => window['dialog'].open(content, { width: '700px', maxWidth: '96vw' }),
      }),
    );
    await opener.click();
    await expect(page.locator('tk-tabs :focus')).toHaveCount(1);
  }
  return app;
}

/** Runs in the page. Returns what is wrong with it. */
function faults(hasBar) {
  const isOnTop = (element, inset = 0.5) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height * inset));
  };
  const found = [];
  const [group, main] = [document.querySelector('tk-tabs'), document.querySelector('main')];
  const open = group.querySelector('[role="tab"][data-selected]');
  const stays = group.matches('[data-fill], [data-bar="sticky"]') || main.scrollTop === 0;
  if (hasBar && stays && ![0.1, 0.5, 0.9].every((inset) => isOnTop(open, inset))) {
    found.push('the open tab is covered or out of view');
  }
  for (const box of [document.documentElement, main]) {
    if (box.scrollWidth > box.clientWidth + 1) found.push(`${box.localName} scrolls sideways`);
    const mayScroll = box === main && !group.matches('[data-fill]');
    if (!mayScroll && box.scrollHeight > box.clientHeight + 1) {
      found.push(`${box.localName} scrolls`);
    }
  }
  const focused = document.activeElement;
  if (focused.matches('input, a') && !isOnTop(focused)) found.push('focus is hidden');
  return found;
}

const scroll = (page, top) =>
  page.evaluate((to) => {
    for (const box of document.querySelectorAll('main, tk-tab[data-selected]')) box.scrollTo(0, to);
  }, top);

async function expectAtField(page) {
  const field = page.getByRole('combobox');
  await field.click();
  const gap = async () =>
    (await page.getByRole('listbox').boundingBox()).y - (await field.boundingBox()).y;
  await expect(page.getByRole('listbox')).toBeVisible();
  const before = await gap();
  await page.getByRole('tabpanel').evaluate((panel) => panel.scrollBy(0, 60));
  await nextFrames(page);
  await expect.poll(gap).toBeCloseTo(before, -1);
  await page.getByRole('option').click();
  await field.blur();
}

test.use({ contextOptions: { reducedMotion: 'reduce' } });

for (const [layout, attributes] of Object.entries(LAYOUTS)) {
  for (const [parent, around] of Object.entries(PARENTS)) {
    test(`${layout} in a ${parent} is safe with real content`, async ({ page }, { outputDir }) => {
      const fills = attributes.includes('fill');
      const hasBar = layout !== 'none';
      const style = `style="flex-grow: ${parent === 'row' ? 1 : 0}"`;
      const { update } = await mountReal(page, around(tabsOf(`${attributes} ${style}`, CONTENT)), {
        fills,
      });

      for (const width of [1100, 360]) {
        await page.setViewportSize({ width, height: 600 });
        for (const [index, name] of Object.keys(CONTENT).entries()) {
          const expectSound = (when) =>
            expect
              .poll(() => page.evaluate(faults, hasBar), `${name} at ${width}, ${when}`)
              .toEqual([]);
          await scroll(page, 0);
          await update({ index });
          await expectSound('opened');
          if (name === 'Search') await expectAtField(page);
          await scroll(page, 400);
          await expectSound('scrolled');
          if (process.env['SCREENSHOTS']) {
            await page.screenshot({ path: `${outputDir}/${width}-${name}.png` });
          }
          if (name !== 'Form') continue;
          await page.getByLabel('Field 14').focus();
          for (let step = 0; step < 8; step++) {
            await page.keyboard.press('Shift+Tab');
            await expectSound('going up by keyboard');
          }
        }
      }
    });
  }
}

test('no row of a table shows above its sticky header', async ({ page }) => {
  await mountReal(
    page,
    `<main style="height: 300px">${tabsOf('fill', { Table: CONTENT.Table })}</main>`,
  );
  await scroll(page, 200);
  const clippedAt = await page
    .getByRole('tabpanel')
    .evaluate((panel) => panel.getBoundingClientRect().top + panel.clientTop);
  expect((await page.getByRole('columnheader').boundingBox()).y).toBe(clippedAt);
});

for (const directive of ['tkTabFreeze', 'tkTabReveal']) {
  test(`with ${directive}, focus stays in a dialog that ends with tabs`, async ({ page }) => {
    const content = { A: 'Text', B: '<input aria-label="B" style="visibility: visible" />' };
    await mountReal(page, PARENTS.dialog(tabsOf(directive, content)));
    await tab(page, 'B').click();
    await tab(page, 'A').click();
    await page.keyboard.press('Shift+Tab');
    await expect(page.getByRole('tabpanel')).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await expect(tab(page, 'A')).toBeFocused();
    await tab(page, 'B').click();
    await expectOpen(page, 'B');
  });
}
