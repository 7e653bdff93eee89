import { expect, expectOpen, nextFrames, openExample, tab, test } from './support/test';
import { FIXTURES, SITE } from './support/urls';

/** Loads the prerendered page, and holds its scripts back until `hydrate` is called. */
async function openPrerendered(page, path = 'server', lastText = 'Add') {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/main.js', (route) => released.then(() => route.continue()));
  await page.goto(`${FIXTURES}/${path}`, { waitUntil: 'commit' });
  await page.getByText(lastText).last().waitFor();
  return async () => {
    release();
    await page.locator('[data-ready]').waitFor();
  };
}

const describeParts = (page) =>
  page.locator('[data-tk-part]').evaluateAll((parts) =>
    parts.map((part) => ({
      box: part.getBoundingClientRect().toJSON(),
      text: part.innerText,
      attributes: Object.fromEntries(
        [...part.attributes]
          .filter(({ name }) => /^(id|role|hidden|tabindex|aria-|data-(?!indicator))/.test(name))
          .map(({ name, value }) => [name, value]),
      ),
    })),
  );

test('the HTML is right before any script, and hydration changes nothing', async ({ page }) => {
  const hydrate = await openPrerendered(page);
  await expectOpen(page, 'Dogs');
  await expect(page.locator('#eager').getByRole('tabpanel')).toHaveText(['About Dogs']);
  const content = await page.getByText('About Dogs').evaluateHandle((panel) => panel.firstChild);
  const before = await describeParts(page);

  await hydrate();

  expect(await describeParts(page)).toEqual(before);
  expect(await content.evaluate((node) => node.isConnected)).toBe(true);
  await tab(page, 'Dogs').press('ArrowRight');
  await expect(page.getByText('About Cows')).toHaveCSS('display', 'flex');
});

test('a click before hydration is replayed', async ({ page }) => {
  const hydrate = await openPrerendered(page);
  await tab(page, 'Two').click();
  await hydrate();
  await expectOpen(page, 'Two');
});

test('a group that hydrates late takes its click, and no id occurs twice', async ({ page }) => {
  await (
    await openPrerendered(page)
  )();
  await page.getByText('Add').click();
  await expectOpen(page, 'A');

  await tab(page, 'Bees').click();

  await expectOpen(page, 'Bees');
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);
});

for (const [when, id] of Object.entries({ before: '#editor', 'that starts': '#late-editor' })) {
  test.describe(`in a list whose tabs move and close, input ${when} hydration`, () => {
    async function editBy(page, input) {
      const editor = page.locator(id);
      const hydrate = await openPrerendered(page);
      if (id === '#late-editor') await hydrate();
      await input(editor);
      await hydrate();
      return editor;
    }

    test('opens a tab', async ({ page }) => {
      await expectOpen(await editBy(page, (editor) => tab(editor, 'b.md').click()), 'b.md');
    });

    test('moves a tab', async ({ page }) => {
      const editor = await editBy(page, async (list) => {
        // Outside the list, so that it is the arrow that starts hydration.
        await page.keyboard.down('Shift');
        await tab(list, 'a.md').press('ArrowRight');
      });
      await expect(editor.getByRole('tab')).toHaveText([/b/, /a/, /c/, /d\./]);
    });

    test('closes a tab by its icon', async ({ page }) => {
      const editor = await editBy(page, (list) => tab(list, 'c.md').locator('i').click());
      await expect(editor.getByRole('tab')).toHaveText([/a/, /b/, /d\./]);
      await expectOpen(editor, 'a.md');
    });

    test('closes a tab by the middle button', async ({ page }) => {
      const editor = await editBy(page, (list) => tab(list, 'c.md').click({ button: 'middle' }));
      await expect(editor.getByRole('tab')).toHaveText([/a/, /b/, /d\./]);
    });
  });
}

