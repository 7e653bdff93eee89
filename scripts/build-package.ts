// Builds dist/ngx-tabkit, which the root package.json ships.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile } from 'sass';

const source = 'projects/ngx-tabkit';
const dist = 'dist/ngx-tabkit';

// Output goes to stderr, so that `npm pack` prints only the tarball's name.
const run = (command: string): Buffer => execSync(command, { stdio: ['ignore', 2, 2] });

run(`ng-packagr -p ${source}/ng-package.json -c ${source}/tsconfig.lib.json`);

// A nested manifest would hide the root one's `exports` and `sideEffects` from bundlers.
for (const file of readdirSync(dist, { encoding: 'utf8', recursive: true })) {
  if (['package.json', '.npmignore'].includes(basename(file))) rmSync(join(dist, file));
}

writeFileSync(join(dist, 'theme.css'), compile(join(source, 'theme/theme.scss')).css);

const shortNames = new Map<string, string>();

/** The theme's private properties get short names, the same in every file. */
function shortenProperties(text: string): string {
  return text.replace(/--_[a-z][a-z-]*/g, (name) => {
    if (!shortNames.has(name)) shortNames.set(name, `--_${shortNames.size.toString(36)}`);
    return shortNames.get(name) as string;
  });
}

/** The minifier leaves the spaces in the values of custom properties. */
function tightenStyles(code: string): string {
  return code.replace(/styles: \["(\\.|[^"\\])*"\]/g, (css) =>
    css.replace(/([:,(]) +| +(?=\))/g, '$1'),
  );
}

/**
 * A bundler lays files out in the order of the imports. With our own entry points last, they come
 * to stand together, within gzip's reach of each other, which spares an app 0.5 kB.
 */
function importOursLast(code: string): string {
  return code.replace(/^((import|export) .* from '.*';\n)+/, (header) => {
    const isOurs = (line: string): number => +line.includes(" from 'ngx-tabkit");
    const lines = header.split(/(?<=\n)/);
    return lines.sort((a, b) => isOurs(a) - isOurs(b)).join('');
  });
}

const bundles = readdirSync(join(dist, 'fesm2022')).filter((file) => file.endsWith('.mjs'));
for (const file of ['theme.css', ...bundles.map((name) => `fesm2022/${name}`)]) {
  const text = readFileSync(join(dist, file), 'utf8');
  writeFileSync(join(dist, file), importOursLast(tightenStyles(shortenProperties(text))));
}

run('jiti scripts/build-schematics.ts');
