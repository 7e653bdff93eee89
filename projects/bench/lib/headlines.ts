// The figures that stand in the README and at the top of docs/performance.md.
import { kB, table, two } from './format';

type Sizes = Record<'bytes' | 'typicalBytes', Record<string, number>>;

const BACK = 'Going back, frozen over the fastest peer';
const RESTED = 'A first click after a rest, preloaded, over the fastest peer';
const SWITCH = "A ready-made switch over Material's";

/** What is timed, what it is compared with, and the name of that ratio. */
const RATIOS = [
  ['A ready-made switch among 10 tabs, with its animation', "Material's", SWITCH],
  [
    'The ready-made tabs, as a geometric mean of the rows',
    "Material's",
    'Ready-made over Material, geometric mean',
  ],
  [
    'The core, as such a mean',
    'The fastest peer in each row',
    'Core over the fastest peer, geometric mean',
  ],
  ['Going back to a heavy panel, with `tkTabFreeze`', 'The fastest peer', BACK],
  ['A first click after a rest, with `tkTabPreload` too', 'The fastest peer', RESTED],
  [
    'A first click with no rest',
    'The core, frozen, without preloading',
    'The same with no rest, over ours without preloading',
  ],
  [
    'Going back to a page of document tabs',
    "The router's detach and attach",
    "Back to a document, over the router's detach and attach",
  ],
  [
    'Mounting 100 ready-made groups',
    'The core, which has no styles',
    'Mounting 100 ready-made groups, over the core',
  ],
];

const KINDS = [
  [
    'Tabs that should look good at once',
    '[Ready-made tabs](docs/ready-made.md), `tk-tabs`',
    'styled',
  ],
  ['An admin app with a tab for each page', '[Document tabs](docs/documents.md)', 'documents'],
  ['Links to pages, that look like tabs', 'The [link bar](docs/nav.md), `tk-tab-nav`', 'nav'],
  [
    'Tabs in your own markup and CSS',
    'The [headless core](docs/guide.md#use-your-own-markup-headless-tabs), `tk-tab-group`',
    'core',
  ],
];

export function headlinesOf(
  { bytes, typicalBytes }: Sizes,
  ratios: Record<string, number>,
): Record<string, string> {
  const overMaterial = (ours: string, theirs: string): string =>
    `${two(bytes[ours] / bytes[theirs])} times the size of Material's in an empty app, and ` +
    `${two(typicalBytes[ours] / typicalBytes[theirs])} times in a typical one`;
  return {
    ratios: table(
      ['Time of', 'Over that of', 'Ratio'],
      RATIOS.map(([what, over, name]) => [what, over, two(ratios[name])]),
    ),
    sizes:
      `The ready-made tabs are ${overMaterial('styled', 'material')}.\n` +
      `The link bar is ${overMaterial('nav', 'material-nav')}.`,
    headline:
      `With a table of 1,000 rows, a first click after a hover takes ${two(ratios[RESTED])} of the time of the fastest of\n` +
      `four other libraries, and going back takes ${two(ratios[BACK])}. A plain switch of the ready-made tabs takes\n` +
      `${two(ratios[SWITCH])} of the time of Material's, animation included.`,
    kinds: table(
      ['You are building', 'Use', 'It adds'],
      KINDS.map(([purpose, link, page]) => [purpose, link, kB(typicalBytes[page])]),
    ),
  };
}
