import type { Browser } from '@playwright/test';
import assert from 'node:assert/strict';
import { openPage } from './driver';
import type { ByActionAndPage } from './measure';

const ITEMS = 3000;
const ROUNDS = 7;

/** Times translating every label of `[items]`, with values and without. The pages take turns. */
export async function measureRelabel(
  browser: Browser,
  folder: string,
): Promise<ByActionAndPage<number[]>> {
  const drivers = {
    values: await openPage(browser, folder, '?values'),
    plain: await openPage(browser, folder),
  };
  const relabel: Record<string, number[]> = {};
  try {
    for (const driver of Object.values(drivers)) await driver.run('mount', ITEMS, 1);
    for (let round = -1; round < ROUNDS; round++) {
      for (const [name, driver] of Object.entries(drivers)) {
        const time = await driver.time('update');
        assert.equal((await driver.describe()).first, round % 2 ? 'Onglet 0' : 'Tab 0');
        if (round >= 0) (relabel[name] ??= []).push(time);
      }
    }
    return { relabel };
  } finally {
    for (const driver of Object.values(drivers)) await driver.close();
  }
}
