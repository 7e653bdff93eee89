// What CI keeps of the benchmark. It counts things, times nothing, and needs none of the peers.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromiumOptions } from '../../scripts/browsers';
import { buildPages } from './lib/build';
import { churnDocuments } from './lib/documents';
import { withPages } from './lib/driver';
import { measureLeaks } from './lib/leaks';
import { countOverflowLayouts, countMotion, countWork, growthOf } from './lib/work';

/** Gzipped bytes added to the typical app. */
const BUDGETS = { core: 12_000, styled: 29_000, nav: 13_500, documents: 63_500 };
/** What `tk-tabs` on a lazy route may add to the first load of a shell with a link bar. */
const LAZY_BUDGET = 2_000;

/** What preloading, the same height, sliding and swiping may add together. */
const PANELS_BUDGET = 5_300;

/** A text that only each feature has. */
const EXTRAS = {
  TabReveal: 'beforematch',
  TabPrintAll: 'beforeprint',
  TabFreeze: 'content-visibility',
  TabPreload: 'requestIdleCallback',
  TabSameHeight: 'tkTabSameHeight',
  TabSlide: 'data-leaving',
  TabSwipe: 'tkTabSwipe',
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
  'TabPreload',
  'TabSameHeight',
  'TabSlide',
  'TabSwipe',
  'TabRemember',
  'TabMenu',
  'TabReorder',
  'router',
];
const DOCUMENTS = 'Close others';
const WARNINGS = [
  'no accessible name',
  'is outside the',
  'is repeated',
  'has no panel',
  'has no trigger',
  'is not imported',
  'ngx-tabkit: Unknown',
];

/** The start of the theme's one costly selector. */
const THEME_SCOPE = ':where(.tk-theme :not(';

/** Fails the run, but lets it go on: one overrun must not hide the next. */
function expectAtMost(what: string, count: number, budget: number): void {
  console.log(`${what}: ${count} of ${budget}`);
  if (count <= budget) return;
  console.error(`Over the budget: ${what}.`);
  process.exitCode = 1;
}

const root = fileURLToPath(new URL('../../', import.meta.url));
const pages = buildPages(
  root,
  ['floor', ...Object.keys(BUDGETS), 'nav-routes', 'nav-lazy', 'moving'],
  'typical',
);
const { floor, core, styled, nav } = pages;
const { extras, routed, sliding } = buildPages(root, ['extras', 'routed', 'sliding']);

for (const [name, budget] of Object.entries(BUDGETS)) {
  expectAtMost(`Bytes of ${name}`, pages[name].bytes - floor.bytes, budget);
}
expectAtMost(
  'Bytes of the four directives for panels',
  pages['moving'].bytes - styled.bytes,
  PANELS_BUDGET,
);
const lazy = pages['nav-lazy'].bytes - pages['nav-routes'].bytes;
expectAtMost('Bytes of lazy tabs in the first load', lazy, LAZY_BUDGET);
for (const page of [nav, pages['nav-lazy']]) {
  assert.ok(!page.code.includes('aria-controls'), 'The link bar brings the engine along.');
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
assert.ok(
  pages['documents'].code.includes(DOCUMENTS),
  `"${DOCUMENTS}" no longer marks document tabs.`,
);
assert.ok(
  !extras.code.includes(DOCUMENTS),
  'Document tabs are in a bundle that does not use them.',
);
for (const text of WARNINGS) {
  assert.ok(library.includes(text), `"${text}" no longer marks a warning.`);
  assert.ok(!extras.code.includes(text), `The warning "${text}" is in a production bundle.`);
}

const theme = readFileSync(`${root}dist/ngx-tabkit/theme.css`, 'utf8');
assert.ok(theme.includes(THEME_SCOPE), `"${THEME_SCOPE}" no longer marks the theme's scope.`);
assert.ok(!styled.code.includes(THEME_SCOPE), 'The ready-made tabs have the scope of own markup.');
assert.ok(
  !['\n', ' '].some((before) => theme.includes(before + THEME_SCOPE)),
  "A rule tests the theme's scope first, and so for every element of the page.",
);

const browser = await chromium.launch(chromiumOptions);
try {
  await withPages(browser, { styled, extras, routed, sliding }, async (drivers) => {
    const driver = drivers['styled'];
    const { layouts, listeners } = await countWork(driver);
    expectAtMost('Layouts in a ready-made switch', layouts, 4);
    expectAtMost('Listeners for each ready-made group', listeners, 30);
    const mounting = await growthOf(driver, 'LayoutCount', () => driver.run('mount', 5, 50));
    expectAtMost('Layouts as 50 ready-made groups appear', mounting, 4);
    const overflowing = await countOverflowLayouts(driver);
    expectAtMost('Layouts as 50 groups that overflow appear', overflowing.mounting, 9);
    expectAtMost('Layouts as 50 groups narrow until they overflow', overflowing.narrowing, 9);

    const motion = await countMotion(drivers['sliding']);
    expectAtMost('Layouts in a slide', motion.slide, 4);
    expectAtMost('Layouts while a finger moves', motion.swipe, 0);

    const counts = await measureLeaks(drivers['extras']);
    const [first, last] = counts;
    console.table(counts);
    assert.deepEqual([last.nodes, last.listeners], [first.nodes, first.listeners], 'Groups leak.');
    assert.ok(last.heap <= first.heap * 1.01, 'The heap keeps growing.');

    const [before, after] = await measureLeaks(drivers['routed'], churnDocuments);
    console.table([before, after]);
    assert.deepEqual(
      [after.nodes, after.listeners],
      [before.nodes, before.listeners],
      'Closed pages leak.',
    );
  });
} finally {
  await browser.close();
}
