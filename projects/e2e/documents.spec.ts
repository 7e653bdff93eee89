import AxeBuilder from '@axe-core/playwright';
import { expectTabs, openDocuments, openOrder } from './support/documents';
import { expect, expectOpen, nextFrames, tab, test } from './support/test';
import { FIXTURES } from './support/urls';

const item = (page, name) => page.getByRole('menuitem', { name, exact: true });
const customer = (page) => page.getByRole('textbox', { name: 'Customer' });

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await nextFrames(page);
  }
}

test.describe('by keyboard', () => {
  test('arrows move focus, Enter selects, and Delete closes', async ({ page }) => {
    await openDocuments(page, [1, 2, 3]);
    await tab(page, 'Order 3').focus();
    await press(page, 'ArrowLeft');
    await expect(tab(page, 'Order 2')).toBeFocused();
    await expectOpen(page, 'Order 3');
    await press(page, 'Enter');
    await expectOpen(page, 'Order 2');
    await expect(page).toHaveURL(/orders\/2\/notes$/);

    await press(page, 'Delete');
    await expectOpen(page, 'Order 3');
    await expect(tab(page, 'Order 3')).toBeFocused();
    await press(page, 'ArrowLeft', 'Delete');
    await expectTabs(page, 'Home', 'Order 3');
    await expect(tab(page, 'Order 3')).toBeFocused();
    await press(page, 'Delete');
    await expect(tab(page, 'Home')).toBeFocused();
    await press(page, 'Delete');
    await expectTabs(page, 'Home');
  });

  for (const key of ['Shift+F10', 'ContextMenu']) {
    test(`${key} opens the context menu, which gives focus back`, async ({ page }) => {
      await openDocuments(page, [1, 2]);
      await tab(page, 'Order 1').focus();
      await press(page, key);
      await expect(item(page, 'Reload')).toBeFocused();
      await press(page, 'Escape');
      await expect(page.getByRole('menu')).toHaveCount(0);
      await expect(tab(page, 'Order 1')).toBeFocused();

      await press(page, key, 'Tab');
      await expect(page.getByRole('menu')).toHaveCount(0);
      await expect(page.locator('tk-document-tabs :focus')).toHaveCount(1);
      await expectOpen(page, 'Order 2');
    });
  }

  for (const [steps, name, on, left, focused] of [
    [0, 'Reload', 2, [1, 2, 3], 2],
    [1, 'Close', 2, [1, 3], 3],
    [1, 'Close', 1, [2, 3], 2],
    [2, 'Close others', 1, [1], 1],
    [3, 'Close to the right', 1, [1], 1],
  ] as const) {
    test(`"${name}" on tab ${on} leaves focus on a tab`, async ({ page }) => {
      await openDocuments(page, [1, 2, 3, 2]);
      await tab(page, `Order ${on}`).focus();
      await press(page, 'Shift+F10', ...Array(steps).fill('ArrowDown'));
      await expect(item(page, name)).toBeFocused();
      await press(page, 'Enter');
      await expectTabs(page, 'Home', ...left.map((id) => `Order ${id}`));
      await expectOpen(page, `Order ${focused}`);
      await expect(tab(page, `Order ${focused}`)).toBeFocused();
    });
  }

  test('focus does not fall to the body when its page is closed, reloaded or left', async ({
    page,
  }) => {
    await openDocuments(page, [1, 2, 3]);
    await page.getByRole('button', { name: 'Done' }).press('Enter');
    await expectTabs(page, 'Home', 'Order 1', 'Order 2');
    await expect(tab(page, 'Order 2')).toBeFocused();

    await page.getByRole('button', { name: 'Start again' }).press('Enter');
    await expect(tab(page, 'Order 2')).toBeFocused();

    await customer(page).focus();
    await page.evaluate(() => history.go(-3));
    await expectOpen(page, 'Order 1');
    await expect(tab(page, 'Order 1')).toBeFocused();
  });
});

