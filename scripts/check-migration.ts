// Runs the specs and the browser tests of projects/material-app before and after the real CLI has
// moved it from Material's tabs. The app borrows the benchmark's packages, which include Material.
// Usage: npm run build && npm run check:migration [-- --picture]
import { expect } from '@playwright/test';
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { drawBeforeAndAfter } from './before-and-after';
import { serve } from './serve';

const SOURCE = 'projects/material-app';
const PACKAGES = resolve('projects/bench/node_modules');
const app = mkdtempSync(join(tmpdir(), 'ngx-tabkit-migration-'));
const picture = drawBeforeAndAfter('docs/images/from-material.png');

/** Runs a script without blocking this process, which serves the app. Returns what it printed. */
function node(args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  return new Promise((done, fail) =>
    execFile(process.execPath, args, { cwd, env: { ...process.env, ...env } }, (error, out, err) =>
      error ? fail(new Error(`A step failed for ${app}:\n${out}${err}`)) : done(out + err),
    ),
  );
}

function ng(...args: string[]): Promise<string> {
  console.log(`  ng ${args.join(' ')}`);
  return node([join(PACKAGES, '@angular/cli/bin/ng.js'), ...args], app);
}

function migrate(...options: string[]): Promise<string> {
  return ng('generate', 'ngx-tabkit:from-material', ...options);
}

function createApp(): void {
  for (const name of ['angular.json', 'tsconfig.json', 'tsconfig.spec.json', 'src']) {
    cpSync(join(SOURCE, name), join(app, name), { recursive: true });
  }
  writeFileSync(join(app, 'package.json'), '{ "private": true }\n');
  mkdirSync(join(app, 'node_modules'));
  for (const name of readdirSync(PACKAGES).filter((name) => !/^(\.|ngx-tabkit$)/.test(name))) {
    symlinkSync(join(PACKAGES, name), join(app, 'node_modules', name), 'junction');
  }
}

/** Copies what the tarball holds. A link would let the package see this project's dependencies. */
function installPackage(): void {
  const { files } = JSON.parse(readFileSync('package.json', 'utf8')) as { files: string[] };
  for (const name of ['package.json', ...files]) {
    cpSync(name, join(app, 'node_modules/ngx-tabkit', name), { recursive: true });
  }
}

/** The first run records how the pages look, and the second compares. */
async function buildAndTest(stage: 'before' | 'after'): Promise<void> {
  expect(await ng('test')).toMatch(/Tests.*2 passed/);
  await ng('build');
  const server = await serve(join(app, 'dist/app/browser'));
  try {
    const args = ['node_modules/@playwright/test/cli.js', 'test', '-c', join(SOURCE, 'e2e')];
    args.push(`--update-snapshots=${stage === 'before' ? 'all' : 'none'}`);
    const printed = await node(args, '.', { APP_URL: server.url, RECORD: join(app, 'record') });
    console.log(printed.trimEnd().split('\n').at(-1));
    if (process.argv.includes('--picture')) await picture[stage](`${server.url}/account`);
  } finally {
    server.close();
  }
}

/** The text of each of the app's sources, by its path. */
function readSources(): Record<string, string> {
  const folder = join(app, 'src');
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

/** The file of each group and nav bar that is on Material. */
function usesOfMaterial(): string[] {
  return Object.entries(readSources())
    .flatMap(([path, text]) => text.match(/<mat-tab-group|mat-tab-nav-bar/g)?.map(() => path) ?? [])
    .sort();
}

console.log('On Material');
createApp();
await buildAndTest('before');

console.log('Moving');
installPackage();
const original = readSources();
const uses = usesOfMaterial();
expect(await migrate('--dry-run')).toContain(`Migrated ${uses.length - 1} of ${uses.length} `);
expect(readSources()).toEqual(original);

expect(await migrate('--path', 'src/layout')).toContain('Migrated 3 of 3 ');
expect(usesOfMaterial()).toEqual(uses.filter((path) => !path.startsWith('layout/')));

const report = await migrate();
console.log(report);
expect(report).toMatch(/Not migrated.*\s+\(focusChange\).*\s+\S*src\/stays\.ts:10/);
// The pages look the same, so no style rule needs a person.
expect(report).not.toMatch(/\.scss:\d/);
expect(usesOfMaterial()).toEqual(['stays.ts']);

const moved = readSources();
expect(await migrate()).toContain('Migrated 0 of 1 ');
expect(readSources()).toEqual(moved);

console.log('On ngx-tabkit');
await buildAndTest('after');
// After a failure the app stays, to be looked into.
rmSync(app, { recursive: true });
console.log('The app looks and behaves the same after the migration.');
