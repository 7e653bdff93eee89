import type { Browser } from '@playwright/test';
import assert from 'node:assert/strict';
import { type Driver, openPage } from './driver';
import { labelAt } from './labels';
import type { ByActionAndPage } from './measure';

export const HEAVY_PAGES: Record<string, string> = {
  freeze: 'Core, frozen',
  preload: 'Core, preloaded and frozen',
  core: 'Core',
  styled: 'Ready-made, frozen',
  material: 'Material',
  aria: 'Aria',
  'ng-bootstrap': 'ng-bootstrap',
  spartan: 'spartan',
};

/** The index of the tab that has next to no content, after five heavy ones. */
const SHORT = 5;
/** In milliseconds. */
const REST = 200;
const ROUNDS = 9;
const WARM_UPS = 2;
/** Samples in a round for the first click with and without preloading, which differ by less than one sample varies. */
const CLOSE_SAMPLES = 6;
/** Checks in one sample, so that the frames around them count for little. */
const CHECKS = 20;

async function open(driver: Driver, index: number): Promise<number> {
  await driver.run('aim', index);
  const time = await driver.time('switch');
  assert.equal((await driver.describe()).selected, labelAt(index));
  return time;
}

async function backFromShort(driver: Driver, index: number): Promise<number> {
  await open(driver, SHORT);
  return open(driver, index);
}

/** Opens a tab for the first time, from the short one. What happens while the pointer rests is not counted. */
async function openFirst(driver: Driver, rests: boolean): Promise<number> {
  await driver.run('clear');
  await driver.run('mount', SHORT + 1, 1);
  await open(driver, SHORT);
  await driver.run('aim', 1);
  if (rests) await driver.run('hover');
  await driver.page.waitForTimeout(REST);
  await driver.run('nothing');
  return open(driver, 1);
}

/** Times a first click, going back to a panel, an update of the data, and a zone.js check. The pages take turns. */
export async function measureHeavy(
  browser: Browser,
  folder: string,
): Promise<ByActionAndPage<number[]>> {
  const drivers: Driver[] = [];
  const steps: [action: string, page: string, step: (round: number) => Promise<number>][] = [];
  const prepare = async (query: string, opened: number): Promise<Driver> => {
    const driver = await openPage(browser, folder, `?library=${query}`);
    drivers.push(driver);
    await driver.run('mount', SHORT + 1, 1);
    for (let index = 1; index < opened; index++) await open(driver, index);
    return driver;
  };

  try {
    for (const page of Object.keys(HEAVY_PAGES)) {
      const driver = await prepare(page, 5);
      // The first time brings the panel up to date with the last round's update.
      steps.push(['stale', page, (round) => open(driver, round % 2)]);
      steps.push(['back', page, async (round) => (await open(driver, 2), open(driver, round % 2))]);
      steps.push(['short', page, (round) => backFromShort(driver, round % 2)]);
      steps.push(['update', page, () => driver.time('update')]);
      const filled = await prepare(`${page}&fill`, 1);
      const fresh = await prepare(page, 1);
      steps.push(['rested', page, () => openFirst(fresh, true)]);
      steps.push(['first', page, () => openFirst(fresh, false)]);
      steps.push(['shortFill', page, () => backFromShort(filled, 0)]);
    }
    const close = steps.filter(
      ([action, page]) => action === 'first' && ['freeze', 'preload'].includes(page),
    );
    for (let sample = 1; sample < CLOSE_SAMPLES; sample++) steps.push(...close);
    for (const page of ['freeze', 'core']) {
      for (const opened of [1, 5]) {
        const driver = await prepare(`${page}&zone`, opened);
        steps.push([
          `check${opened}`,
          page,
          async () => (await driver.time('check', CHECKS)) / CHECKS,
        ]);
      }
    }

    const samples: ByActionAndPage<number[]> = {};
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      for (const [action, page, step] of steps) {
        const time = await step(round);
        if (round >= WARM_UPS) ((samples[action] ??= {})[page] ??= []).push(time);
      }
    }
    return samples;
  } finally {
    for (const driver of drivers) await driver.close();
  }
}
