import { animals, expect, mount, names, tab, test } from './support/test';

test('a closed panel stays hidden whatever display its class has', async ({ page }) => {
  await mount(page, animals({ panel: 'class="flex"' }), { names });
  await page.addStyleTag({ content: '.flex { display: flex !important }' });
  await tab(page, 'Dogs').click();

  await expect(page.getByText('About Cats')).toBeHidden();
  await expect(page.getByText('About Dogs')).toHaveCSS('display', 'flex');
});

test("the group is a block that the app's class can change", async ({ page }) => {
  await mount(page, animals({ group: 'class="grid"' }), { names });
  await expect(page.locator('tk-tab-group')).toHaveCSS('display', 'block');
  await page.addStyleTag({ content: '@layer utilities { .grid { display: grid } }' });
  await expect(page.locator('tk-tab-group')).toHaveCSS('display', 'grid');
});

test('a kept panel keeps its text, scroll offset and iframe', async ({ page }) => {
  const body = `<ng-template tkTabContent>
    <input /><iframe title="Frame" srcdoc="Hello"></iframe>
    <div class="box" style="height: 50px; overflow: auto"><p style="height: 500px"></p></div>
  </ng-template>`;
  await mount(page, animals({ body }), { names });
  const panel = page.getByRole('tabpanel');
  const frame = panel.frameLocator('iframe').locator('body');
  await panel.getByRole('textbox').fill('Tom');
  await panel.locator('.box').evaluate((box) => (box.scrollTop = 120));
  await expect(frame).toHaveText('Hello');
  await frame.evaluate((element) => (element.textContent = 'Changed'));

  await tab(page, 'Dogs').click();
  await tab(page, 'Cats').click();

  await expect(panel.getByRole('textbox')).toHaveValue('Tom');
  await expect(panel.locator('.box')).toHaveJSProperty('scrollTop', 120);
  await expect(frame).toHaveText('Changed');
});

test("a closed panel stays hidden when the app's style binding changes", async ({ page }) => {
  const { update } = await mount(page, animals({ panel: '[style.display]="display"' }), {
    names,
    display: 'grid',
  });
  await update({ display: 'flex' });
  await expect(page.getByText('About Dogs')).toBeHidden();
  await tab(page, 'Dogs').click();
  await expect(page.getByText('About Dogs')).toHaveCSS('display', 'flex');
});
