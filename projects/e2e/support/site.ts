// What the generated pages hold, so that tests of the site need not repeat the words of the docs.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

export const root = new URL('../../../', import.meta.url);
export const generated = (file: string) =>
  readFileSync(new URL(`projects/demo/src/generated/${file}`, root), 'utf8');
export const html = (path: string) => generated(`${path || 'examples'}.html`);
export const paths = [...generated('pages.ts').matchAll(/path: '(.*?)'/g)].map(([, path]) => path);

export const pathOfExample = (name: string) =>
  paths.find((path) => html(path).includes(`data-example="${name}"`));

export const sectionIds = (path: string) =>
  [...html(path).matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id);

export const byId = (page: Page, id: string) => page.locator(`[id="${id}"]`);

export async function search(page: Page, text: string) {
  await page.getByRole('button', { name: 'Search' }).press('Enter');
  await page.keyboard.type(text);
  return page.getByRole('dialog').getByRole('link');
}
