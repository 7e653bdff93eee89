import {
  animals,
  expect,
  expectOpen,
  mount,
  names,
  nextFrames,
  openExample,
  tab,
  test,
} from './support/test';

/** In the middle of the window, since drags are made by coordinates. */
async function editor(page) {
  const example = await openExample(page, 'editor', 'overflow');
  await example.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  return example;
}
const note = (scope, number) => tab(scope, `note-${number}.md`);
const order = (scope) =>
  scope.getByRole('tab').evaluateAll((tabs) => tabs.map((e) => Number(e.textContent.match(/\d+/))));
const centre = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

test.use({ viewport: { width: 1100, height: 800 } });

test('closing other tabs, by icon and by middle click, leaves the open one alone', async ({
  page,
}) => {
  const example = await editor(page);
  await example.getByRole('textbox').fill('Draft');

  await note(example, 2).locator('[data-tk-part="close-icon"]').click();
  await note(example, 3).click({ button: 'middle' });

  await expect(example.getByRole('tab')).toHaveCount(38);
  await expect(example.getByRole('textbox')).toHaveValue('Draft');
  await expect(example.getByRole('textbox')).toBeFocused();
});

test('a close that is approved later, and closing the last tab of all', async ({ page }) => {
  const template = animals({ trigger: 'tkTabClosable (tabClose)="asked = name"' });
  const { read, update } = await mount(page, template, { names: ['Cats', 'Dogs'] });
  await tab(page, 'Dogs').press('Delete');
  expect(await read('asked')).toBe('Dogs');
  await expectOpen(page, 'Cats');

  await update({ names: ['Cats'] });
  await expect(tab(page, 'Cats')).toBeFocused();
  await update({ names: [] });
  await update({ names: ['Owls'] });
  await expectOpen(page, 'Owls');
});

test('Shift and an arrow move a tab, which keeps focus, and the move is announced', async ({
  page,
}) => {
  const example = await editor(page);
  await note(example, 1).press('Shift+ArrowLeft');
  for (const position of [2, 3]) {
    await page.keyboard.press('Shift+ArrowRight');
    await expect(page.locator('[aria-live]')).toHaveText(
      `note-1.md moved to position ${position} of 40`,
    );
  }
  const { width, height } = await page.locator('[aria-live]').boundingBox();
  expect(width * height, 'The announcement is not for the eye').toBeLessThanOrEqual(1);
  expect((await order(example)).slice(0, 4)).toEqual([2, 3, 1, 4]);
  await expect(note(example, 1)).toBeFocused();
  await expectOpen(example, 'note-1.md');
});

test('a drag moves a tab and is no click, and Escape cancels one', async ({ page }) => {
  const example = await editor(page);
  const drag = async (from, to, key?) => {
    const [start, end] = [await centre(note(example, from)), await centre(note(example, to))];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 6 });
    await expect(note(example, from)).toHaveAttribute('data-dragging');
    if (key) await page.keyboard.press(key);
    await page.mouse.up();
  };

  await drag(2, 4);
  await expect.poll(async () => (await order(example)).slice(0, 5)).toEqual([1, 3, 4, 2, 5]);
  await drag(4, 1, 'Escape');

  expect((await order(example)).slice(0, 5)).toEqual([1, 3, 4, 2, 5]);
  await expectOpen(example, 'note-1.md');
  await note(example, 4).click();
  await expectOpen(example, 'note-4.md');
});

test('a drag so quick that it has one move event lands where it is released', async ({ page }) => {
  const example = await editor(page);
  const end = await centre(note(example, 4));
  await note(example, 2).hover();
  await page.mouse.down();
  await page.mouse.move(end.x, end.y);
  await page.mouse.up();
  await expect.poll(async () => (await order(example)).slice(0, 5)).toEqual([1, 3, 4, 2, 5]);
});

