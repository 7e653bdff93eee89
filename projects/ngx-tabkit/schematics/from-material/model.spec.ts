// Random components are migrated, compiled by Angular as they were and as they are, and used in the
// same way. They share one workspace, since the compiler takes long to start.
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { takeLogs } from '../../test/logs';
import { filesOf, pages } from './test/forms';
import { migrate } from './test/migrate';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 30);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);
const clicks = fc.array(fc.nat(20), { minLength: 6, maxLength: 10 });
const cases = fc
  .sample(fc.tuple(pages, clicks), { numRuns: RUNS, seed: SEED })
  .map(([page, steps], index) => ({
    name: `Page${index}`,
    files: filesOf(page, `Page${index}`),
    steps,
  }));

let folder: string;
let result: Record<string, string>;
let errors: string;

beforeAll(
  async () => {
    const files = Object.assign({}, ...cases.map((one) => one.files));
    // This also asserts that a second run changes nothing.
    result = await migrate(files);

    mkdirSync('.angular', { recursive: true });
    folder = resolve(mkdtempSync('.angular/model-'));
    for (const side of ['before', 'after']) mkdirSync(join(folder, side));
    for (const [path, content] of Object.entries<Buffer>(files)) {
      writeFileSync(join(folder, 'before', path), content);
      writeFileSync(join(folder, 'after', path), Buffer.from(result[path], 'latin1'));
    }
    const compilerOptions = { rootDir: '../..', outDir: 'out' };
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({
        extends: '../../tsconfig.json',
        compilerOptions,
        include: ['before', 'after'],
      }),
    );
    const ngc = resolve('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
    const { stdout, stderr } = spawnSync(process.execPath, [ngc, '-p', folder], {
      encoding: 'utf8',
    });
    errors = stdout + stderr;
  },
  300_000 + 1000 * RUNS,
);

afterAll(() => rmSync(folder, { recursive: true }));

const compiled = (side, name) =>
  readFileSync(join(folder, 'out', relative('.', folder), side, `${name}.js`), 'utf8');

/** Each message with its ids, without the places of its elements in the view. */
const messagesIn = (code) =>
  [...new Set(code.replace(/\$\{"[^"]*"\}/g, '').match(/\$localize\s*`[^`]*`/g))].sort();

async function use(side, name, steps) {
  const { outputText } = ts.transpileModule(compiled(side, name), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports = { Page: undefined };
  const load = (path) => jest.requireActual(path[0] === '.' ? join(folder, side, path) : path);
  const localize = (parts, ...values) =>
    String.raw({ raw: parts.map((part) => part.replace(/^:[^:]*:/, '')) }, ...values);
  new Function('exports', 'require', '$localize', outputText)(exports, load, localize);

  TestBed.resetTestingModule();
  TestBed.configureTestingModule({
    providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
  });
  const fixture = TestBed.createComponent<{ log: unknown[] }>(exports.Page);
  const all = (selector) => fixture.nativeElement.querySelectorAll(selector);
  const settle = async () => {
    for (let round = 0; round < 2; round++) {
      await new Promise((done) => setTimeout(done));
      await fixture.whenStable();
    }
    const open = all('[role="tab"][aria-selected="true"]')[0].textContent.trim();
    return { open, calls: fixture.componentInstance.log.splice(0) };
  };
  const seen = [await settle()];
  for (const step of steps) {
    const targets = all('[role="tab"], button');
    targets[step % targets.length].click();
    seen.push(await settle());
  }
  fixture.destroy();
  return seen;
}

it('moves most pages, and the result compiles under strict templates', () => {
  expect(errors).toBe('');
  expect(Number(/Migrated (\d+)/.exec(result['report'])[1])).toBeGreaterThan(RUNS / 2);
});

it.each(cases)('$name is untouched, or behaves as it did', async ({ name, files, steps }) => {
  const paths = Object.keys(files);
  if (paths.some((path) => result[path].includes('<mat-tab-group'))) {
    expect(paths.map((path) => result[path])).toEqual(
      paths.map((path) => files[path].toString('latin1')),
    );
    return;
  }
  const ids = messagesIn(compiled('before', name));
  expect(messagesIn(compiled('after', name))).toEqual(ids);
  expect(await use('after', name, steps)).toEqual(await use('before', name, steps));
  expect(takeLogs().filter((log) => !log.includes('no accessible name'))).toEqual([]);
});
