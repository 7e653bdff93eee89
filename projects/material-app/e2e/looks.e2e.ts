// The run on Material records each page. The run after the migration compares with that record.
import { expect, type Page, test } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';

const THEMES = ['m3', 'm3-dark-dense', 'm2', 'm2-dark-dense'];
const PAGES = ['looks', 'account', 'stays'];

interface Text {
  name: string;
  looks: string;
  x: number;
  y: number;
}

/** Each text that shows, with its place, colour and type. */
function readTexts(page: Page): Promise<Text[]> {
  return page.evaluate(() => {
    const texts = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const parent = node.parentElement;
      const text = node.textContent?.trim();
      if (!text || !parent?.checkVisibility({ visibilityProperty: true })) continue;
      const range = document.createRange();
      range.selectNode(node);
      const { x, y } = range.getBoundingClientRect();
      const { color, fontFamily, fontSize, fontStyle, fontWeight, letterSpacing } =
        getComputedStyle(parent);
      const looks = [color, fontFamily, fontSize, fontStyle, fontWeight, letterSpacing].join(' ');
      texts.push({ name: `${parent.closest('section')?.className}: ${text}`, looks, x, y });
    }
    // A header below comes first in one library's markup and last in the other's.
    return texts.sort((a, b) => a.name.localeCompare(b.name));
  });
}

async function compare(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  // Material's slide and ripple end by timers.
  await page.waitForTimeout(800);
  // Less than the mark under the narrowest tab.
  await expect.soft(page).toHaveScreenshot(`${name}.png`, { maxDiffPixels: 120, threshold: 0.05 });

  const texts = await readTexts(page);
  const record = test.info().snapshotPath(`${name}.json`);
  if (test.info().config.updateSnapshots === 'all') writeFileSync(record, JSON.stringify(texts));
  const before: Text[] = JSON.parse(readFileSync(record, 'utf8'));
  const near = (now: number, then = NaN): number => (Math.abs(now - then) <= 2 ? then : now);
  expect(texts.length).toBeGreaterThan(4);
  expect
    .soft(
      texts.map((one, i) => ({
        ...one,
        x: near(one.x, before[i]?.x),
        y: near(one.y, before[i]?.y),
      })),
    )
    .toEqual(before);
}

for (const theme of THEMES) {
  for (const path of PAGES) {
    test(`${path} looks the same under ${theme}, before and after a switch`, async ({ page }) => {
      await page.goto(`/${path}?theme=${theme}`, { waitUntil: 'networkidle' });
      await compare(page, `${path}-${theme}`);
      await page.getByText(/^(Switch|Cake)$/).click();
      await compare(page, `${path}-${theme}-switched`);
    });
  }
}
