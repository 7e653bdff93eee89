import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const root = fileURLToPath(new URL('../../../', import.meta.url));

export interface BuiltPage {
  folder: string;
  code: string;
  /** The size of the scripts and styles of its first load, gzipped. */
  bytes: number;
}

/** What is used of the bundler's `stats.json`. */
interface Stats {
  outputs: Record<string, { imports: { path: string; kind: string }[] }>;
}

/** The files that a page needs before it starts, without those of its lazy routes. */
function firstLoad({ outputs }: Stats): Set<string> {
  const files = new Set(['main.js', 'styles.css']);
  for (const file of files) {
    for (const { path, kind } of outputs[file]?.imports ?? []) {
      if (kind === 'import-statement') files.add(path);
    }
  }
  return files;
}

/**
 * Builds pages for production against the built package. The workspace is made inside `home`, whose
 * `node_modules` supply Angular and any peers. `app` names the file in `src/app` that they stand in.
 */
export function buildPages(
  home: string,
  names: string[],
  app = 'empty',
): Record<string, BuiltPage> {
  const workspace = join(home, `.angular/${app}-pages`);
  const library = join(workspace, 'node_modules/ngx-tabkit');
  const write = (file: string, data: object): void =>
    writeFileSync(join(workspace, file), JSON.stringify(data));
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(library, { recursive: true });
  for (const path of ['package.json', 'dist/ngx-tabkit']) {
    cpSync(join(root, path), join(library, path), { recursive: true });
  }
  cpSync(join(root, 'projects/bench/src'), join(workspace, 'src'), { recursive: true });
  write('package.json', {});

  return Object.fromEntries(
    names.map((name): [string, BuiltPage] => {
      const browser = `src/pages/${name}.ts`;
      const compilerOptions = {
        strict: true,
        skipLibCheck: true,
        target: 'ES2022',
        module: 'preserve',
        types: [],
      };
      write('tsconfig.json', {
        compilerOptions,
        angularCompilerOptions: { strictTemplates: true },
        files: [browser],
      });
      const options = {
        browser,
        tsConfig: 'tsconfig.json',
        fileReplacements: [{ replace: 'src/app/empty.ts', with: `src/app/${app}.ts` }],
        outputPath: `dist/${name}`,
        styles: ['material', 'material-nav', 'heavy'].includes(name)
          ? ['@angular/material/prebuilt-themes/azure-blue.css']
          : [],
        optimization: {
          scripts: true,
          styles: { minify: true, inlineCritical: false },
          fonts: false,
        },
        statsJson: true,
      };
      const architect = { build: { builder: '@angular/build:application', options } };
      write('angular.json', {
        version: 1,
        cli: { analytics: false, cache: { path: '../cache', environment: 'all' } },
        projects: { page: { projectType: 'application', root: '', sourceRoot: 'src', architect } },
      });
      execSync(`"${join(home, 'node_modules/.bin/ng')}" build`, {
        cwd: workspace,
        stdio: ['ignore', 'ignore', 'pipe'],
        encoding: 'utf8',
      });

      const folder = join(workspace, 'dist', name, 'browser');
      const needed = firstLoad(JSON.parse(readFileSync(join(folder, '../stats.json'), 'utf8')));
      const files = readdirSync(folder)
        .filter((file) => needed.has(file))
        .map((file) => readFileSync(join(folder, file), 'utf8'));
      const bytes = files
        .filter(Boolean)
        .reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
      return [name, { folder, bytes, code: files.join('\n') }];
    }),
  );
}
