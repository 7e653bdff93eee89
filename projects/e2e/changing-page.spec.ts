// The page changes under an open menu, or under a drag.
import { button, centreOf, itemsOf, numbered, rest, sightOf } from './support/bar';
import { expect, mount, nextFrames, tab, test } from './support/test';

test.describe('the open menu', () => {
  const template = (track) => `<div [style.width.px]="width">
    <tk-tabs aria-label="Tabs">
      @for (name of names; track ${track}) {
        <tk-tab [label]="name" [value]="name" [disabled]="name === disabled" />
      }
      @if (hasMenu) { <tk-tab-menu /> }
    </tk-tabs>
  </div>`;
  const names = numbered(10);
  const open = async (page, track) => {
    const app = await mount(page, template(track), { names, width: 400, hasMenu: true });
    await button(page, 'More tabs').press('Enter');
    await page.keyboard.press('End');
    await expect(page.getByRole('menuitem', { name: 'Tab 9' })).toBeFocused();
    return app;
  };

  for (const track of ['name', '$index']) {
    test(`stays true to tabs that are tracked by ${track}`, async ({ page }) => {
      const { update } = await open(page, track);
      for (const change of [
        { names: ['New', ...names] },
        { names: names.toReversed() },
        { width: 470 },
        { names: names.slice(1, 9) },
        { width: 300, names },
      ]) {
        await update(change);
        await rest(page);
        const { cut } = await sightOf(page.getByRole('tablist'));
        await expect(page.getByRole('menuitem')).toHaveText(cut);
        await expect(page.locator('[role="menuitem"]:focus')).toHaveCount(1);
      }
      const [, disabled, chosen] = (await sightOf(page.getByRole('tablist'))).cut;
      await update({ disabled });
      await expect(page.getByRole('menuitem', { name: disabled })).toBeDisabled();
      await page.getByRole('menuitem', { name: chosen }).click();
      await expect(tab(page, chosen)).toHaveAttribute('aria-selected', 'true');
    });
  }

  for (const [when, change, role] of [
    ['the tabs get room', { width: 1200 }, 'tab'],
    ['few tabs are left', { names: numbered(2) }, 'tab'],
    ['no tab is left', { names: [] }, 'tablist'],
    ['it is removed', { hasMenu: false }, 'tab'],
  ] as const) {
    test(`closes and hands on focus when ${when}`, async ({ page }) => {
      const { update } = await open(page, 'name');
      await update(change);
      await expect(page.getByRole('menu')).toHaveCount(0);
      await rest(page);
      await expect(page.locator(':focus')).toHaveAttribute('role', role);
    });
  }
});

test.describe('a drag', () => {
  const group = (attributes = '') =>
    `<tk-tabs aria-label="Tabs" [items]="items" tkTabReorder (tabReorder)="moves.push($event)" ${attributes} />`;
  const fields = { items: itemsOf(numbered(5)), moves: [] };
  const grab = async (page, name) => {
    const at = await centreOf(tab(page, name));
    await page.mouse.move(at.x, at.y);
    await page.mouse.down();
    await nextFrames(page);
    return at;
  };

  for (const sandbox of ['', 'sandbox="allow-scripts"']) {
    for (const steps of [1, 8]) {
      test(`ends over an iframe, reached in ${steps} moves ${sandbox}`, async ({ page }) => {
        const frame = `<iframe ${sandbox} title="Page" srcdoc="Text" width="900" height="300"></iframe>`;
        const { read } = await mount(page, group() + frame, fields);
        const end = await centreOf(tab(page, 'Tab 3'));
        await grab(page, 'Tab 1');
        await page.mouse.move(end.x, end.y + 150, { steps });
        await page.mouse.up();
        await expect(page.locator('[data-dragging]')).toHaveCount(0);
        await expect.poll(() => read('moves')).toEqual([{ from: 1, to: 3 }]);
        await expect(page.locator('iframe')).toHaveCSS('pointer-events', 'auto');
      });
    }
  }

  for (const style of ['scale: 0.5', 'zoom: 1.5']) {
    test(`keeps its tab under the pointer with ${style}, and as the page shifts`, async ({
      page,
    }) => {
      const template = `<div style="${style}; width: 600px" [style.margin-left.px]="left">${group()}</div>`;
      const { update } = await mount(page, template, fields);
      const { x, y } = await grab(page, 'Tab 1');
      await page.mouse.move(x + 70, y, { steps: 4 });
      for (const left of [0, 30]) {
        await update({ left });
        await nextFrames(page);
        expect(Math.abs((await centreOf(tab(page, 'Tab 1'))).x - x - 70)).toBeLessThan(2);
      }
    });
  }

  test('ends when its trigger comes to stand for another tab', async ({ page }) => {
    const { read, update } = await mount(
      page,
      `<tk-tabs aria-label="Tabs" tkTabReorder (tabReorder)="moves.push($event)">
        @for (name of names; track $index) { <tk-tab [label]="name" [value]="name" /> }
      </tk-tabs>`,
      { names: numbered(4), moves: [] },
    );
    const { x, y } = await grab(page, 'Tab 0');
    await page.mouse.move(x + 150, y, { steps: 4 });
    await update({ names: numbered(4).reverse() });
    await page.mouse.up();
    expect(await read('moves')).toEqual([]);
  });

  test('neither moves a pinned tab nor passes it', async ({ page }) => {
    const { read } = await mount(page, group('appPinned'), fields);
    for (const [name, to] of [
      ['Tab 0', 300],
      ['Tab 3', 0],
    ] as const) {
      const { y } = await grab(page, name);
      await page.mouse.move(to, y, { steps: 4 });
      await page.mouse.up();
    }
    expect(await read('moves')).toEqual([{ from: 3, to: 1 }]);
  });
});
