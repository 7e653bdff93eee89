/* global bench, document, groups, PointerEvent, requestAnimationFrame */
import { dataBytes } from './heap.js';

/** Runs in the page: creates a group with every extra, uses it, and destroys it, many times. */
async function churn(rounds) {
  const frame = () => new Promise(requestAnimationFrame);
  const names = Array.from({ length: 20 }, (_, index) => `Tab number ${index}`);
  for (let round = 0; round < rounds; round++) {
    groups.set([names]);
    await frame();
    const tab = document.querySelectorAll('[role="tab"]')[1 + (round % 2)];
    tab.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    tab.click();
    await frame();
    if (round % 10 === 0) document.querySelector('tk-tab-menu button').click();
    if (tab.ariaSelected !== 'true') throw new Error('The tab did not open.');
    groups.set([]);
    await frame();
  }
  await bench.run('clear');
}

/** Counts what is alive after a warm-up, and again after `rounds` more. */
export async function measureLeaks(driver, rounds = 500) {
  const counts = [];
  for (const share of [100, rounds]) {
    await driver.page.evaluate(churn, share);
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
