import type { Browser } from '@playwright/test';
import assert from 'node:assert/strict';
import { type Driver, openPage } from './driver';
import type { ByActionAndPage } from './measure';

/** Each case's query, and how many pages with a table are alive in it. */
const CASES: Record<string, [query: string, pages: number]> = {
  plain: ['?plain', 2],
  two: ['', 2],
  twenty: ['', 20],
};
const ROUNDS = 11;
const WARM_UPS = 2;

/** Times going back to a routed page with a table of 1,000 rows. The cases take turns. */
export async function measureDocuments(
  browser: Browser,
  folder: string,
): Promise<ByActionAndPage<number[]>> {
  const drivers: Record<string, Driver> = {};
  const back: Record<string, number[]> = {};
  try {
    for (const [name, [query, pages]] of Object.entries(CASES)) {
      drivers[name] = await openPage(browser, folder, query);
      for (let index = pages - 1; index >= 0; index--) await drivers[name].run('visit', index);
    }
    for (let round = 1; round <= WARM_UPS + ROUNDS; round++) {
      for (const [name, driver] of Object.entries(drivers)) {
        const time = await driver.time('visit', round % 2);
        assert.deepEqual((await driver.describe()).shown, [`Page ${round % 2}`]);
        if (round > WARM_UPS) (back[name] ??= []).push(time);
      }
    }
    return { back };
  } finally {
    for (const driver of Object.values(drivers)) await driver.close();
  }
}

/** Runs in the page: opens pages with a child route, leaves each, comes back and closes it. */
export async function churnDocuments(rounds: number): Promise<void> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  for (let round = 0; round < rounds; round++) {
    for (const url of [`/record/${round}/part`, '/record/kept', `/record/${round}/part`]) {
      await routed.go(url);
    }
    await frame();
    if (!(await routed.close())) throw new Error('The page did not close.');
  }
  await bench.run('nothing');
}
