import assert from 'node:assert/strict';
import type { Action, Description, Driver } from './driver';
import { labelAt } from './labels';

export interface Case {
  count: number;
  groupCount?: number;
  rounds: number;
  warmUps: number;
}

export type ByActionAndPage<Value> = Record<string, Record<string, Value>>;

/** Mounts, switches, appends and reverses once, checks each effect, and returns the times. */
async function measureCycle(
  driver: Driver,
  count: number,
  groupCount: number,
): Promise<Record<string, number>> {
  const times: Record<string, number> = {};
  const step = async (
    action: Action,
    expected: Omit<Description, 'shown'>,
    ...args: number[]
  ): Promise<void> => {
    times[action] = await driver.time(action, ...args);
    const { shown, ...seen } = await driver.describe();
    assert.deepEqual(seen, expected, `${action} of ${count} tabs`);
    assert.deepEqual([shown.length, shown[0]], [groupCount, expected.selected]);
  };

  const mounted = {
    count: count * groupCount,
    first: labelAt(0),
    last: labelAt(count - 1),
    selected: labelAt(0),
  };
  const switched = { ...mounted, selected: labelAt(2) };
  const appended = { ...switched, count: (count + 1) * groupCount, last: 'Tab new' };

  await step('mount', mounted, count, groupCount);
  await driver.run('aim');
  await step('switch', switched);
  await step('append', appended);
  await step('reverse', { ...appended, first: 'Tab new', last: labelAt(0) });
  await driver.run('clear');
  // Or one cycle's garbage would be charged to the next.
  if (count * groupCount >= 500) await driver.collectGarbage();
  return times;
}

/** Measures every page in each round, starting each round at another one. */
export async function interleave(
  drivers: Record<string, Driver>,
  { count, groupCount = 1, rounds, warmUps }: Case,
): Promise<ByActionAndPage<number[]>> {
  const entries = Object.entries(drivers);
  const samples: ByActionAndPage<number[]> = {};
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, driver] = entries[(turn + round + warmUps) % entries.length];
      const times = await measureCycle(driver, count, groupCount).catch((cause: unknown) => {
        throw new Error(`${name} did not do as asked`, { cause });
      });
      if (round < 0) continue;
      for (const [action, time] of Object.entries(times)) {
        ((samples[action] ??= {})[name] ??= []).push(time);
      }
    }
  }
  return samples;
}

export function quantile(values: number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = Math.floor(place);
  return sorted[below] + (sorted[Math.ceil(place)] - sorted[below]) * (place - below);
}
