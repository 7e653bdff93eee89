import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { FIXTURES, SITE } from './urls';

export { expect };

export const test = base.extend<{ logs: string[] }>({
  /** Any test fails on a console error or warning that it does not take out of this list. */
  logs: [
    async ({ page }, use) => {
      const logs: string[] = [];
      page.on('pageerror', (error) => logs.push(error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) logs.push(message.text());
      });
      await use(logs);
      expect(logs).toEqual([]);
    },
    { auto: true },
  ],
});

export const tab = (scope: Page | Locator, name: string) =>
  scope.getByRole('tab', { name, exact: true });

export async function expectOpen(scope: Page | Locator, name: string) {
  await expect(tab(scope, name)).toHaveAttribute('aria-selected', 'true');
  await expect(scope.getByRole('tabpanel', { name, exact: true })).toBeVisible();
}

export async function openSite(page: Page, path = '') {
  await page.goto(`${SITE}/${path}`);
  await page.locator('[data-ready]').waitFor();
}

/** Opens a page of the site, and returns one of its live examples. */
export async function openExample(page: Page, name: string, path = '') {
  await openSite(page, path);
  return page.locator(`[data-example="${name}"] .preview`);
}

/** Compiles a template in the browser, in a development build, with the given plain fields. */
export async function mount(page: Page, template: string, fields = {}, url = '') {
  await page.goto(`${FIXTURES}/sandbox${url}`);
  await page.waitForFunction(() => 'sandbox' in window);
  await page.evaluate(([t, f]) => window['sandbox'].mount(t, f), [template, fields]);
  await nextFrames(page);
  return {
    update: async (changes: object) => {
      await page.evaluate((c) => window['sandbox'].update(c), changes);
      await nextFrames(page);
    },
    read: (field: string) => page.evaluate((name) => window['sandbox'].read(name), field),
  };
}

export function nextFrames(page: Page) {
  return page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

/** A group of the tabs in `names`, between two buttons. */
export function animals({ group = '', list = '', trigger = '', panel = '', body = '' } = {}) {
  return `<button>Before</button>
    <tk-tab-group #group="tkTabGroup" ${group}>
      <div tkTabList aria-label="Animals" ${list}>
        @for (name of names; track name) {
          <button tkTabTrigger [value]="name" [attr.data-name]="name" ${trigger}>{{ name }}</button>
        }
      </div>
      @for (name of names; track name) {
        <div tkTabPanel [value]="name" ${panel}>About {{ name }} ${body}</div>
      }
    </tk-tab-group>
    <button>After</button>`;
}

export const names = ['Cats', 'Dogs', 'Cows'];
