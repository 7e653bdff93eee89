import { writeFileSync } from 'node:fs';
import { type Bar, chart } from './chart';
import { kB, table, two } from './format';
import { headlinesOf } from './headlines';
import { HEAVY_PAGES } from './heavy';
import type { Counts } from './leaks';
import type { ByActionAndPage } from './measure';
import type { Work } from './work';

/** In milliseconds. The spread is the range between the quartiles. */
export interface Timing {
  median: number;
  spread: number;
}

/** What results.json holds. */
export interface Results {
  /** By the name of a case. */
  times: Record<string, ByActionAndPage<Timing>>;
  /** By the number of tabs. */
  growth: Record<string, ByActionAndPage<Timing>>;
  heavy: ByActionAndPage<Timing>;
  items: ByActionAndPage<Timing>;
  documents: ByActionAndPage<Timing>;
  /** Layouts. */
  motion: { slide: number; swipe: number };
  idle: number;
  leaks: Counts[];
  /** Seconds, by the number of components. */
  migration: Record<string, number>;
  /** By page. */
  work: Record<string, Work>;
  bytes: Record<string, number>;
  typicalBytes: Record<string, number>;
  versions: string[];
  machine: string;
}

interface Row {
  name: string;
  pages: Record<string, Timing>;
  overFastest(page: string): number;
  overMaterial(page: string): number;
}

export const PAGES: Record<string, string> = {
  floor: 'Floor',
  core: 'Core',
  'core-lazy': 'Core, lazy',
  'core-shared': 'Core, shared',
  styled: 'Ready-made',
  material: 'Material',
  aria: 'Aria',
  'ng-bootstrap': 'ng-bootstrap',
  spartan: 'spartan',
};
/** The pages whose bytes are given. */
export const WEIGHED: Record<string, string> = {
  core: 'Core',
  'core-module': 'Core, as `TabsModule`',
  styled: 'Ready-made',
  moving: 'Ready-made, with preloading, the same height, slide and swipe',
  documents: 'Document tabs',
  material: 'Material',
  nav: 'Link bar',
  'nav-routes': 'Link bar, and a lazy route',
  'nav-lazy': 'The same, with `tk-tabs` on that route',
  'material-nav': "Material's link bar",
  aria: 'Aria',
  'ng-bootstrap': 'ng-bootstrap',
  spartan: 'spartan',
};
const PEERS = ['material', 'aria', 'ng-bootstrap', 'spartan'];

const mean = (ratios: number[]): number =>
  Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);

function cell({ median, spread }: Timing): string {
  const digits = median < 100 ? 1 : 0;
  return `${median.toFixed(digits)} (${spread.toFixed(digits)})`;
}

function rowsOf({ times }: Results): Row[] {
  return Object.entries(times).flatMap(([size, actions]) =>
    Object.entries(actions).map(([action, pages]): Row => {
      const fastest = Math.min(...PEERS.map((peer) => pages[peer].median));
      return {
        name: `${size}, ${action}`,
        pages,
        overFastest: (page) => pages[page].median / fastest,
        overMaterial: (page) => pages[page].median / pages['material'].median,
      };
    }),
  );
}

const HEAVY_ROWS: Record<string, string> = {
  first: 'The first click on a tab',
  rested: 'The same, after the pointer has rested on it',
  back: 'Going back to a panel',
  short: 'The same, from a short tab',
  shortFill: 'From a short tab, in panels that scroll (`fill`)',
  stale: 'Going back after the data has changed',
  update: 'An update of the data',
  check1: 'Change detection with zone.js, after one panel was selected',
  check5: 'The same, with five',
};

