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

// The theme's private properties get short names, the same in every file.
const shortNames = new Map<string, string>();
const bundles = readdirSync(join(dist, 'fesm2022')).filter((file) => file.endsWith('.mjs'));
for (const file of ['theme.css', ...bundles.map((name) => `fesm2022/${name}`)]) {
  const text = readFileSync(join(dist, file), 'utf8').replace(/--_[a-z][a-z-]*/g, (name) => {
    if (!shortNames.has(name)) shortNames.set(name, `--_${shortNames.size.toString(36)}`);
    return shortNames.get(name) as string;
  });
  // The minifier leaves the spaces in the values of custom properties.
  const tight = text.replace(/styles: \["(\\.|[^"\\])*"\]/g, (css) =>
    css.replace(/([:,]) /g, '$1'),
  );
  writeFileSync(join(dist, file), tight);
}

run('jiti scripts/build-schematics.ts');
