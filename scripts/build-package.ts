// Builds dist/ngx-tabkit, which the root package.json ships.
import { execSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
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

run('jiti scripts/build-schematics.ts');
