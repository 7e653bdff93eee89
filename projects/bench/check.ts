// What CI keeps of the benchmark. It counts things, times nothing, and needs none of the peers.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromiumPath } from '../../scripts/browsers';
import { buildPages } from './lib/build';
import { openPage } from './lib/driver';
import { measureLeaks } from './lib/leaks';

/** Gzipped bytes added to the floor. */
const BUDGETS = { core: 19_800, styled: 36_200 };

/** A text that only each feature has. */
const EXTRAS = {
  TabReveal: 'beforematch',
  TabPrintAll: 'beforeprint',
  TabFreeze: 'content-visibility',
  TabRemember: 'localStorage',
  TabClosable: 'aria-keyshortcuts',
  TabScroller: 'data-overflow-start',
  TabIndicator: 'data-indicator',
  TabMenu: 'cdk-menu',
  TabReorder: 'dragStartDelay',
  TabContent: 'tkTabContent',
  labels: 'More tabs',
  router: 'tkTabQueryParam',
};
const NOT_IN_STYLED = [
  'TabReveal',
  'TabPrintAll',
  'TabFreeze',
  'TabRemember',
  'TabMenu',
  'TabReorder',
  'router',
];
const WARNINGS = [
  'no accessible name',
  'is outside the',
  'is repeated',
  'has no panel',
  'has no trigger',
  'ngx-tabkit: Unknown',
];

const root = fileURLToPath(new URL('../../', import.meta.url));
const pages = buildPages(root, ['floor', 'core', 'styled', 'extras']);
const { floor, core, styled, extras } = pages;

for (const [name, budget] of Object.entries(BUDGETS)) {
  const added = pages[name].bytes - floor.bytes;
  console.log(`${name} adds ${added} of ${budget} bytes`);
  assert.ok(added <= budget, `${name} is over its budget.`);
}

const library = ['ngx-tabkit', 'ngx-tabkit-private']
  .map((name) => readFileSync(`${root}dist/ngx-tabkit/fesm2022/${name}.mjs`, 'utf8'))
  .join();
for (const [name, text] of Object.entries(EXTRAS)) {
  assert.ok(extras.code.includes(text), `"${text}" no longer marks ${name}.`);
  assert.ok(!core.code.includes(text), `${name} is in a bundle that does not use it.`);
  assert.ok(
    !NOT_IN_STYLED.includes(name) || !styled.code.includes(text),
    `${name} is in the ready-made tabs.`,
  );
}
for (const text of WARNINGS) {
  assert.ok(library.includes(text), `"${text}" no longer marks a warning.`);
  assert.ok(!extras.code.includes(text), `The warning "${text}" is in a production bundle.`);
}

const browser = await chromium.launch({ executablePath: chromiumPath });
const driver = await openPage(browser, extras.folder);
try {
  const counts = await measureLeaks(driver);
  const [first, last] = counts;
  console.table(counts);
  assert.deepEqual([last.nodes, last.listeners], [first.nodes, first.listeners], 'Groups leak.');
  assert.ok(last.heap <= first.heap * 1.01, 'The heap keeps growing.');
} finally {
  await driver.close();
  await browser.close();
}
