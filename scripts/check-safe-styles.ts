// Compares, in Chromium, every declaration that the migration carries without a word: on each of
// Material's boxes, in a group and in a link bar, from a global sheet and from a component's.
// Usage: npm run build && npx jiti scripts/check-safe-styles.ts [box…]
import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumPath } from './browsers';
import { buildApp } from './safe-styles/app';
import { silentCases, untriedEntries } from './safe-styles/cases';
import { compare } from './safe-styles/compare';
import { serve } from './serve';

const all = silentCases();
const boxes = process.argv.slice(2);
const cases = all.filter(({ layer }) => boxes.length === 0 || boxes.includes(layer));
const faults = new Map(untriedEntries(all).map((entry) => [entry, ['no case tries it']]));

const folder = mkdtempSync(join(tmpdir(), 'ngx-tabkit-styles-'));
await buildApp(folder, cases);
const server = await serve(folder);
const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu'] });
try {
  for (const kind of ['group', 'nav'] as const) {
    const own = cases.filter((one) => one.kind === kind);
    for (const [{ id, layer, style, form }, how] of await compare(browser, server.url, kind, own)) {
      const key = `${layer} { ${style} }`;
      faults.set(key, [...(faults.get(key) ?? []), `${kind} ${form} (.${id}): ${how}`]);
    }
  }
} finally {
  await browser.close();
  server.close();
}

if (faults.size > 0) {
  for (const [what, hows] of faults) console.error(`${what}  ${hows.join(', ')}`);
  console.error(
    `These are on the safe list, and are not shown to be safe. The pages are in ${folder}.`,
  );
  process.exit(1);
}
rmSync(folder, { recursive: true });
console.log(`All ${cases.length} rules that are carried in silence look the same afterwards.`);
