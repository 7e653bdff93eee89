// Turns the README and docs/*.md into the site's pages, so that the docs have one source.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readmeSnippets } from '../readme';
import { renderPage } from './markdown';
import { groups, movedPages, nameOf, pages, pathOf } from './pages';
import { sectionsOf } from './search-index';
import { tailwindStyles } from './tailwind';

const out = 'projects/demo/src/generated';

rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });

for (const { file } of pages) {
  const { html, examples } = renderPage(file, pathOf);
  const imports = [
    ...(html.includes('routerLink="/') ? [['RouterLink', '@angular/router']] : []),
    ...(html.includes('<app-code-block') ? [['CodeBlock', '../site/code-block']] : []),
    ...examples.map(({ className, path }) => [className, `../${path}`]),
  ];
  const routed = examples.find(({ hasRoutes }) => hasRoutes);
  const providers = routed?.hasProviders ? ', providers' : '';

  writeFileSync(`${out}/${nameOf(file)}.html`, html);
  writeFileSync(
    `${out}/${nameOf(file)}.ts`,
    `import { Component } from '@angular/core';
${imports.map(([name, from]) => `import { ${name} } from '${from}';`).join('\n')}
${routed ? `import { routes as children${providers} } from '../${routed.path}';` : ''}

@Component({
  selector: 'app-${nameOf(file)}-page',
  imports: [${imports.map(([name]) => name)}],
  templateUrl: './${nameOf(file)}.html',
})
class Page {}

export default [{ path: '', component: Page${routed ? ', children' : ''}${providers} }];
`,
  );
}

writeFileSync(`${out}/tailwind.css`, await tailwindStyles());

const sections = pages.flatMap(({ file, label }) => sectionsOf(file, pathOf(file), label));
writeFileSync(`${out}/sections.ts`, `export const SECTIONS = ${JSON.stringify(sections)};\n`);

// The playground offers the documented properties, but for the menu's, which it does not show.
const rows = readFileSync('docs/theming.md', 'utf8').matchAll(
  /^\| `(--tk-(?!menu)[\w-]+)` +\| (.+?) +\|/gm,
);
const properties = [...rows].map(([, name, sets]) => ({ name, sets }));
writeFileSync(`${out}/properties.ts`, `export const PROPERTIES = ${JSON.stringify(properties)};\n`);

// No page imports these. They are here for the compiler to check.
readmeSnippets('ts').forEach((code, index) => writeFileSync(`${out}/readme-${index}.ts`, code));

const routes = pages.map(
  ({ file, label }) =>
    `  { path: '${pathOf(file)}', title: '${label} · ngx-tabkit', ` +
    `loadChildren: () => import('./${nameOf(file)}') },`,
);
writeFileSync(
  `${out}/pages.ts`,
  `import type { Routes } from '@angular/router';\n\nexport const PAGES: Routes = [\n${routes.join('\n')}\n];\n`,
);

const navigation = groups.map(({ name, pages }) => ({
  name,
  links: pages.map(({ label, file }) => ({ label, path: pathOf(file) })),
}));
writeFileSync(
  `${out}/navigation.ts`,
  `export const GROUPS = ${JSON.stringify(navigation)};\n` +
    `export const REDIRECTS = ${JSON.stringify(movedPages())};\n`,
);
