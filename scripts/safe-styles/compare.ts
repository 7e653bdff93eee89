// Shows the cases on Material and after the migration, a grid at a time, and compares the pixels.
import type { Browser, Page } from '@playwright/test';
import { CELL, GRID } from './app';
import type { Case } from './cases';

interface View {
  /** A PNG, in Base64. */
  readonly picture: string;
  /** For each cell, whether a user can scroll to the end of its long panel. */
  readonly scrolls: readonly boolean[];
}

/** Gives each cell the class of a case. */
async function show(page: Page, ids: readonly string[]): Promise<View> {
  const scrolls = await page.evaluate(async (names) => {
    const cells = [...document.querySelectorAll('app-cell')];
    cells.forEach((cell, index) => (cell.className = names[index] ?? ''));
    const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);
    // Material waits 32 ms after a resize before it shows or hides its scroll buttons.
    for (let round = 0; round < 2; round++) {
      await frame();
      await frame();
      await new Promise((done) => setTimeout(done, 40));
    }
    return cells.map((cell) => {
      const end = cell.querySelector('.end');
      let bottom = end?.getBoundingClientRect().bottom ?? 0;
      for (let box = end?.parentElement; box && !box.matches('.scene'); box = box.parentElement) {
        const { overflowY } = getComputedStyle(box);
        if (overflowY === 'visible') continue;
        if (overflowY !== 'hidden') bottom -= box.scrollHeight - box.clientHeight;
        if (bottom > box.getBoundingClientRect().bottom + 2) return false;
      }
      return true;
    });
  }, ids);
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  await session.detach();
  return { picture: data, scrolls };
}

/** For each cell, how many pixels of one picture have none like them within 2 px in the other. */
function countDifferences(page: Page, views: readonly View[], height: number): Promise<number[]> {
  return page.evaluate(
    async ({ pictures, cell, columns, rows }) => {
      const width = cell.width * columns;
      const [before, after] = await Promise.all(
        pictures.map(async (picture) => {
          const blob = await (await fetch(`data:image/png;base64,${picture}`)).blob();
          const canvas = new OffscreenCanvas(width, cell.height * rows);
          const context = canvas.getContext('2d', { willReadFrequently: true });
          context?.drawImage(await createImageBitmap(blob), 0, 0);
          return new Uint32Array(
            context?.getImageData(0, 0, width, canvas.height).data.buffer ?? [],
          );
        }),
      );
      const isAlike = (a: number, b: number): boolean =>
        [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) <= 40);
      const isNear = (colour: number, other: Uint32Array, at: number): boolean => {
        for (let y = -2; y <= 2; y++) {
          for (let x = -2; x <= 2; x++) if (isAlike(colour, other[at + y * width + x])) return true;
        }
        return false;
      };
      const counts = new Array<number>(columns * rows).fill(0);
      for (let at = 0; at < before.length; at++) {
        if (before[at] === after[at]) continue;
        if (isNear(before[at], after, at) && isNear(after[at], before, at)) continue;
        const row = Math.floor(at / width / cell.height);
        counts[row * columns + Math.floor((at % width) / cell.width)]++;
      }
      return counts;
    },
    { pictures: views.map(({ picture }) => picture), cell: { ...CELL, height }, ...GRID },
  );
}

/** The ends of the bar's line in a cell, which rounded corners cut off on Material. */
const MOST_PIXELS = 64;

/** Says of each case of a kind that differs how it does. */
export async function compare(
  browser: Browser,
  url: string,
  kind: Case['kind'],
  cases: readonly Case[],
): Promise<Map<Case, string>> {
  const viewport = { width: CELL.width * GRID.columns, height: CELL[kind] * GRID.rows };
  const pages = await Promise.all(
    ['before', 'after'].map(async (stage) => {
      const page = await browser.newPage({ viewport, reducedMotion: 'reduce' });
      page.on('pageerror', console.error);
      // A busy machine takes long to match thousands of rules.
      page.setDefaultTimeout(180_000);
      await page.goto(`${url}/${kind}/${stage}/`);
      await page.waitForFunction(() => document.title === 'Ready');
      return page;
    }),
  );
  const differences = new Map<Case, string>();
  const size = GRID.columns * GRID.rows;
  for (let start = 0; start < cases.length; start += size) {
    const shown = cases.slice(start, start + size);
    const ids = shown.map(({ id }) => id);
    const [before, after] = await Promise.all(pages.map((page) => show(page, ids)));
    const counts = await countDifferences(pages[0], [before, after], CELL[kind]);
    shown.forEach((one, index) => {
      if (counts[index] > MOST_PIXELS) differences.set(one, `${counts[index]} px`);
      else if (before.scrolls[index] !== after.scrolls[index]) differences.set(one, 'scrolling');
    });
  }
  await Promise.all(pages.map((page) => page.close()));
  return differences;
}
