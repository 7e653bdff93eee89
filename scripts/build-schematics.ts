// Builds the schematics into dist/ngx-tabkit. The parsers that they use are bundled, so that an app
// installs none of them. Angular's packages and TypeScript are the app's own.
import { buildSync } from 'esbuild';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const source = 'projects/ngx-tabkit/schematics';
const dist = 'dist/ngx-tabkit/schematics';

const { metafile } = buildSync({
  entryPoints: ['ng-add', 'from-material'].map((name) => `${source}/${name}/index.ts`),
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['typescript', '@angular/*', '@angular-devkit/*', '@schematics/*'],
  tsconfig: `${source}/tsconfig.json`,
  metafile: true,
});

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
);
const licences = [...packages].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence to pass on.`);
  return `${folder.split('/').at(-1)}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
});
writeFileSync(`${dist}/LICENSES.txt`, licences.join('\n---\n\n'));

for (const file of ['collection.json', 'ng-add/schema.json', 'from-material/schema.json']) {
  cpSync(`${source}/${file}`, `${dist}/${file}`);
}
// The CLI loads schematics with `require`.
writeFileSync(`${dist}/package.json`, '{ "type": "commonjs" }\n');
