// Crosses each variant with the other inputs, and all of that with themes and the user's settings.
// `SCREENSHOTS=1` saves a picture of each page.
import { readFileSync } from 'node:fs';
import { pairwise } from './support/pairwise';
import { styleFaults } from './support/style-faults';
import { expect, mount, nextFrames, test } from './support/test';

/** A new variant needs only a line here. With `hasLine`, its indicator lies on the bar's line. */
const VARIANTS = {
  line: { hasLine: true },
  contained: { hasLine: false },
  card: { hasLine: false },
  material: { hasLine: true },
};

const INPUTS = {
  source: ['children', 'items', 'links'],
  overflow: ['buttons', 'scroll', 'wrap'],
  align: ['start', 'center', 'end', 'stretch'],
  size: ['medium', 'small', 'large'],
  bar: ['start', 'end', 'sticky'],
  orientation: ['horizontal', 'vertical'],
  fill: [false, true],
  count: [3, 8],
  slot: [false, true],
};

const CELLS = [
  ...pairwise(INPUTS),
  // A row that overflows takes two values at once, so it gets pairs of its own.
  ...pairwise({ ...INPUTS, orientation: ['horizontal'], count: [8], align: ['center'] }),
].map((cell, index) => ({
  // These take turns in the cells that there are, since more factors would make more cells.
  ...cell,
  overflow: cell.overflow === 'buttons' && index % 2 ? 'auto' : cell.overflow,
  direction: index % 3 ? 'row' : 'column',
}));

const prebuilt = (name) =>
  readFileSync(
    new URL(`../../node_modules/@angular/material/prebuilt-themes/${name}.css`, import.meta.url),
    'utf8',
  );
const M2_PAGE =
  'html { background: var(--mat-app-background-color); color: var(--mat-app-text-color) }';
const M3_PAGE = 'html { background: var(--mat-sys-surface); color: var(--mat-sys-on-surface) }';
const THEMES = {
  'no theme': '',
  'a dark page': 'html { background: #181818; color: #eee }',
  'M2 light': prebuilt('indigo-pink') + M2_PAGE,
  // Amber, because this theme's own pink is too faint on Material's tabs too.
  'M2 dark': prebuilt('pink-bluegrey').replaceAll('#c2185b', '#ffc107') + M2_PAGE,
  'M3 light': prebuilt('azure-blue') + M3_PAGE,
  'M3 dark': prebuilt('cyan-orange') + M3_PAGE,
};

/** Colours and sizes do not act on each other, so each theme is paired with one set of sizes. */
const PAGES = [
  { theme: 'no theme' },
  { theme: 'a dark page', narrow: true },
  { theme: 'M2 light', touch: true, narrow: true },
  { theme: 'M2 dark', largeText: true },
  { theme: 'M3 light', largeText: true, narrow: true },
  { theme: 'M3 dark', touch: true, largeText: true },
  { theme: 'M3 light', forcedColours: true },
];

const LABELS = ['Home', 'Billing', 'Archive', 'Team members', 'Security', 'Apps', 'Log', 'Help'];
const BADGE = '<span data-tk-part="badge">12</span>';

function markupOf(variant, { source, count, slot, bar, fill, direction, ...looks }) {
  const attributes = Object.entries({
    variant,
    ...looks,
    '[style.--tk-tab-direction]': `'${direction}'`,
  })
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');
  const side = slot
    ? '<i tkTabBarEnd style="height: 60px; width: 20px; background: gray"></i>'
    : '';
  const labels = LABELS.slice(0, count);
  const off = (index) => (index === 2 ? 'disabled' : '');
  if (source === 'links') {
    const links = labels.map(
      (label, i) =>
        `<a tkTabLink href="#" ${i ? off(i) : 'selected'}>${label}${i === 1 ? BADGE : ''}</a>`,
    );
    return `<tk-tab-nav aria-label="Links" ${attributes} bar="${bar === 'end' ? bar : 'start'}">${links.join('')}${side}</tk-tab-nav>`;
  }
  const children = labels.map(
    (label, i) =>
      `<tk-tab label="${label}" ${off(i)} ${i === 1 ? 'badge="12" invalid' : ''}>Text</tk-tab>`,
  );
  return `<tk-tabs aria-label="Tabs" activation="manual" ${attributes} bar="${bar}"
    ${fill ? 'fill style="height: 16rem"' : ''}
    ${source === 'items' ? `[items]="items.slice(0, ${count})">` : `>${children.join('')}`}
    ${side}</tk-tabs>`;
}

const items = LABELS.map((label, index) => ({
  label,
  icon: '★',
  content: 'Text',
  disabled: index === 2,
  closable: index === 1,
  badge: index < 2 ? index : null,
  invalid: index === 1,
}));

for (const { theme, narrow, touch, largeText, forcedColours } of PAGES) {
  const settings = Object.entries({ narrow, touch, largeText, forcedColours })
    .filter(([, isOn]) => isOn)
    .map(([name]) => name);

  test.describe([theme, ...settings].join(', '), () => {
    test.use({
      viewport: { width: narrow ? 360 : 1500, height: 900 },
      hasTouch: !!touch,
      contextOptions: { reducedMotion: 'reduce', forcedColors: forcedColours ? 'active' : 'none' },
    });

    for (const [variant, { hasLine }] of Object.entries(VARIANTS)) {
      test(`${variant} can be read and used with every input`, async ({ page }, { outputDir }) => {
        const cells = CELLS.map((cell) => `<section>${markupOf(variant, cell)}</section>`);
        await mount(page, `<main>${cells.join('')}</main>`, { items });
        await page.addStyleTag({
          content: `${THEMES[theme]}
            html { font: ${largeText ? 200 : 100}% sans-serif }
            body { margin: 0 }
            main { display: grid; grid-template-columns: repeat(${narrow ? 1 : 3}, minmax(0, 1fr)); gap: 24px }`,
        });
        // After a key, focus from a script shows its ring.
        await page.keyboard.press('Tab');
        await nextFrames(page);
        await nextFrames(page);

        const faults = [];
        for (const [index, cell] of CELLS.entries()) {
          const group = page.locator('section > *').nth(index);
          const found = await group.evaluate(styleFaults, hasLine);
          if (found.length) faults.push(`${found.join('; ')}: ${Object.values(cell).join(' ')}`);
        }
        if (process.env['SCREENSHOTS']) {
          // A full-page screenshot would hide the scrollbars.
          const height = await page.evaluate(() => document.body.scrollHeight);
          await page.setViewportSize({ ...page.viewportSize(), height });
          await page.screenshot({ path: `${outputDir}/page.png` });
        }
        expect(faults).toEqual([]);
      });
    }
  });
}
