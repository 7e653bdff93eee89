import { fileURLToPath } from 'node:url';
import { compile } from 'sass';
import { expect, mount, nextFrames, tab, test } from './support/test';

const names = ['Home', 'Search', 'Messages', 'Alerts', 'Settings'];
const items = names.map((label) => ({ label, icon: '★', content: '', badge: 12 }));
const ICON = '<svg data-tk-part="icon" width="24" height="24" aria-hidden="true"></svg>';
const links = `@for (name of names; track name) {
  <a tkTabLink href="#" [selected]="$first">${ICON}{{ name }} <span data-tk-part="badge">12</span></a>
}`;

test.use({ viewport: { width: 360, height: 800 } });

test('five stacked tabs or links fit a phone, with badges on their icons', async ({ page }) => {
  await mount(
    page,
    `@for (variant of ['line', 'contained', 'card', 'material']; track variant) {
      <tk-tabs aria-label="Tabs" bar="end" align="stretch" [variant]="variant" [items]="items" />
      <tk-tab-nav aria-label="Links" bar="end" align="stretch" [variant]="variant">${links}</tk-tab-nav>
    }`,
    { names, items },
  );
  await page.addStyleTag({ content: 'body { margin: 0; --tk-tab-direction: column }' });

  await expect(page.locator('[data-overflow-start], [data-overflow-end]')).toHaveCount(0);
  const onIcon = await page.locator('[data-tk-part="badge"]').evaluateAll((badges) =>
    badges.map((element) => {
      const [badge, icon, tab] = [
        element,
        element.parentElement.firstElementChild,
        element.parentElement,
      ].map((one) => one.getBoundingClientRect());
      return (
        badge.top >= tab.top &&
        badge.bottom > icon.top &&
        badge.bottom < icon.bottom &&
        badge.left > icon.left &&
        badge.left < icon.right + 8
      );
    }),
  );
  expect(onIcon).toEqual(Array(40).fill(true));
});

test('the error mark has a shape in forced colours, and is no part of the name', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await mount(
    page,
    `<tk-tabs aria-label="Form"><tk-tab label="Address" badge="2" invalid /></tk-tabs>`,
  );

  const mark = await tab(page, 'Address 2').evaluate((element) => {
    const { content, borderTopStyle } = getComputedStyle(element, '::after');
    return [content, borderTopStyle];
  });
  expect(mark).toEqual(['"!" / ""', 'solid']);
});

for (const hasTouch of [false, true]) {
  test.describe(hasTouch ? 'for a finger' : 'for a mouse', () => {
    test.use({ hasTouch });

    test(`overflow="auto" fades the edge, ${hasTouch ? 'without' : 'with'} buttons`, async ({
      page,
    }) => {
      await mount(
        page,
        `<tk-tabs aria-label="Tabs" overflow="auto" [items]="items" />
        <tk-tab-nav aria-label="Links" overflow="auto" variant="material">${links}</tk-tab-nav>
        <tk-tab-group class="tk-theme" data-overflow="auto">
          <div class="tk-bar">
            <button tkTabScrollButton="start"></button>
            <div tkTabList tkTabScroller aria-label="Own">
              @for (name of names; track name) { <button tkTabTrigger>All {{ name }}</button> }
            </div>
            <button tkTabScrollButton="end"></button>
          </div>
          <div tkTabPanel shared></div>
        </tk-tab-group>`,
        { names, items },
      );
      const buttons = page.locator(':is(tk-tabs, tk-tab-nav) [data-edge]:visible');
      await expect(buttons).toHaveCount(hasTouch ? 0 : 4);

      const theme = fileURLToPath(new URL('../ngx-tabkit/theme/theme.scss', import.meta.url));
      await page.addStyleTag({ content: compile(theme).css });
      await nextFrames(page);
      const lists = page.locator('[data-overflow-end]');
      await expect(lists).toHaveCount(3);
      await expect(page.locator('[data-edge]:visible')).toHaveCount(hasTouch ? 0 : 6);
      for (const list of await lists.all()) {
        await expect(list).toHaveCSS('mask-image', /100% - [1-9]/);
      }
    });
  });
}
