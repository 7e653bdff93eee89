// Random use of document tabs, against a model that shares no code with them.
import { fireEvent } from '@testing-library/angular';
import fc from 'fast-check';
import { HOME, life, PAGES, type Probe, renderDocuments } from '../test/render-documents';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 25);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);

const PATHS = ['/', '/about', '/orders/1', '/orders/2', '/orders/3'];
const PLACES = ['', '?q=1', '/items', '/items/5', '/notes#a'];

interface Tab {
  path: string;
  url: string;
  /** Counts its pages. Even while it has none. */
  lives: number;
  isDirty?: boolean;
  shownAt?: number;
}

class Model {
  tabs: Tab[] = [];
  current: Tab;
  refused = new Set<string>();
  agrees = true;
  private clock = 0;

  constructor(
    readonly hasHome: boolean,
    readonly maxAlive: number,
  ) {
    this.go('/', '/');
  }

  go(path: string, url: string) {
    if (this.refused.has(path) && url !== this.current.url) return false;
    const tab = this.tabs.find((one) => one.path === path) ?? { path, url, lives: 0 };
    if (!this.tabs.includes(tab)) this.tabs.push(tab);
    this.current = Object.assign(tab, { url, lives: tab.lives | 1, shownAt: ++this.clock });
    const alive = this.tabs.filter(({ lives }) => lives % 2).sort((a, b) => a.shownAt - b.shownAt);
    const spare = alive.filter((one) => one !== tab && !one.isDirty);
    spare.slice(0, Math.max(0, alive.length - this.maxAlive)).forEach((one) => one.lives++);
    return true;
  }

  close(tab: Tab) {
    const index = this.tabs.indexOf(tab);
    if (this.tabs.length === 1 || (this.hasHome && index === 0) || (tab.isDirty && !this.agrees)) {
      return;
    }
    const next = this.tabs[index + 1] ?? this.tabs[index - 1];
    if (tab !== this.current || this.go(next.path, next.url)) this.tabs.splice(index, 1);
  }

  reload(tab: Tab) {
    if ((tab.isDirty && !this.agrees) || (tab === this.current && this.refused.has(tab.path))) {
      return;
    }
    tab.isDirty = false;
    if (tab.lives % 2) tab.lives++;
    if (tab === this.current) this.go(tab.path, tab.url);
  }

  move(tab: Tab) {
    const index = this.tabs.indexOf(tab);
    if (index > +this.hasHome) this.tabs.splice(index - 1, 0, ...this.tabs.splice(index, 1));
  }
}

const TYPES = [
  'go',
  'go',
  'go',
  'race',
  'click',
  'click',
  'close',
  'reload',
  'move',
  'dirty',
  'refuse',
  'answer',
];
const step = fc.record({
  type: fc.constantFrom(...TYPES),
  n: fc.nat(59),
  place: fc.constantFrom(...PLACES),
});
const all = (selector) => Array.from(document.querySelectorAll<HTMLElement>(selector));

async function run(hasHome: boolean, maxAlive: number, steps) {
  const model = new Model(hasHome, maxAlive);
  const canActivate = [
    async ({ url }) => !model.refused.has('/' + url.map(({ path }) => path).join('/')),
  ];
  const pages = PAGES.map((route) => ({
    ...route,
    canActivate,
    runGuardsAndResolvers: 'always' as const,
  }));
  const options = { home: hasHome ? HOME : undefined, maxAlive, confirmClose: () => model.agrees };
  const { act, documents, errors, go, router, url } = await renderDocuments({ pages, options });
  /** The page of each tab and count of lives. It must stay the same instance. */
  const instances = new Map<Tab, [number, Probe]>();

  for (const { type, n, place } of steps) {
    const path = PATHS[n % PATHS.length];
    const to = path + (path.startsWith('/orders') || place.startsWith('?') ? place : '');
    const index = n % model.tabs.length;
    const [tab, page, trigger] = [
      model.tabs[index],
      documents.all()[index],
      all('[role="tab"]')[index],
    ];
    if (type === 'go') await go(to);
    // The second navigation takes the first one's place.
    if (type === 'race') {
      await act(() => [router.navigateByUrl('/orders/9'), router.navigateByUrl(to)]);
    }
    if ((type === 'go' || type === 'race') && to !== model.current.url) model.go(path, to);
    if (type === 'click') {
      await act(
        () => (fireEvent.click(trigger), tab !== model.current && model.go(tab.path, tab.url)),
      );
    }
    if (type === 'close') await act(() => (page.close(), model.close(tab)));
    if (type === 'reload') await act(() => (page.reload(), model.reload(tab)));
    if (type === 'move') {
      await act(
        () => (
          trigger.focus(),
          fireEvent.keyDown(trigger, { key: 'ArrowLeft', shiftKey: true }),
          model.move(tab)
        ),
      );
    }
    if (type === 'dirty' && tab.lives % 2) {
      await act(() => page.dirty.set((tab.isDirty = !tab.isDirty)));
    }
    if (type === 'refuse' && !model.refused.delete(path)) model.refused.add(path);
    if (type === 'answer') model.agrees = !model.agrees;

    const segments = model.current.url
      .split(/[?#]/)[0]
      .slice(model.current.path.length)
      .split('/')
      .slice(1);
    const tops = [...life.alive].filter(({ name }) => PATHS.includes(name));
    expect({
      url: url(),
      tabs: documents.all().map((one) => one.url()),
      selected: all('[role="tab"]').map(
        (one) => one.ariaSelected ?? one.getAttribute('aria-selected'),
      ),
      shown: all('tk-tab:not([hidden]) h2').map(({ textContent }) => textContent),
      alive: tops.map(({ name }) => name).sort(),
      errors,
    }).toEqual({
      url: model.current.url,
      tabs: model.tabs.map((one) => one.url),
      selected: model.tabs.map((one) => `${one === model.current}`),
      shown: [
        model.current.path,
        ...segments.map((_, at) => [model.current.path, ...segments.slice(0, at + 1)].join('/')),
      ],
      alive: model.tabs
        .filter(({ lives }) => lives % 2)
        .map((one) => one.path)
        .sort(),
      errors: [],
    });
    for (const one of model.tabs.filter(({ lives }) => lives % 2)) {
      const now = tops.find(({ name }) => name === one.path);
      const [lives, before] = instances.get(one) ?? [];
      expect(now === before).toBe(lives === one.lives);
      instances.set(one, [one.lives, now]);
    }
  }

  await go('/login');
  const count = (sign) => life.log.filter((entry) => entry.startsWith(sign)).length;
  expect([[...life.alive].map(({ name }) => name), count('+') - count('-')]).toEqual([
    ['/login'],
    1,
  ]);
}

it(
  'keeps the URL, the selected tab and the page in agreement, and makes and destroys each page once',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.boolean(),
        fc.constantFrom(1, 3, 20),
        fc.array(step, { minLength: 10, maxLength: 25 }),
        run,
      ),
      {
        numRuns: RUNS,
        seed: SEED,
        endOnFailure: RUNS <= 25,
      },
    ),
  10_000 * RUNS,
);
