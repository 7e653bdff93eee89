import { readFileSync, writeFileSync } from 'node:fs';
import { type Bar, chart } from './chart';
import type { Counts } from './leaks';
import type { ByActionAndPage } from './measure';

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
  idle: number;
  leaks: Counts[];
  bytes: Record<string, number>;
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
const PEERS = ['material', 'aria', 'ng-bootstrap', 'spartan'];
const CORES = ['core', 'core-lazy', 'core-shared'];

const docs = (path: string): URL => new URL(`../../../docs/${path}`, import.meta.url);
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const mean = (ratios: number[]): number =>
  Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
const two = (number: number): string => number.toFixed(2);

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

function targets(results: Results, rows: Row[]): string {
  const { bytes, growth, leaks } = results;
  const line = (what: string, limit: number, value: number, digits = 2, note = ''): string[] => [
    what,
    `${limit}`,
    value.toFixed(digits) + note,
    value <= limit ? 'Yes' : '**No**',
  ];
  const worst = (what: string, limit: number, ratio: (row: Row) => number): string[] => {
    const over = rows.filter((row) => ratio(row) > limit).length;
    return line(
      what,
      limit,
      Math.max(...rows.map(ratio)),
      2,
      over ? ` (${over} of ${rows.length} rows over)` : '',
    );
  };
  const grows = (page: string, action: string): number =>
    growth[10000][action][page].median / growth[1000][action][page].median;
  const [first, last] = leaks;

  return table(
    ['What', 'At most', 'Measured', 'Met'],
    [
      ...CORES.flatMap((page) => [
        line(
          `${PAGES[page]}: time over the fastest peer, geometric mean`,
          1,
          mean(rows.map((row) => row.overFastest(page))),
        ),
        worst(`${PAGES[page]}: the same, worst row`, 1.25, (row) => row.overFastest(page)),
      ]),
      worst('Ready-made: time over Material, worst row', 0.6, (row) => row.overMaterial('styled')),
      ...['core', 'core-wrapped'].flatMap((page) =>
        ['mount', 'reverse'].map((action) =>
          line(
            `Growth from 1,000 to 10,000 tabs over the floor's: ${action}${page === 'core' ? '' : ', wrapped'}`,
            1.3,
            grows(page, action) / grows('floor', action),
          ),
        ),
      ),
      line("Core: bytes over Material's", 0.45, bytes['core'] / bytes['material'], 3),
      line(
        "Core: bytes over the lightest peer's",
        1,
        bytes['core'] / Math.min(...PEERS.map((peer) => bytes[peer])),
      ),
      line("Ready-made: bytes over Material's", 0.7, bytes['styled'] / bytes['material'], 3),
      line('DOM nodes left by 500 rounds', 0, last.nodes - first.nodes, 0),
      line('Listeners left by 500 rounds', 0, last.listeners - first.listeners, 0),
      line('Heap after 500 rounds over the heap before', 1.01, last.heap / first.heap, 3),
    ],
  );
}

/** Rewrites the marked parts of docs/performance.md and its chart, and returns the targets. */
export function writeReport(results: Results): string {
  const rows = rowsOf(results);
  const names = Object.keys(PAGES);
  const added = names.filter((name) => name !== 'floor');
  const parts: Record<string, string> = {
    targets: targets(results, rows),
    bytes: table(
      ['Page', 'Added to the floor'],
      added.map((name) => [PAGES[name], kB(results.bytes[name])]),
    ),
    times: table(
      ['Tabs, action', ...Object.values(PAGES)],
      rows.map(({ name, pages }) => [name, ...names.map((page) => cell(pages[page]))]),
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

  const page = readFileSync(docs('performance.md'), 'utf8').replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (_, name: string) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  );
  writeFileSync(docs('performance.md'), page);

  const bars = (value: (name: string) => number): Bar[] =>
    added.map((name) => ({
      label: PAGES[name],
      value: value(name),
      isOurs: !PEERS.includes(name),
    }));
  const time = (name: string): number =>
    mean(rows.map(({ pages }) => pages[name].median / pages['floor'].median));
  writeFileSync(
    docs('images/performance.svg'),
    chart([
      {
        title: "Time over the floor's, geometric mean",
        bars: bars(time),
        format: (value) => `${two(value)}×`,
      },
      {
        title: 'Gzipped bytes added to the floor',
        bars: bars((name) => results.bytes[name]),
        format: kB,
      },
    ]),
  );
  return parts['targets'];
}
