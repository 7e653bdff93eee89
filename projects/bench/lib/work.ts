import assert from 'node:assert/strict';
import type { Driver } from './driver';
import { quantile } from './measure';

/** What the browser does for a page's tabs, in counts that do not depend on the machine's speed. */
export interface Work {
  /** In a switch between two of ten tabs, to the end of its animation. */
  layouts: number;
  /** For each of 100 groups of 5. */
  listeners: number;
}

/** How much one of the browser's metrics grows in a step. */
export async function growthOf(
  driver: Driver,
  metric: 'LayoutCount' | 'JSEventListeners',
  step: () => Promise<unknown>,
): Promise<number> {
  await driver.collectGarbage();
  const before = await driver.metrics();
  await step();
  await driver.collectGarbage();
  return (await driver.metrics())[metric] - before[metric];
}

export async function countWork(driver: Driver): Promise<Work> {
  const listeners = await growthOf(driver, 'JSEventListeners', () => driver.run('mount', 5, 100));
  await driver.run('clear');

  await driver.run('mount', 10, 1);
  const layouts: number[] = [];
  for (const index of [2, 0, 1, 3, 2]) {
    await driver.run('aim', index);
    layouts.push(await growthOf(driver, 'LayoutCount', () => driver.run('switch')));
  }
  await driver.run('clear');
  return { layouts: quantile(layouts, 0.5), listeners: Math.round(listeners / 100) };
}

/** The layouts that 50 groups take to appear too narrow for their tabs, and to become so. */
export async function countOverflowLayouts(
  driver: Driver,
): Promise<{ mounting: number; narrowing: number }> {
  const { page } = driver;
  const setWidth = async (width: string): Promise<void> => {
    await page.evaluate((value) => (document.body.style.width = value), width);
    // The lists are measured a frame after a resize, and again when their buttons have come.
    await driver.run('nothing');
    await driver.run('nothing');
  };
  const count = async (step: () => Promise<void>): Promise<number> => {
    const layouts = await growthOf(driver, 'LayoutCount', step);
    const lists = await page.locator('[data-overflow-end]').count();
    if (lists !== 50) throw new Error(`${lists} of 50 lists overflow.`);
    return layouts;
  };

  await driver.run('clear');
  await setWidth('300px');
  const mounting = await count(() => driver.run('mount', 8, 50));
  await setWidth('');
  const narrowing = await count(() => setWidth('300px'));
  await driver.run('clear');
  await setWidth('');
  return { mounting, narrowing };
}

/** The layouts of a slide from start to end, and of a finger's moves once the next panel has appeared. */
export async function countMotion(driver: Driver): Promise<{ slide: number; swipe: number }> {
  await driver.session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await driver.run('mount', 5, 1);
  await driver.run('aim', 1);
  const slide = await growthOf(driver, 'LayoutCount', () => driver.run('switch'));

  const touch = async (type: 'touchStart' | 'touchMove' | 'touchEnd', x = 0): Promise<void> => {
    await driver.session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: x ? [{ x, y: 100 }] : [],
    });
    await driver.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  };
  await touch('touchStart', 1000);
  for (const x of [960, 950]) await touch('touchMove', x);
  const swipe = await growthOf(driver, 'LayoutCount', async () => {
    for (let x = 900; x > 300; x -= 30) await touch('touchMove', x);
  });
  assert.equal((await driver.describe()).shown.length, 2, 'The swipe shows no second panel.');
  await touch('touchEnd');
  await driver.run('clear');
  return { slide, swipe };
}
