import type { Driver } from './driver';
import { dataBytes } from './heap';

/** What is alive in a page. */
export interface Counts {
  nodes: number;
  listeners: number;
  heap: number;
}

/** Runs in the page: creates a group with every extra, uses it, and destroys it, many times. */
async function churn(rounds: number): Promise<void> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const names = Array.from({ length: 20 }, (_, index) => `Tab number ${index}`);
  for (let round = 0; round < rounds; round++) {
    groups.set([names]);
    await frame();
    const tab = document.querySelectorAll<HTMLElement>('[role="tab"]')[1 + (round % 2)];
    tab.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    tab.click();
    await frame();
    if (round % 10 === 0) document.querySelector<HTMLElement>('tk-tab-menu button')!.click();
    if (tab.ariaSelected !== 'true') throw new Error('The tab did not open.');
    groups.set([]);
    await frame();
  }
  await bench.run('clear');
}

/** Counts what is alive after a warm-up, and again after `rounds` more. */
export async function measureLeaks(driver: Driver, use = churn, rounds = 500): Promise<Counts[]> {
  const counts: Counts[] = [];
  for (const share of [100, rounds]) {
    await driver.page.evaluate(use, share);
    // A DOM node goes in the collection after the one that takes its wrapper.
    for (let pass = 0; pass < 3; pass++) await driver.collectGarbage();
    const { Nodes, JSEventListeners } = await driver.metrics();
    counts.push({
      nodes: Nodes,
      listeners: JSEventListeners,
      heap: await dataBytes(driver.session),
    });
  }
  return counts;
}
