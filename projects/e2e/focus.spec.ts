import { animals, expect, expectOpen, mount, names, openExample, tab, test } from './support/test';
import { FIXTURES } from './support/urls';

const inShadow = `
  <button>Before</button>
  <tk-tab-group>
    <div tkTabList aria-label="Animals"><app-wrapped [names]="names" /></div>
    <div tkTabPanel shared>Shared</div>
  </tk-tab-group>`;

for (const [kind, template] of Object.entries({ plain: animals(), wrapped: inShadow })) {
  test(`a ${kind} tab keeps focus when it moves, and hands it on when it goes`, async ({
    page,
  }) => {
    const { update } = await mount(page, template, { names });
    await tab(page, 'Cats').click();

    await update({ names: ['Cows', 'Dogs', 'Cats'] });
    await expect(tab(page, 'Cats')).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await expect(tab(page, 'Dogs')).toBeFocused();

    await update({ names: ['Cows', 'Cats'] });
    await expect(tab(page, 'Cats')).toBeFocused();
  });

  test(`${kind} tabs that change take focus from nowhere else`, async ({ page }) => {
    const { update } = await mount(page, template, { names });
    await tab(page, 'Cats').click();
    await page.getByText('Before').focus();
    await update({ names: ['Cows', 'Dogs'] });
    await expect(page.getByText('Before')).toBeFocused();

    await tab(page, 'Cows').click();
    await page.mouse.click(600, 500);
    await update({ names: ['Dogs'] });
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
  });
}

test('a button that hides its own panel passes focus to the open tab', async ({ page }) => {
  await mount(page, animals({ body: '<button (click)="group.selectNext()">Next</button>' }), {
    names,
  });
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  await expect(tab(page, 'Dogs')).toBeFocused();
});

test('a field gets its blur when a binding closes its panel', async ({ page }) => {
  const template = animals({
    group: '[selectedIndex]="index" keepAlive="false"',
    body: '<ng-template tkTabContent><input #box (blur)="saved = box.value" /></ng-template>',
  });
  const { update } = await mount(page, `<output>{{ saved }}</output>${template}`, {
    names,
    index: 0,
  });
  await page.getByRole('textbox').fill('Tom');
  await update({ index: 2 });
  await expect(page.getByRole('status')).toHaveText('Tom');
  await expect(tab(page, 'Cows')).toBeFocused();
});

test('a button that removes its own tab passes focus on, down to the last', async ({ page }) => {
  const example = await openExample(page, 'add-remove');
  for (const day of [1, 2]) {
    await example.getByRole('button', { name: `Remove day ${day}` }).press('Enter');
    await expect(tab(example, `Day ${day + 1}`)).toBeFocused();
  }
  await example.getByRole('button', { name: 'Remove day 3' }).press('Enter');
  await expect(example.getByRole('tablist')).toBeFocused();
});

test('focus that waits on an empty list goes to the tab that arrives', async ({ page }) => {
  const { update } = await mount(page, animals(), { names });
  await tab(page, 'Cats').click();
  await update({ names: [] });
  await update({ names: ['Owls'] });
  await expect(tab(page, 'Owls')).toBeFocused();
  await expect(page.getByRole('tablist')).not.toHaveAttribute('tabindex');
});

test('the list keeps a tab stop while CSS hides the selected tab', async ({ page }) => {
  await mount(page, animals(), { names });
  const style = await page.addStyleTag({ content: '[data-name="Cats"] { display: none }' });
  await expect(tab(page, 'Dogs')).toHaveAttribute('tabindex', '0');
  await page.getByText('Before').press('Tab');
  await expect(tab(page, 'Dogs')).toBeFocused();

  await page.getByText('Before').focus();
  await style.evaluate((element) => element.remove());
  await expect(page.locator('[role="tab"][tabindex="0"]')).toHaveText(['Cats']);
});

test("a dialog's focus trap finds the selected tab", async ({ page }) => {
  await page.goto(`${FIXTURES}/dialog`);
  await page.getByText('Open').click();
  await expect(tab(page, 'Dogs')).toBeFocused();
  await expectOpen(page, 'Dogs');
});
