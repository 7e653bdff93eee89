// The command runs as a process of its own, in a workspace on disk that has a real Prettier above it.
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { component, DEFAULTS, group } from '../test/migrate';

const SCHEMATICS = 'projects/ngx-tabkit/schematics';
const NG = [resolve('node_modules/@angular/cli/bin/ng.js'), 'g', 'ngx-tabkit:from-material'];
/** Nx runs the devkit's workflow with an `angular.json` of its own making, and formats nothing afterwards. */
const WORKFLOW = [
  '-e',
  `const { NodeWorkflow } = require('@angular-devkit/schematics/tools');
  const { NodeJsSyncHost } = require('@angular-devkit/core/node');
  const { normalize, virtualFs } = require('@angular-devkit/core');
  class Host extends NodeJsSyncHost {
    read = (path) => path.endsWith('/angular.json') ? require('rxjs').of(Buffer.from('{}')) : super.read(path);
  }
  const host = new virtualFs.ScopedHost(new Host(), normalize(process.cwd()));
  new NodeWorkflow(host, { resolvePaths: [process.cwd()] })
    .execute({ collection: 'ngx-tabkit', schematic: 'from-material', options: {} }).subscribe();`,
];

const page = (name, more = '') => component('', undefined, `templateUrl: './${name}.html'${more}`);
const latin = (text) => Buffer.from(text, 'latin1');
const UNTIDY = `<p   class="a">Caf\xe9</p>${group()}`;
const SHEET = "@use 'size';\nmat-tab-group {top: - size.$gap}";
const FILES = {
  'package.json': '{}',
  'angular.json': '{ "version": 1, "cli": { "analytics": false }, "projects": {} }',
  '.prettierrc': '{ "singleQuote": true, "printWidth": 60 }',
  '.prettierignore': 'ignored.html',
  'tidy.html': group(),
  'tidy.ts': page('tidy'),
  'untidy.html': UNTIDY,
  'untidy.ts': page('untidy', ", styleUrl: './untidy.scss'"),
  'untidy.scss': SHEET,
  '_size.scss': '$gap: 1px;',
  'latin.html': latin(UNTIDY),
  'latin.ts': page('latin'),
  'ignored.html': '<mat-tab-group><mat-tab /></mat-tab-group>\n',
  'ignored.ts': page('ignored'),
};

let root: string;
const read = (name, encoding: BufferEncoding = 'utf8') => readFileSync(join(root, name), encoding);
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
const prettier = (...args) => node(resolve('node_modules/prettier/bin/prettier.cjs'), ...args);

beforeEach(() => {
  mkdirSync('.angular', { recursive: true });
  root = resolve(mkdtempSync('.angular/prettier-'));
  const library = join(root, 'node_modules/ngx-tabkit');
  buildSync({
    entryPoints: [`${SCHEMATICS}/from-material/index.ts`],
    outdir: join(library, 'from-material'),
    bundle: true,
    platform: 'node',
    packages: 'external',
    tsconfig: `${SCHEMATICS}/tsconfig.json`,
  });
  for (const file of ['collection.json', 'from-material/schema.json']) {
    cpSync(join(SCHEMATICS, file), join(library, file));
  }
  writeFileSync(join(library, 'package.json'), '{ "schematics": "./collection.json" }');
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(root, name), content);
  prettier('--write', 'tidy.html', 'tidy.ts');
});

afterEach(() => rmSync(root, { recursive: true }));

it.each([
  ["Angular's CLI", NG],
  ['a runner that does not format', WORKFLOW],
])(
  'under %s, formats the files that were formatted, and no other',
  (_, command) => {
    node(...command);

    expect(read('tidy.html')).toContain('<tk-tabs\n');
    expect(prettier('--check', 'tidy.html', 'tidy.ts')).toContain('All matched files');
    const edited = UNTIDY.replace('<mat-tab-group', `<tk-tabs${DEFAULTS}`)
      .replace('mat-tab-group', 'tk-tabs')
      .replaceAll('mat-tab', 'tk-tab');
    expect([read('untidy.html'), read('latin.html', 'latin1')]).toEqual([edited, edited]);
    expect(read('untidy.scss')).toBe(SHEET.replace('mat-tab-group', 'tk-tabs'));
    expect(read('ignored.html')).toBe(`<tk-tabs${DEFAULTS}><tk-tab /></tk-tabs>\n`);
  },
  90_000,
);

it('writes nothing in a dry run', () => {
  const before = [read('tidy.html'), read('untidy.html')];
  expect(node(...NG, '--dry-run')).toContain('Migrated 4 of 4');
  expect([read('tidy.html'), read('untidy.html')]).toEqual(before);
}, 90_000);