test('a press leaves the waking of a list to its click, which would be lost in between', async ({
  page,
}) => {
  const editor = page.locator('#late-editor');
  const hydrate = await openPrerendered(page);
  await hydrate();
  await tab(editor, 'b.md').hover({ position: { x: 5, y: 5 } });

  await page.mouse.down();
  await nextFrames(page);
  await nextFrames(page);
  // Hydration removes this attribute.
  expect(await tab(editor, 'b.md').getAttribute('jsaction')).toContain('click');
  await page.mouse.up();

  await expectOpen(editor, 'b.md');
});

test('a click on a close icon before hydration does not open its tab', async ({ page }) => {
  const editor = page.locator('#editor');
  const hydrate = await openPrerendered(page);
  await tab(editor, 'c.md').locator('i').click();
  await hydrate();
  await expect(editor.getByRole('tab')).toHaveCount(3);
  await expectOpen(editor, 'a.md');
});

for (const [when, host] of Object.entries({
  before: 'app-buttons',
  'that starts': 'app-anchors',
})) {
  test.describe(`a click on a route tab ${when} hydration`, () => {
    async function press(page, name) {
      const hydrate = await openPrerendered(page, 'server/links/home', 'disabled');
      const target = tab(page.locator(host), name);
      if (host === 'app-anchors') await hydrate();
      await target.click({ force: true });
      await hydrate();
      await expect(target).not.toHaveAttribute('jsaction');
      await nextFrames(page);
      return page.locator(host);
    }

    test('opens a tab that the guards allow', async ({ page }) => {
      await expectOpen(await press(page, 'free'), 'free');
      await expect(page).toHaveURL(/free$/);
      await page.goBack();
      await expect(page).toHaveURL(/home$/);
    });

    for (const name of ['refused', 'disabled']) {
      test(`leaves a ${name} tab closed`, async ({ page }) => {
        const scope = await press(page, name);
        expect(page.url()).toMatch(/home$/);
        await expectOpen(scope, 'home');
      });
    }

    test('waits for a guard', async ({ page }) => {
      const scope = await press(page, 'asking');
      expect(page.url()).toMatch(/home$/);
      await expect(tab(scope, 'asking')).toHaveAttribute('data-pending');

      await page.evaluate(() => dispatchEvent(new Event('agree')));
      await expectOpen(scope, 'asking');
      await expect(page).toHaveURL(/asking$/);
    });
  });
}

test("a bar's disabled link is out of reach before hydration", async ({ page }) => {
  const hydrate = await openPrerendered(page, 'server/links/home', 'disabled');
  const link = page.getByRole('link', { name: 'disabled' });
  await expect(link).toHaveAttribute('tabindex', '-1');
  await link.click({ force: true });
  await hydrate();
  await nextFrames(page);
  expect(page.url()).toMatch(/home$/);
});

test('the site is prerendered, and hydrates', async ({ page, request }) => {
  expect(await (await request.get(SITE)).text()).toContain('aria-selected="true"');
  const example = await openExample(page, 'lazy', 'server-rendering');
  await tab(example, 'Notes').click();
  await expect(example.getByRole('textbox')).toBeVisible();
});

test('a strict Content Security Policy with Trusted Types reports nothing', async ({ page }) => {
  const policy = [
    "default-src 'self'; img-src data:",
    "script-src 'self' 'nonce-fixture'; style-src 'self' 'nonce-fixture'",
    "trusted-types angular angular#bundler; require-trusted-types-for 'script'",
  ].join('; ');
  await page.route('**/everything', async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), 'content-security-policy': policy };
    await route.fulfill({ response, headers });
  });
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective)),
  );

  await page.goto(`${FIXTURES}/everything`);
  await tab(page, 'Dogs').click();
  await page.pdf();
  await page.getByRole('button', { name: 'More tabs' }).click();
  await expect(page.getByRole('menu')).toHaveCSS('border-top-width', '1px');

  await expectOpen(page, 'Dogs');
  await expect(page.locator('tk-tab-group')).toHaveCSS('display', 'block');
});
