import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { byId, generated, html, pathOfExample, paths, search, sectionIds } from './support/site';
import { expect, nextFrames, openExample, openSite, test } from './support/test';

const scrollY = (page: Page) => page.evaluate(() => Math.round(window.scrollY));
const topOf = async (element: Locator) => Math.round((await element.boundingBox()).y);

/** The heading has focus, and is just below the header unless the page ends too soon for that. */
async function expectLandedOn(heading: Locator) {
  await expect(heading).toBeFocused();
  await expect(heading).toBeInViewport({ ratio: 1 });
  const { gap, isAtEnd } = await heading.evaluate((e) => ({
    gap: e.getBoundingClientRect().top - document.querySelector('header').offsetHeight,
    isAtEnd: window.scrollY + innerHeight >= document.documentElement.scrollHeight - 1,
  }));
  expect(gap).toBeGreaterThanOrEqual(0);
  if (!isAtEnd) expect(gap).toBeLessThan(40);
}

test.describe('a jump lands below the header, with focus on the heading,', () => {
  const id = sectionIds('guide')[2];

  test('from a deep link', async ({ page }) => {
    await openSite(page, `guide#${id}`);
    await expectLandedOn(byId(page, id));
  });

  test('from a link on another page', async ({ page }) => {
    const [{ from, to, fragment }] = paths.flatMap((from) =>
      [...html(from).matchAll(/routerLink="\/([\w-]+)" fragment="(.*?)"/g)]
        .map(([, to, fragment]) => ({ from, to, fragment }))
        .filter(({ to, fragment }) => to !== from && sectionIds(to).includes(fragment)),
    );
    await openSite(page, from);
    await page.locator(`main a[href="/${to}#${fragment}"]`).first().click();
    await expectLandedOn(byId(page, fragment));
  });

  test('from the search, also to the address that is already shown', async ({ page }) => {
    await openSite(page, 'guide');
    for (let round = 0; round < 2; round++) {
      await page.evaluate(() => scrollTo(0, 0));
      const results = await search(page, await byId(page, id).textContent());
      await results.and(page.locator(`[href="/guide#${id}"]`)).press('Enter');
      await expectLandedOn(byId(page, id));
    }
  });

  test('from the old fragment of a renamed heading', async ({ page }) => {
    await openSite(page, 'guide');
    await byId(page, id).evaluate((heading) => {
      heading.before(Object.assign(document.createElement('a'), { id: 'former-name' }));
      location.hash = 'former-name';
    });
    await expectLandedOn(byId(page, id));
  });

  for (const path of ['guards', 'remember']) {
    test(`from the released address /${path}`, async ({ page }) => {
      const [, to, fragment] = new RegExp(`"${path}","redirectTo":"/(.*?)#(.*?)"`).exec(
        generated('navigation.ts'),
      );
      const [, heading] = new RegExp(`(?=<\\w+ id="${fragment}")[^]*?<h\\d id="(.*?)"`).exec(
        html(to),
      );
      await openSite(page, path);
      await expectLandedOn(byId(page, heading));
    });
  }
});

test('a reload, Back and Forward return to where the reader was', async ({ page }) => {
  await openSite(page, `guide#${sectionIds('guide')[1]}`);
  await nextFrames(page);
  await page.evaluate(() => scrollTo(0, 2000));
  await page.reload();
  await page.locator('[data-ready]').waitFor();
  await nextFrames(page);
  expect(await scrollY(page)).toBe(2000);

  // A page too short for that position, so that the browser cannot restore it by itself.
  await page.locator('#site-pages [href="/playground"]').click();
  await expect(page.getByRole('main')).toBeFocused();
  expect(await scrollY(page)).toBe(0);
  await page.evaluate(() => scrollTo(0, 300));
  await page.reload();
  await page.locator('[data-ready]').waitFor();

  await page.goBack();
  await expect(byId(page, sectionIds('guide')[1])).toBeAttached();
  await expect.poll(() => scrollY(page)).toBe(2000);
  await page.goForward();
  await expect.poll(() => scrollY(page)).toBe(300);
});

test('focus on the header does not scroll the page', async ({ page }) => {
  await openSite(page, 'guide');
  await page.evaluate(() => scrollTo(0, 2000));
  await page.getByRole('button', { name: 'Search' }).focus();
  await page.keyboard.press('Tab');
  expect(await scrollY(page)).toBe(2000);
});

for (const [name, role] of Object.entries({
  'query-param': 'tab',
  routes: 'tab',
  settings: 'link',
  admin: 'link',
} as const)) {
  test(`the example "${name}" navigates without moving the page or focus`, async ({ page }) => {
    const path = pathOfExample(name);
    const id = sectionIds(path).at(-1);
    const example = await openExample(page, name, `${path}#${id}`);
    await nextFrames(page);
    await example.evaluate((e) => e.scrollIntoView({ block: 'center' }));
    const [top, url] = [await topOf(example), page.url()];

    await example.getByRole(role).nth(1).click();
    await expect(page).not.toHaveURL(url);
    await nextFrames(page);
    expect(await topOf(example)).toBe(top);
    await expect(example.locator(':focus')).toHaveCount(1);

    await page.goBack();
    await expect(page).toHaveURL(url);
    await nextFrames(page);
    expect(await topOf(example)).toBe(top);
    await expect(byId(page, id)).not.toBeFocused();
  });
}

test('an unknown address says so, and offers a way on', async ({ page }) => {
  await openSite(page, 'guide/no-such-page');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  await expect(page).toHaveURL(/no-such-page$/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole('main').getByRole('link').first().click();
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveText('Page not found');
});
