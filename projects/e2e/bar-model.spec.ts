// Random stories in the bar, with smooth scrolling on. MODEL_RUNS and MODEL_SEED give more, and others.
import type { Page } from '@playwright/test';
import { button, centreOf, itemsOf, numbered, rest, sightOf } from './support/bar';
import { expect, mount, test } from './support/test';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 4);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);
const STEPS = 20;

const TEMPLATE = `<div id="page">
  <div id="card" [dir]="dir" [style.width.px]="width" style="transition: width 150ms">
    <tk-tabs aria-label="Tabs" [variant]="variant" [items]="items" [(selectedValue)]="selected"
      tkTabReorder (tabReorder)="items = items.toSpliced($event.from, 1).toSpliced($event.to, 0, items[$event.from])">
      <tk-tab-menu />
    </tk-tabs>
  </div>
  <div></div>
</div>
<button>Move the card</button>`;

/** Gives whole numbers below a limit. */
function randomFrom(seed: number) {
  let state = seed * 2654435761;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

async function start(page: Page, seed: number) {
  const random = randomFrom(seed);
  const pick = <T>(choices: readonly T[]) => choices[random(choices.length)];
  const { read, update } = await mount(page, TEMPLATE, {
    items: itemsOf(numbered(12)),
    variant: pick(['line', 'contained']),
    dir: pick(['ltr', 'rtl']),
    width: 500,
  });
  const list = page.getByRole('tablist');
  const menu = page.getByRole('menu');
  const tabNamed = (name) => list.getByRole('tab', { name, exact: true });
  const clickAt = async (locator) => {
    const { x, y } = await centreOf(locator);
    await page.mouse.click(x, y);
  };
  /** The user aims at what stands still, and first leaves an open menu. */
  const aim = async () => {
    if (await menu.count()) await page.keyboard.press('Escape');
    await rest(page);
    return (await sightOf(list)).whole;
  };
  const editItems = async (edit) => update({ items: edit(await read('items')) });
  let added = 0;
  /** Whether the user has scrolled since a tab was last chosen. */
  let mayBeAway = false;

  const steps: Record<string, () => Promise<unknown>> = {
    async click() {
      await clickAt(tabNamed(pick(await aim())));
      mayBeAway = false;
    },
    async key() {
      if (await menu.count()) return page.keyboard.press(pick(['ArrowDown', 'End', 'Escape']));
      const before = await read('selected');
      await tabNamed(before).evaluate((tab) => tab.focus({ preventScroll: true }));
      await page.keyboard.press(
        pick(['ArrowLeft', 'ArrowRight', 'Home', 'End', 'Shift+ArrowLeft']),
      );
      if ((await read('selected')) !== before) mayBeAway = false;
    },
    async page() {
      await aim();
      const control = button(page, pick(['Show earlier tabs', 'Show later tabs']));
      if (!(await control.isVisible()) || !(await control.isEnabled())) return;
      await clickAt(control);
      mayBeAway = true;
    },
    async wheel() {
      await aim();
      const distance = pick([-300, -40, 40, 300]);
      const edge = distance > 0 === ((await read('dir')) === 'ltr') ? 'end' : 'start';
      // Where there is nothing to scroll to, Chromium takes this for its gesture for Back.
      if ((await list.getAttribute(`data-overflow-${edge}`)) === null) return;
      await list.hover();
      await page.mouse.wheel(distance, 0);
      await rest(page);
      mayBeAway = true;
    },
    async drag() {
      const { x, y } = await centreOf(tabNamed(pick(await aim())));
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(Math.max(1, x + pick([-200, -70, 70, 200])), y, { steps: 3 });
      if (random(3) === 0) await pick([steps['add'], steps['remove'], steps['resize']])();
      await page.mouse.up();
      mayBeAway = true;
    },
    async openMenu() {
      await aim();
      if (await button(page, 'More tabs').isVisible()) await clickAt(button(page, 'More tabs'));
    },
    async choose() {
      if (!(await menu.count())) await steps['openMenu']();
      await rest(page);
      const labels = await page.getByRole('menuitem').allInnerTexts();
      if (labels.length === 0) return;
      const name = pick(labels).trim();
      await page.getByRole('menuitem', { name, exact: true }).click();
      await expect(tabNamed(name)).toHaveAttribute('aria-selected', 'true');
      mayBeAway = false;
    },
    async select() {
      const { value } = pick<{ value: string }>(await read('items'));
      if (value === (await read('selected'))) return;
      await update({ selected: value });
      mayBeAway = false;
    },
    add: () =>
      editItems((items) =>
        items.toSpliced(
          random(items.length + 1),
          0,
          ...itemsOf([`New ${added++}${'w'.repeat(random(6))}`]),
        ),
      ),
    async remove() {
      const before = await read('selected');
      await editItems((items) =>
        items.length > 3 ? items.toSpliced(random(items.length), 1) : items,
      );
      // When the selected tab goes, the list stays with the focused one.
      const isOnOther = await list.locator('[aria-selected="false"]:focus').count();
      if (isOnOther && (await read('selected')) !== before) mayBeAway = true;
    },
    reverse: () => editItems((items) => items.toReversed()),
    resize: () => update({ width: 300 + random(800) }),
    turn: async () => update({ dir: (await read('dir')) === 'rtl' ? 'ltr' : 'rtl' }),
    async moveCard() {
      // Whatever is moved in the DOM loses focus, so a user does this from outside the card.
      if (!(await menu.count())) await button(page, 'Move the card').focus();
      await page.evaluate(() => {
        const [around, card] = ['#page', '#card'].map((id) => document.querySelector(id));
        (card.parentNode === around ? around.querySelector(':scope > :not(#card)') : around).append(
          card,
        );
      });
      mayBeAway = false;
    },
  };

  async function check() {
    await rest(page);
    const { whole, cut } = await sightOf(list);
    const labels = (await read('items')).map(({ label }) => label);
    if (!mayBeAway) expect(whole).toContain(await read('selected'));
    for (const [name, end] of [
      ['Show earlier tabs', labels[0]],
      ['Show later tabs', labels.at(-1)],
    ]) {
      const control = button(page, name);
      const isOn = (await control.isVisible()) && (await control.isEnabled());
      // A tab that lacks a pixel or two may count either way.
      const lacks = await tabNamed(end).evaluate((tab) => {
        const [box, outer] = [tab, tab.parentElement].map((e) => e.getBoundingClientRect());
        return Math.max(outer.left - box.left, box.right - outer.right);
      });
      if (lacks < 0.5 || lacks > 2.5) expect(isOn, name).toBe(lacks > 2.5);
    }
    if (await menu.count()) {
      const offered = (await page.getByRole('menuitem').allInnerTexts()).map((text) => text.trim());
      expect(offered).toEqual(expect.arrayContaining(cut));
      expect(labels).toEqual(expect.arrayContaining(offered));
      expect(offered.length).toBeLessThanOrEqual(cut.length + 2);
    }
    expect(await page.evaluate(() => document.activeElement.localName)).not.toBe('body');
    await expect(page.locator('[data-dragging]')).toHaveCount(0);
  }

  await steps['click']();
  return { steps, check, pick, random };
}

for (let seed = SEED; seed < SEED + RUNS; seed++) {
  test(`the bar keeps its tab, its buttons and focus, with seed ${seed}`, async ({ page }) => {
    const { steps, check, pick, random } = await start(page, seed);
    const story: string[] = [];
    while (story.length < STEPS) {
      const name = pick(Object.keys(steps));
      story.push(name);
      await steps[name]();
      // Every other step meets a bar that is still moving.
      if (random(2) || story.length === STEPS) {
        await check().catch((error) => {
          throw new Error(`After ${story.join(', ')}:\n${error.message}`);
        });
      }
    }
  });
}
