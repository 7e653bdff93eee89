// Builds every page, measures them side by side, and writes results.json and the docs' chart.
// With --report, it only draws the chart and prints the ratios again.
import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromiumOptions } from '../../scripts/browsers';
import { buildPages } from './lib/build';
import { measureDocuments } from './lib/documents';
import { withPages } from './lib/driver';
import { measureHeavy } from './lib/heavy';
import { measureLeaks } from './lib/leaks';
import { type ByActionAndPage, type Case, interleave, quantile } from './lib/measure';
import { measureMigration } from './lib/migration';
import { drawChart, PAGES, ratiosOf, type Results, type Timing, WEIGHED } from './lib/report';
import { measureRelabel } from './lib/relabel';
import { countMotion, countWork } from './lib/work';

const home = fileURLToPath(new URL('.', import.meta.url));
const resultsFile = `${home}results.json`;

const CASES: Record<string, Case> = {
  10: { count: 10, rounds: 21, warmUps: 4 },
  100: { count: 100, rounds: 15, warmUps: 2 },
  '1,000': { count: 1000, rounds: 7, warmUps: 1 },
  '100 × 5': { count: 5, groupCount: 100, rounds: 9, warmUps: 2 },
};
const GROWING = ['floor', 'core', 'core-wrapped'];

const mapValues = <From, To>(
  object: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const summarise = (samples: ByActionAndPage<number[]>): ByActionAndPage<Timing> =>
  mapValues(samples, (byPage) =>
    mapValues(byPage, (times) => ({
      median: +quantile(times, 0.5).toFixed(2),
      spread: +(quantile(times, 0.75) - quantile(times, 0.25)).toFixed(2),
    })),
  );
const versionOf = (name: string): string =>
  JSON.parse(readFileSync(`${home}node_modules/${name}/package.json`, 'utf8')).version;

async function measure(): Promise<Results> {
  console.log('Building');
  const pages = buildPages(home, [
    ...Object.keys({ ...PAGES, ...WEIGHED }),
    'core-wrapped',
    'extras',
    'heavy',
    'items',
    'routed',
    'sliding',
  ]);
  const typical = buildPages(home, ['floor', ...Object.keys(WEIGHED)], 'typical');
  const browser = await chromium.launch(chromiumOptions);
  const pick = (names: string[]): typeof pages =>
    Object.fromEntries(names.map((name) => [name, pages[name]]));

  try {
    const times: Results['times'] = {};
    const growth: Results['growth'] = {};
    const idle = await withPages(browser, pick(Object.keys(PAGES)), async (drivers) => {
      for (const [name, settings] of Object.entries(CASES)) {
        console.log(`Timing ${name} tabs`);
        times[name] = summarise(await interleave(drivers, settings));
      }
      const samples: number[] = [];
      while (samples.length < 21) samples.push(await drivers['floor'].time('nothing'));
      return +quantile(samples, 0.5).toFixed(1);
    });
    console.log('Counting layouts and listeners');
    const work: Results['work'] = {};
    await withPages(browser, pick(['core', 'styled', 'material']), async (drivers) => {
      for (const [name, driver] of Object.entries(drivers)) work[name] = await countWork(driver);
    });
    const motion = await withPages(browser, pick(['sliding']), ({ sliding }) =>
      countMotion(sliding),
    );

    console.log('Timing growth');
    await withPages(browser, pick(GROWING), async (drivers) => {
      for (const count of [1000, 10000]) {
        growth[count] = summarise(
          await interleave(drivers, { count, rounds: count < 10000 ? 9 : 5, warmUps: 1 }),
        );
      }
    });
    console.log('Timing heavy panels');
    const heavy = summarise(await measureHeavy(browser, pages['heavy'].folder));
    const items = summarise(await measureRelabel(browser, pages['items'].folder));

    const documents = summarise(await measureDocuments(browser, pages['routed'].folder));

    console.log('Looking for leaks');
    const leaks = await withPages(browser, pick(['extras']), ({ extras }) => measureLeaks(extras));

    const packages = [
      '@angular/core',
      '@angular/material',
      '@angular/aria',
      '@ng-bootstrap/ng-bootstrap',
      '@spartan-ng/brain',
    ];
    return {
      times,
      growth,
      heavy,
      items,
      documents,
      idle,
      leaks,
      work,
      motion,
      migration: measureMigration(home),
      bytes: mapValues(pages, ({ bytes }) => bytes - pages['floor'].bytes),
      typicalBytes: mapValues(typical, ({ bytes }) => bytes - typical['floor'].bytes),
      versions: [
        ...packages.map((name) => `\`${name}\` ${versionOf(name)}`),
        `Chromium ${browser.version()}`,
      ],
      machine: `${cpus().length} cores of ${cpus()[0].model.trim()}`,
    };
  } finally {
    await browser.close();
  }
}

if (!process.argv.includes('--report')) writeFileSync(resultsFile, JSON.stringify(await measure()));
const results: Results = JSON.parse(readFileSync(resultsFile, 'utf8'));
drawChart(results);
console.table(ratiosOf(results));
