import { readdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, openSite, test } from './support/test';

const root = new URL('../../', import.meta.url);
const generated = (file: string) =>
  readFileSync(new URL(`projects/demo/src/generated/${file}`, root), 'utf8');
const paths = [...generated('pages.ts').matchAll(/path: '(.*?)'/g)].map(([, path]) => path);

for (const path of paths) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(`/${path} has no axe violation in ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await openSite(page, path);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    });
  }
}

test('every example is on a page', () => {
  const pages = paths.map((path) => generated(`${path || 'examples'}.html`)).join();
  const files = readdirSync(new URL('projects/demo/src/examples', root));
  expect(files.filter((file) => file.endsWith('.ts') && !pages.includes(`"${file}"`))).toEqual([]);
});
