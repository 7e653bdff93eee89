// Drives the app in fixtures/documents.ts.
import type { Page } from '@playwright/test';
import { expect, expectOpen } from './test';
import { FIXTURES } from './urls';

/** Opens the app at its home tab, with the flags of a query, and then follows links to orders. */
export async function openDocuments(page: Page, ids: number[], flags = '') {
  await page.goto(`${FIXTURES}/documents${flags}`);
  await page.locator('[data-ready]').waitFor();
  for (const id of ids) await openOrder(page, id);
}

export async function openOrder(page: Page, id: number) {
  await page.getByRole('link', { name: `Open ${id}` }).click();
  await expectOpen(page, `Order ${id}`);
}

export function expectTabs(page: Page, ...titles: string[]) {
  return expect(page.getByRole('tab')).toHaveText(titles);
}

/** Runs in the page: scrolls the shown page's boxes, and writes in its frames. */
export function leaveTraces() {
  for (const state of document.querySelectorAll('[role="tabpanel"][data-selected] app-state')) {
    state.querySelector('.scroller').scrollTop = 120;
    state.querySelector('iframe').contentWindow['trace'] = 'kept';
  }
}

/** Runs in the page: the text, scroll position and frame of the shown page, then of its child route. */
export function readTraces() {
  return [...document.querySelectorAll('[role="tabpanel"][data-selected] app-state')].map(
    (state) => [
      state.querySelector('input').value,
      state.querySelector('.scroller').scrollTop,
      state.querySelector('iframe').contentWindow['trace'],
    ],
  );
}

export const TRACES = [
  ['Acme', 120, 'kept'],
  ['Urgent', 120, 'kept'],
];
