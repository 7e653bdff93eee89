// What CI keeps of the benchmark. It counts things, times nothing, and needs none of the peers.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromiumPath } from '../../scripts/browsers';
import { buildPages } from './lib/build';
import { type Driver, withPages } from './lib/driver';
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

/** The start of the theme's one costly selector, as it is minified. */
const THEME_SCOPE = ':where(.tk-theme :not(';

async function countLayouts(driver: Driver, groupCount: number): Promise<number> {
  const before = await driver.metrics();
  await driver.run('mount', 5, groupCount);
  return (await driver.metrics())['LayoutCount'] - before['LayoutCount'];
}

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

assert.ok(styled.code.includes(THEME_SCOPE), `"${THEME_SCOPE}" no longer marks the theme's scope.`);
assert.ok(
  !['{', '}', ','].some((before) => styled.code.includes(before + THEME_SCOPE)),
  "A rule tests the theme's scope first, and so for every element of the page.",
);

const browser = await chromium.launch({ executablePath: chromiumPath });
try {
  await withPages(browser, { styled, extras }, async (drivers) => {
    const layouts = await countLayouts(drivers['styled'], 50);
    console.log(`50 ready-made groups take ${layouts} layouts`);
    assert.ok(layouts < 5, 'Each group has the page laid out again.');

    const counts = await measureLeaks(drivers['extras']);
    const [first, last] = counts;
    console.table(counts);
    assert.deepEqual([last.nodes, last.listeners], [first.nodes, first.listeners], 'Groups leak.');
    assert.ok(last.heap <= first.heap * 1.01, 'The heap keeps growing.');
  });
} finally {
  await browser.close();
}
