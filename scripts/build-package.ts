// Builds dist/ngx-tabkit, which the root package.json ships.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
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

run(`tsc -p ${source}/schematics`);
for (const file of ['collection.json', 'ng-add/schema.json', 'from-material/schema.json']) {
  cpSync(`${source}/schematics/${file}`, `${dist}/schematics/${file}`);
}
// The CLI loads schematics with `require`.
writeFileSync(`${dist}/schematics/package.json`, '{ "type": "commonjs" }\n');