/** The ratios to watch while tuning. */
export function ratiosOf(results: Results): Record<string, number> {
  const rows = rowsOf(results);
  const { times, heavy, bytes, typicalBytes } = results;
  const over = (pages: Record<string, Timing>, other: string): number =>
    pages['styled'].median / pages[other].median;
  const frozen = (action: string): number => heavy[action]['freeze'].median;
  const fastest = (action: string): number =>
    Math.min(...PEERS.map((peer) => heavy[action][peer].median));
  const back = results.documents['back'];
  const { plain, values } = results.items['relabel'];
  return {
    'Going back, frozen over the fastest peer': frozen('back') / fastest('back'),
    'The same, from a short tab': frozen('short') / fastest('short'),
    'The same, ready-made with fill': heavy['shortFill']['styled'].median / fastest('shortFill'),
    "Back to a document, over the router's detach and attach":
      back['two'].median / back['plain'].median,
    'The same among 20 pages, over 2': back['twenty'].median / back['two'].median,
    'A first click after a rest, preloaded, over the fastest peer':
      heavy['rested']['preload'].median / fastest('rested'),
    'The same with no rest, over ours without preloading':
      heavy['first']['preload'].median / frozen('first'),
    'Relabelling 3,000 items without values, over with': plain.median / values.median,
    'A zone.js check, five frozen panels over one': frozen('check5') / frozen('check1'),
    'An update, frozen over not': frozen('update') / heavy['update']['core'].median,
    'Core over the fastest peer, geometric mean': mean(rows.map((row) => row.overFastest('core'))),
    'The same, worst row': Math.max(...rows.map((row) => row.overFastest('core'))),
    'Ready-made over Material, geometric mean': mean(rows.map((row) => row.overMaterial('styled'))),
    "A ready-made switch over Material's": over(times['10']['switch'], 'material'),
    'Mounting 100 ready-made groups, over the core': over(times['100 × 5']['mount'], 'core'),
    'Migrating 500 components, over 50': results.migration[500] / results.migration[50],
    "Core's bytes over Material's, empty app": bytes['core'] / bytes['material'],
    'The same, ready-made': bytes['styled'] / bytes['material'],
    "Core's bytes over Material's, typical app": typicalBytes['core'] / typicalBytes['material'],
    'The same, ready-made, typical app': typicalBytes['styled'] / typicalBytes['material'],
  };
}

/** The Markdown of each block of figures in the docs and the README, by its name. */
export function figuresOf(results: Results): Record<string, string> {
  const rows = rowsOf(results);
  const names = Object.keys(PAGES);
  return {
    ...headlinesOf(results, ratiosOf(results)),
    heavy: table(
      ['Action', ...Object.values(HEAVY_PAGES)],
      Object.entries(HEAVY_ROWS).map(([action, name]) => [
        name,
        ...Object.keys(HEAVY_PAGES).map((page) =>
          results.heavy[action][page] ? cell(results.heavy[action][page]) : '',
        ),
      ]),
    ),
    documents: table(
      ["The router's detach and attach", 'Document tabs, 2 pages', 'Document tabs, 20 pages'],
      [['plain', 'two', 'twenty'].map((name) => cell(results.documents['back'][name]))],
    ),
    items: table(
      ['With values', 'Without'],
      [['values', 'plain'].map((name) => cell(results.items['relabel'][name]))],
    ),
    motion: `A slide takes ${results.motion.slide} layouts. While a finger moves, once the next panel has appeared, there are ${results.motion.swipe}.`,
    bytes: table(
      ['Page', 'In an empty app', 'In a typical app'],
      Object.entries(WEIGHED).map(([name, label]) => [
        label,
        kB(results.bytes[name]),
        kB(results.typicalBytes[name]),
      ]),
    ),
    times: table(
      ['Tabs, action', ...Object.values(PAGES)],
      rows.map(({ name, pages }) => [name, ...names.map((page) => cell(pages[page]))]),
    ),
    work: table(
      ['Page', 'Layouts in a switch', 'Listeners for each group'],
      Object.entries(results.work).map(([page, { layouts, listeners }]) => [
        PAGES[page],
        `${layouts}`,
        `${listeners}`,
      ]),
    ),
    migration: table(
      ['Components', 'Seconds'],
      Object.entries(results.migration).map(([count, seconds]) => [count, seconds.toFixed(1)]),
    ),
    growth: table(
      ['Tabs, action', 'Floor', 'Core', 'Core, wrapped'],
      ['mount', 'reverse'].flatMap((action) =>
        Object.entries(results.growth).map(([count, actions]) => [
          `${(+count).toLocaleString('en')}, ${action}`,
          ...['floor', 'core', 'core-wrapped'].map((page) => cell(actions[action][page])),
        ]),
      ),
    ),
    setup: `${results.versions.join(', ')}, without a GPU, on ${results.machine}. An action that does nothing measures ${results.idle} ms.`,
  };
}

export function drawChart(results: Results): void {
  const rows = rowsOf(results);
  const added = Object.keys(PAGES).filter((name) => name !== 'floor');
  const bars = (value: (name: string) => number): Bar[] =>
    added.map((name) => ({
      label: PAGES[name],
      value: value(name),
      isOurs: !PEERS.includes(name),
    }));
  const time = (name: string): number =>
    mean(rows.map(({ pages }) => pages[name].median / pages['floor'].median));
  writeFileSync(
    new URL('../../../docs/images/performance.svg', import.meta.url),
    chart([
      {
        title: "Time over the floor's, geometric mean",
        bars: bars(time),
        format: (value) => `${two(value)}×`,
      },
      {
        title: 'Gzipped bytes added to an empty app',
        bars: bars((name) => results.bytes[name]),
        format: kB,
      },
    ]),
  );
}
