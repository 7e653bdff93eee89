// Some of the styles of `tk-tabs` come with the directive that needs them. They outlive those of `tk-tabs`,
// so after it has been destroyed once, the two are in the other order.
import { expect, mount, tab, test } from './support/test';

for (const order of ['first', 'again']) {
  test(`a drag, markup in a label and a list item are styled in tabs that are created ${order}`, async ({
    page,
  }) => {
    const { update } = await mount(
      page,
      `@if (isShown) {
        <tk-tabs aria-label="Tabs" tkTabReorder>
          <tk-tab label="One" />
          <tk-tab><ng-template tkTabLabel>T<mark>w</mark>o</ng-template></tk-tab>
          <tk-tab><ng-template tkTabHeader><li role="none"><b tkTabTrigger>Three</b></li></ng-template></tk-tab>
        </tk-tabs>
      }`,
      { isShown: true },
    );
    if (order === 'again') {
      await update({ isShown: false });
      await update({ isShown: true });
    }
    await expect(tab(page, 'Two')).toHaveCSS('display', 'block');
    await expect(page.locator('li')).toHaveCSS('display', 'grid');

    const { x, y } = await tab(page, 'Two').boundingBox();
    await tab(page, 'One').hover();
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 10, { steps: 4 });
    await expect(tab(page, 'One')).toHaveCSS('cursor', 'grabbing');
    await page.mouse.up();
  });
}
