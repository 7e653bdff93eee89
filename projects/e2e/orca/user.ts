import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { chromiumPath } from '../../../scripts/browsers';
import { test as base, expect } from '../support/test';
import { FIXTURES } from '../support/urls';
import { currentDesktop } from './desktop';

export const PATIENCE = { timeout: 45_000, intervals: [100] };

/** Someone who presses real keys, and listens to Orca. */
class User {
  private readonly desktop = currentDesktop();
  /** Where in Orca's log the story, and its latest step, begin. */
  private storyStart = this.logEnd();
  private stepStart = this.storyStart;

  constructor(private readonly page: Page) {}

  /** Mounts a template between the buttons "Before" and "After", and starts on the first. */
  async open(template: string, fields = {}) {
    // The outer buttons keep a Tab in the page.
    await this.mount(
      `<p><button id="Top">Top</button></p><p><button id="Before">Before</button></p>
      ${template}
      <p><button>After</button></p><p><button>Bottom</button></p>`,
      fields,
    );
    await this.meet();
  }

  /** Opens a page of the fixtures that has the buttons "Top" and "Before", and starts on the second. */
  async visit(path: string) {
    const { page } = this;
    await page.goto(`${FIXTURES}/${path}`);
    await expect
      .poll(() => page.evaluate(() => 'ready' in document.body.dataset), PATIENCE)
      .toBe(true);
    await this.meet();
  }

  /** Waits until Orca has caught up with the page, and starts on "Before". */
  async meet() {
    const title = `Story ${randomInt(1e9)}`;
    await this.page.evaluate((text) => (document.title = text), title);
    // Orca misses what happens before it has met the page.
    await expect(async () => {
      // There is no window manager to do it.
      this.xdotool('search', '--sync', '--onlyvisible', '--name', title, 'windowfocus', '--sync');
      for (const name of ['Top', 'Before']) {
        this.stepStart = this.logEnd();
        await this.page.evaluate((id) => document.getElementById(id)?.focus(), name);
        await expect
          .poll(() => this.heard(), { ...PATIENCE, timeout: 5000 })
          .toContain(`${name} push button`);
      }
    }).toPass({ timeout: 90_000 });
    this.storyStart = this.stepStart = this.logEnd();
  }

  /** Presses a key, by its name in X, and waits for each phrase. */
  async press(key: string, ...phrases: string[]) {
    this.stepStart = this.logEnd();
    this.xdotool('key', key);
    await this.hear(...phrases);
  }

  /** Waits until each phrase has been said since the last key. */
  async hear(...phrases: string[]) {
    for (const phrase of phrases) await expect.poll(() => this.heard(), PATIENCE).toContain(phrase);
  }

  /** All that was said in the story so far. */
  transcript() {
    return this.speech(this.storyStart).join(' ');
  }

  timesHeard(phrase: string) {
    return this.transcript().split(phrase).length - 1;
  }

  speech(from = this.storyStart) {
    const log = readFileSync(this.desktop.log).subarray(from).toString();
    return [...log.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?\{/g)].map(([, text]) =>
      text.trim(),
    );
  }

  /**
   * A locator or `waitForFunction` puts a click listener of Playwright's on the window, and Orca
   * then calls every panel "clickable". So stories touch the page only through `evaluate`.
   */
  private async mount(template: string, fields: object) {
    const { page } = this;
    await page.goto(`${FIXTURES}/sandbox`);
    await expect.poll(() => page.evaluate(() => 'sandbox' in window), PATIENCE).toBe(true);
    await page.evaluate(([t, f]) => window['sandbox'].mount(t, f), [template, fields]);
  }

  private heard() {
    return this.speech(this.stepStart).join(' ');
  }

  private logEnd() {
    return statSync(this.desktop.log).size;
  }

  private xdotool(...args: string[]) {
    execFileSync('xdotool', args, { env: this.desktop.env, timeout: PATIENCE.timeout });
  }
}

export const test = base.extend<{ user: User }, { onlyPage: Page }>({
  // Among several windows Orca loses track of the active page, and an address bar takes the keys.
  onlyPage: [
    async ({ playwright }, use) => {
      const context = await playwright.chromium.launchPersistentContext('', {
        executablePath: chromiumPath,
        headless: false,
        viewport: null,
        env: currentDesktop().env,
        args: ['--disable-gpu', '--force-renderer-accessibility', `--app=${FIXTURES}/sandbox`],
      });
      await use(context.pages()[0]);
      await context.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  page: ({ onlyPage }, use) => use(onlyPage),
  user: async ({ page }, use) => {
    const user = new User(page);
    await use(user);
    const { status } = test.info();
    if (status !== 'passed' || process.env['TRANSCRIPT']) console.log(user.speech().join(' | '));
  },
});