test("the mouse's context menu selects nothing, and asks about a dirty page", async ({ page }) => {
  await openDocuments(page, [1]);
  await customer(page).fill('Acme');
  await openOrder(page, 2);
  await tab(page, 'Home').click({ button: 'right' });
  await expect(item(page, 'Close')).toBeDisabled();
  await page.getByRole('heading', { level: 1 }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await expectOpen(page, 'Order 2');

  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
  await tab(page, 'Home').click({ button: 'right' });
  await item(page, 'Close others').click();
  await expectTabs(page, 'Home', 'Order 1');
  expect(questions).toEqual(['Order 1 has unsaved changes. Discard them?']);
});

for (const direction of ['ltr', 'rtl']) {
  test(`Home stays first, and the menu opens under its tab, in ${direction}`, async ({ page }) => {
    await openDocuments(page, [1, 2], `?${direction}`);
    const drag = async (from, to) => {
      const { x, y, width, height } = await tab(page, to).boundingBox();
      await tab(page, from).hover();
      await page.mouse.down();
      await page.mouse.move(x + width / 2, y + height / 2, { steps: 6 });
      await page.mouse.up();
      await expect(page.locator('[data-dragging]')).toHaveCount(0);
    };
    const [back, forth] = direction === 'rtl' ? ['Right', 'Left'] : ['Left', 'Right'];
    await drag('Home', 'Order 2');
    await tab(page, 'Home').press(`Shift+Arrow${forth}`);
    await tab(page, 'Order 1').press(`Shift+Arrow${back}`);
    await nextFrames(page);
    await expectTabs(page, 'Home', 'Order 1', 'Order 2');
    await drag('Order 2', 'Home');
    await expectTabs(page, 'Home', 'Order 2', 'Order 1');

    await tab(page, 'Order 2').press('Shift+F10');
    await expect(page.getByRole('menu')).toHaveCSS('direction', direction);
    const edge = ({ x, width }) => (direction === 'rtl' ? x + width : x);
    await expect
      .poll(async () => {
        const menu = await page.getByRole('menu').boundingBox();
        const own = await tab(page, 'Order 2').boundingBox();
        return Math.hypot(edge(menu) - edge(own), menu.y - own.y - own.height);
      })
      .toBeLessThan(8);
  });
}

test('the overflow menu leads to a tab that is out of view', async ({ page }) => {
  await page.setViewportSize({ width: 480, height: 600 });
  await openDocuments(page, [1, 2, 3, 4, 5, 6]);
  await expect(tab(page, 'Order 6')).toBeInViewport({ ratio: 0.95 });
  await page.getByRole('button', { name: 'More tabs' }).press('Enter');
  await item(page, 'Order 1').press('Enter');
  await expectOpen(page, 'Order 1');
  await expect(page).toHaveURL(/orders\/1\/notes$/);
  await expect(tab(page, 'Order 1')).toBeInViewport({ ratio: 0.95 });
  await expect(tab(page, 'Order 1')).toBeFocused();
});

for (const flags of ['sticky', 'sticky&scrolling', 'sticky&transitions']) {
  test(`each page has its own position in the window, with ${flags}`, async ({ page }) => {
    const position = async () => (await nextFrames(page), page.evaluate(() => scrollY));
    // Playwright's own click would scroll first.
    const select = async (name) => {
      await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
      const { x, y } = await tab(page, name).boundingBox();
      await page.mouse.click(x + 12, y + 12);
      await expectOpen(page, name);
    };
    await openDocuments(page, [1], `?${flags}`);
    await nextFrames(page);
    await page.evaluate(() => scrollTo(0, 900));
    await openOrder(page, 2);
    await expect(page.getByRole('heading', { name: 'About order 2' })).toBeInViewport();
    await nextFrames(page);
    await page.evaluate(() => scrollTo(0, 500));

    await select('Order 1');
    await expect.poll(position).toBe(900);
    await select('Home');
    await select('Order 2');
    await expect.poll(position).toBe(500);
    await select('Order 1');
    await expect.poll(position).toBe(900);

    await page.evaluate(() => (scrollTo(0, 700), history.back()));
    await expectOpen(page, 'Order 2');
    await expect.poll(position).toBe(500);
    await select('Order 1');
    await expect.poll(position).toBe(700);
  });
}

test('with fill, the bar stays and each page scrolls by itself', async ({ page }) => {
  await openDocuments(page, [1], '?fill');
  const panel = page.getByRole('tabpanel');
  expect((await page.locator('tk-tabs').boundingBox()).height).toBe(400);
  await panel.evaluate((element) => (element.scrollTop = 700));
  await openOrder(page, 2);
  await expect(panel).toHaveJSProperty('scrollTop', 0);
  await tab(page, 'Order 1').click();
  await expectOpen(page, 'Order 1');
  await expect(panel).toHaveJSProperty('scrollTop', 700);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test('a reload asks only while a page is dirty, and brings the tabs back', async ({ page }) => {
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()));
  await openDocuments(page, [1, 2]);
  await customer(page).fill('Acme');
  await openOrder(page, 3);
  await tab(page, 'Order 3').press('Shift+ArrowLeft');
  await expectTabs(page, 'Home', 'Order 1', 'Order 3', 'Order 2');

  for (let round = 0; round < 2; round++) {
    await page.reload();
    await expectTabs(page, 'Home', 'Order 1', 'Order 3', 'Order 2');
    await expectOpen(page, 'Order 3');
    await expect(page.locator('app-order')).toHaveCount(1);
    expect(questions).toEqual(['beforeunload']);
  }
  await tab(page, 'Order 2').click();
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeVisible();
  await expect(page).toHaveURL(/orders\/2\/notes$/);
});

test('a view transition goes from the old page to the new one', async ({ page }) => {
  await page.addInitScript(() => {
    const shown = () => document.querySelector('[role="tabpanel"][data-selected] h2')?.textContent;
    const start = document.startViewTransition.bind(document);
    document.startViewTransition = (update) => {
      const before = shown();
      const transition = start(update);
      transition.finished.then(() => (window['finished'] = window['pictures']));
      transition.updateCallbackDone.then(() => (window['pictures'] = [before, shown()]));
      return transition;
    };
  });
  const expectFinished = (...ids) =>
    expect
      .poll(() => page.evaluate(() => window['finished']))
      .toEqual(ids.map((id) => id && `About order ${id}`));
  await openDocuments(page, [1], '?transitions');
  await expectFinished(undefined, 1);
  await openOrder(page, 2);
  await expectFinished(1, 2);
  await tab(page, 'Order 1').click();
  await expectFinished(2, 1);
  await press(page, 'Delete');
  await expectFinished(1, 2);
  await expectTabs(page, 'Home', 'Order 2');
  await expect(tab(page, 'Order 2')).toBeFocused();
});

test('axe finds nothing, with a dirty page and the context menu', async ({ page }) => {
  await openDocuments(page, [1, 2]);
  await customer(page).fill('Acme');
  await expect(tab(page, 'Order 2')).toHaveAccessibleDescription(/Unsaved changes/);
  const violations = async (axe) =>
    (await axe.analyze()).violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  // The fixture's frames are empty.
  expect(await violations(new AxeBuilder({ page }).exclude('iframe'))).toEqual([]);
  await tab(page, 'Order 2').press('Shift+F10');
  await expect(item(page, 'Reload')).toBeFocused();
  expect(await violations(new AxeBuilder({ page }).include('[role="menu"]'))).toEqual([]);
});

/** Loads the prerendered page, and holds its scripts back until `hydrate` is called. */
async function openPrerendered(page, flags = '') {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/main.js', (route) => released.then(() => route.continue()));
  await page.goto(`${FIXTURES}/documents/orders/9/notes${flags}`, { waitUntil: 'commit' });
  await expect(page.getByRole('button', { name: 'Done' })).toBeVisible();
  return async () => {
    release();
    await page.locator('[data-ready]').waitFor();
  };
}

test('a click on Home before hydration is replayed, among stored tabs', async ({ page }) => {
  await openDocuments(page, [1]);
  const hydrate = await openPrerendered(page);
  await tab(page, 'Home').click();
  await hydrate();
  await expectTabs(page, 'Home', 'Order 1', 'Order 9');
  await expectOpen(page, 'Home');
  await expect(tab(page, 'Home')).toBeFocused();
});

for (const navigation of ['blocking', 'non-blocking']) {
  for (const stored of [[], [1, 2]]) {
    test(`hydration keeps the server's page: ${navigation}, ${stored.length} stored tabs`, async ({
      page,
      logs,
    }) => {
      await openDocuments(page, stored);
      const hydrate = await openPrerendered(page, `?${navigation}`);
      await expectTabs(page, 'Home', 'Order 9');
      await expectOpen(page, 'Order 9');
      const nodes = await page.evaluateHandle(() => [
        ...document.querySelectorAll('[role="tab"], app-order, app-order *'),
      ]);

      await hydrate();

      await expectTabs(page, 'Home', ...stored.map((id) => `Order ${id}`), 'Order 9');
      await expectOpen(page, 'Order 9');
      expect(
        await nodes.evaluate((all) =>
          all.filter((node) => !node.isConnected).map((node) => node.localName),
        ),
      ).toEqual([]);
      await expect(page.locator('app-order')).toHaveCount(1);
      await tab(page, 'Home').click();
      await expect(page.getByText('Welcome')).toBeVisible();
      // Angular warns of any app that hydrates with a blocking navigation.
      if (navigation === 'blocking') expect(logs.shift()).toContain('NG05001');
    });
  }
}
