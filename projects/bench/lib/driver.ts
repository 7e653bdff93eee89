import type { Browser, CDPSession, Page } from '@playwright/test';
import { serve } from '../../../scripts/serve';
import type { groups as harnessGroups } from '../src/harness';
import type { BuiltPage } from './build';
import { labelAt } from './labels';

export type Action =
  | 'clear'
  | 'mount'
  | 'nothing'
  | 'aim'
  | 'switch'
  | 'append'
  | 'reverse'
  | 'update'
  | 'check'
  | 'visit'
  | 'hover';

/** What a page shows: its tabs, and the headings of its open panels. */
export interface Description {
  count: number;
  first?: string;
  last?: string;
  selected?: string;
  shown: string[];
}

interface Bench {
  /** Resolves when the action has been painted, and its animations have ended. */
  run(action: Action, ...args: number[]): Promise<void>;
  describe(): Description;
}

export interface Driver {
  page: Page;
  session: CDPSession;
  run: Bench['run'];
  /** The milliseconds of CPU that the page's main thread spends on an action. */
  time(action: Action, ...args: number[]): Promise<number>;
  describe(): Promise<Description>;
  metrics(): Promise<Record<string, number>>;
  collectGarbage(): Promise<unknown>;
  close(): Promise<void>;
}

// These exist only in the page.
declare global {
  var groups: typeof harnessGroups;
  var bench: Bench;
  var routed: { go(url: string): Promise<boolean>; close(): Promise<boolean> | undefined };
  var heavy: { update(): void; check(): void };
}

/** Runs in the page. The actions are the same for every library: data, and a click. */
function installActions(label: (index: number) => string): void {
  const frame = (): Promise<void> =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const tabs = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[role="tab"]')];
  const change = (edit: (list: readonly string[]) => string[]): void =>
    groups.update((all) => all.map(edit));
  const names = (count: number): string[] => Array.from({ length: count }, (_, at) => label(at));
  let target: HTMLElement;

  const actions: Record<Action, (...args: number[]) => void> = {
    clear: () => groups.set([]),
    mount: (count, groupCount) =>
      groups.set(Array.from({ length: groupCount }, () => names(count))),
    nothing: () => undefined,
    aim: (index = 2) => (target = tabs()[index]),
    hover: () =>
      target.dispatchEvent(
        new PointerEvent('pointerover', { bubbles: true, pointerType: 'mouse' }),
      ),
    // Every step of a real click, since the libraries listen for different ones.
    switch() {
      const fire = (type: string): boolean =>
        target.dispatchEvent(
          new PointerEvent(type, { bubbles: true, cancelable: true, detail: 1, buttons: 1 }),
        );
      ['pointerover', 'pointerdown', 'mousedown'].forEach(fire);
      target.focus({ preventScroll: true });
      ['pointerup', 'mouseup', 'click'].forEach(fire);
    },
    append: () => change((list) => [...list, 'Tab new']),
    reverse: () => change((list) => [...list].reverse()),
    visit: (index) => void routed.go(`/table/Page ${index}`),
    update: () => heavy.update(),
    check: (count) => Array.from({ length: count }, heavy.check),
  };

  window.bench = {
    async run(action, ...args) {
      actions[action](...args);
      await frame();
      await frame();
      // One animation may start another, and the end of the last may still cause work.
      for (let running; (running = document.getAnimations()).length > 0; await frame()) {
        await Promise.allSettled(running.map(({ finished }) => finished));
        await frame();
      }
      await frame();
    },
    describe() {
      const labels = tabs().map((tab) => tab.textContent.trim());
      const shown = [...document.querySelectorAll('h3')].filter((heading) =>
        heading.checkVisibility({ visibilityProperty: true }),
      );
      const selected = document.querySelector('[role="tab"][aria-selected="true"]');
      return {
        count: labels.length,
        first: labels[0],
        last: labels.at(-1),
        selected: selected?.textContent.trim(),
        shown: shown.map((heading) => heading.textContent),
      };
    },
  };
}

/** Opens a built page in a browser context of its own. */
export async function openPage(browser: Browser, folder: string, query = ''): Promise<Driver> {
  const server = await serve(folder);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.url + query);
  await page.waitForFunction('window.groups');
  await page.evaluate(`(${installActions})(${labelAt})`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const evaluate = async <Result>(expression: string): Promise<Result> => {
    const reply = await session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (reply.exceptionDetails || errors.length) {
      throw new Error(errors[0] ?? reply.exceptionDetails?.exception?.description);
    }
    return reply.result.value;
  };
  const metrics: Driver['metrics'] = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [
        name,
        value,
      ]),
    );
  const run: Driver['run'] = (...args) => evaluate(`bench.run(...${JSON.stringify(args)})`);

  return {
    page,
    session,
    run,
    metrics,
    describe: () => evaluate('bench.describe()'),
    collectGarbage: () => session.send('HeapProfiler.collectGarbage'),
    async time(...args) {
      const before = await metrics();
      await run(...args);
      return ((await metrics())['TaskDuration'] - before['TaskDuration']) * 1000;
    },
    close: () => page.close().finally(server.close),
  };
}

/** Keeps several built pages open while `use` runs. */
export async function withPages<Result>(
  browser: Browser,
  pages: Record<string, BuiltPage>,
  use: (drivers: Record<string, Driver>) => Promise<Result>,
): Promise<Result> {
  const drivers: Record<string, Driver> = {};
  try {
    for (const [name, { folder }] of Object.entries(pages)) {
      drivers[name] = await openPage(browser, folder);
    }
    return await use(drivers);
  } finally {
    for (const driver of Object.values(drivers)) await driver.close();
  }
}
