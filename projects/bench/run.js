// Builds every page, measures them side by side, and writes the figures into docs/performance.md.
// With --report, it only writes the docs again from results.json.
import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromiumPath } from '../../scripts/browsers.js';
import { buildPages } from './lib/build.js';
import { openPage } from './lib/driver.js';
import { measureLeaks } from './lib/leaks.js';
import { interleave, quantile } from './lib/measure.js';
import { PAGES, writeReport } from './lib/report.js';

const home = fileURLToPath(new URL('.', import.meta.url));
const resultsFile = `${home}results.json`;

const CASES = {
  10: { count: 10, rounds: 31, warmUps: 5 },
  100: { count: 100, rounds: 21, warmUps: 3 },
  '1,000': { count: 1000, rounds: 11, warmUps: 1 },
  '100 × 5': { count: 5, groupCount: 100, rounds: 21, warmUps: 3 },
};
const GROWING = ['floor', 'core', 'core-wrapped'];

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const summarise = (samples) =>
  mapValues(samples, (byPage) =>
    mapValues(byPage, (times) => ({
      median: +quantile(times, 0.5).toFixed(2),
      spread: +(quantile(times, 0.75) - quantile(times, 0.25)).toFixed(2),
    })),
  );
const versionOf = (name) =>
  JSON.parse(readFileSync(`${home}node_modules/${name}/package.json`, 'utf8')).version;

async function measure() {
  console.log('Building');
  const pages = buildPages(home, [...Object.keys(PAGES), 'core-wrapped', 'extras']);
  const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu'] });
  const withPages = async (names, use) => {
    const drivers = {};
    try {
      for (const name of names) drivers[name] = await openPage(browser, pages[name].folder);
      return await use(drivers);
    } finally {
      for (const driver of Object.values(drivers)) await driver.close();
    }
  };

  try {
    const results = { times: {}, growth: {} };
    await withPages(Object.keys(PAGES), async (drivers) => {
      for (const [name, settings] of Object.entries(CASES)) {
        console.log(`Timing ${name} tabs`);
        results.times[name] = summarise(await interleave(drivers, settings));
      }
      const idle = [];
      while (idle.length < 21) idle.push(await drivers.floor.time('nothing'));
      results.idle = +quantile(idle, 0.5).toFixed(1);
    });
    console.log('Timing growth');
    await withPages(GROWING, async (drivers) => {
      for (const count of [1000, 10000]) {
        results.growth[count] = summarise(
          await interleave(drivers, { count, rounds: count < 10000 ? 21 : 11, warmUps: 2 }),
        );
      }
    });
    console.log('Looking for leaks');
    results.leaks = await withPages(['extras'], ({ extras }) => measureLeaks(extras));

    const packages = [
      '@angular/core',
      '@angular/material',
      '@angular/aria',
      '@ng-bootstrap/ng-bootstrap',
      '@spartan-ng/brain',
    ];
    return {
      ...results,
      bytes: mapValues(pages, ({ bytes }) => bytes - pages.floor.bytes),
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
console.log(writeReport(JSON.parse(readFileSync(resultsFile, 'utf8'))));
