import { writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { sectionsOf } from '../../scripts/site/search-index';
import { searchIn, wordsOf } from '../demo/src/site/search-ranking';
import { search } from './support/site';
import { expect, openSite, test } from './support/test';

const COMMON_SEARCHES = [
  'SSR',
  'a11y',
  'CSP',
  'lazy loading',
  'CSS variables',
  'drag and drop',
  'programmatically',
  'mobile',
  'viewChild',
  'RTL',
  'animation',
  'i18n',
  'keyboard navigation',
  'dynamic tabs',
  'unsaved changes',
  'responsive',
  'default tab',
];

test('what developers search for is in the heading of the first result', async ({ page }) => {
  await openSite(page);
  const results = await search(page, 'tab');
  await expect(results).not.toHaveCount(0);

  const missed = [];
  for (const words of COMMON_SEARCHES) {
    await page.getByRole('searchbox').fill(words);
    // A result reads "Page: Heading", or only "Page" where the two are the same.
    const heading = new RegExp(`^([^:]*: .*\\b${words}|[^:]*\\b${words}[^:]*$)`, 'i');
    await expect(results.first())
      .toHaveText(heading, { timeout: 1000 })
      .catch(() => missed.push(words));
  }
  expect(missed).toEqual([]);
});

test('the search leads to a page by its title, by keyboard', async ({ page }) => {
  await openSite(page, 'accessibility');
  const title = await page.getByRole('heading', { level: 1 }).textContent();
  await openSite(page);
  const results = await search(page, title.toUpperCase());
  await expect(results.first()).toHaveAttribute('href', /^\/accessibility#/);
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeInViewport();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('typing in a reopened search replaces the old text', async ({ page }) => {
  await openSite(page);
  await search(page, 'first');
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await search(page, 'second');
  await expect(page.getByRole('searchbox')).toHaveValue('second');
});

test('a title comes before a heading, a heading before text, and a word before a part', () => {
  const section = (heading: string, text = '', isTitle = false) => ({
    path: '',
    page: '',
    fragment: '',
    heading,
    text,
    isTitle,
  });
  const best = [
    section('Tab order', '', true),
    section('A tab', 'tab tab'),
    section('Tables', 'tab tab tab'),
    section('Keys', 'One tab.'),
    section('Sizes', 'table table table'),
  ];
  const found = searchIn([section('Other'), ...best].reverse())(wordsOf('TAB'));
  expect(found).toEqual(best);
});

test('the index leaves out examples, comments and anchors, and keeps other code', () => {
  const file = test.info().outputPath('page.md');
  writeFileSync(
    file,
    [
      '# Title',
      '<!-- example: basic -->\n\n```ts\nexampleCode();\n```\n\n<!-- end -->',
      '```ts\notherCode();\n```',
      '<!-- figure: size -->\n\n12 kB\n\n<!-- end -->',
      '<!-- A note\non two lines -->',
      '<a id="old"></a>\n## Section',
    ].join('\n\n'),
  );
  expect(sectionsOf(file, '', '').map(({ heading, text }) => [heading, text])).toEqual([
    ['Title', 'otherCode(); 12 kB'],
    ['Section', ''],
  ]);
});