test('a drag to the edge scrolls the list', async ({ page }) => {
  const example = await editor(page);
  const list = example.getByRole('tablist');
  const [start, box] = [await centre(note(example, 2)), await list.boundingBox()];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, start.y, { steps: 5 });
  await expect.poll(() => list.evaluate((e) => e.scrollLeft)).toBeGreaterThan(600);
  await page.mouse.up();
  await expect.poll(async () => (await order(example)).indexOf(2)).toBeGreaterThan(8);
});

test('moves follow a right-to-left list', async ({ page }) => {
  const template = animals({
    group: 'dir="rtl"',
    list: 'tkTabReorder (tabReorder)="moves.push($event)"',
  });
  const { read } = await mount(page, template, { names, moves: [] });
  await tab(page, 'Cats').press('Shift+ArrowLeft');
  await tab(page, 'Cats').hover();
  await page.mouse.down();
  const end = await centre(tab(page, 'Cows'));
  await page.mouse.move(end.x, end.y, { steps: 5 });
  await page.mouse.up();
  expect(await read('moves')).toEqual([
    { from: 0, to: 1 },
    { from: 0, to: 2 },
  ]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  const finger = async (page) => {
    const session = await page.context().newCDPSession(page);
    return (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };

  for (const [gesture, rest] of [
    ['swipe scrolls', 0],
    ['long press drags', 550],
  ] as const) {
    test(`a ${gesture}`, async ({ page }) => {
      const example = await editor(page);
      const { x, y } = await centre(note(example, 4));
      const touch = await finger(page);

      const started = touch('touchStart', [{ x, y }]);
      if (rest) await started.then(() => page.waitForTimeout(rest));
      await Promise.all([30, 80, 140, 220].map((step) => touch('touchMove', [{ x: x - step, y }])));
      await touch('touchEnd', []);

      const list = example.getByRole('tablist');
      await expect
        .poll(async () => [
          (await order(example))[3] !== 4,
          await list.evaluate((e) => e.scrollLeft > 0),
        ])
        .toEqual([rest > 0, rest === 0]);
    });
  }

  test('a drag that the system interrupts moves nothing', async ({ page }) => {
    const example = await editor(page);
    const { x, y } = await centre(note(example, 4));
    const touch = await finger(page);

    await touch('touchStart', [{ x, y }]);
    await page.waitForTimeout(550);
    for (const step of [30, 220]) await touch('touchMove', [{ x: x - step, y }]);
    await expect(note(example, 4)).toHaveAttribute('data-dragging');
    await touch('touchCancel', []);

    await expect(note(example, 4)).not.toHaveAttribute('data-dragging');
    await nextFrames(page);
    expect((await order(example)).slice(0, 4)).toEqual([1, 2, 3, 4]);
  });
});

test('tabs that change during a drag end it, and lose nothing', async ({ page }) => {
  const template = animals({ list: 'tkTabReorder (tabReorder)="moves.push($event)"' });
  const { read, update } = await mount(page, template, { names, moves: [] });
  await tab(page, 'Cats').hover();
  await page.mouse.down();
  await page.mouse.move(150, 40, { steps: 4 });
  await update({ names: [...names, 'Owls'] });
  await page.mouse.up();

  await expect(page.getByRole('tab')).toHaveText([...names, 'Owls']);
  expect(await read('moves')).toEqual([]);
});

test('a drag in the middle of a list does not scroll it, on a page that is scrolled', async ({
  page,
}) => {
  const group = 'class="tk-theme" orientation="vertical" style="height: 300px; margin-top: 150vh"';
  await mount(page, animals({ group, list: 'tkTabReorder' }), { names: [...'abcdefghijklmnop'] });
  const list = page.getByRole('tablist');
  await list.scrollIntoViewIfNeeded();
  await list.evaluate((element) => element.scrollTo({ top: 200, behavior: 'instant' }));
  const { x, y } = await centre(list);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 20, { steps: 4 });
  await expect(list).toHaveAttribute('data-dragging');
  await page.waitForTimeout(200);
  await expect(list).toHaveJSProperty('scrollTop', 200);
});
