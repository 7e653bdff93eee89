// Writes an app with a rule for each case, migrates it, and bundles it as it was and as it is.
import { callRule, type Rule, type SchematicContext, Tree } from '@angular-devkit/schematics';
import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { lastValueFrom } from 'rxjs';
import { compile } from 'sass';
import type { Case } from './cases';

/** A case is shown in a cell of this size, and a page shows this many columns and rows of them. */
export const CELL = { width: 256, group: 288, nav: 144 };
export const GRID = { columns: 8, rows: 6 };

const tab = (label: string, content = '', more = ''): string =>
  `<mat-tab label="${label}" labelClass="own-tab" bodyClass="own-body" ${more}>${content}</mat-tab>`;
const link = (label: string, more = ''): string =>
  `<a mat-tab-link class="own-link" ${more}>${label}</a>`;
const ICON = '<i class="icon"></i>';
const TEXT = '<p class="text">Text</p>';

// Tabs at their own width in a group that takes its height from its content, stretched ones in a
// group with room to spare, and a group that is too small for both its tabs and its content.
const GROUPS = `
  <div class="scene"><mat-tab-group mat-stretch-tabs="false">
    ${tab('One', TEXT)}
    <mat-tab labelClass="own-tab" disabled><ng-template mat-tab-label>${ICON}Two</ng-template></mat-tab>
  </mat-tab-group>After</div>
  <div class="scene"><mat-tab-group class="tall">${tab('One', TEXT + '<b>More</b>')}${tab('Two')}</mat-tab-group></div>
  <div class="scene"><mat-tab-group class="tall">
    ${tab('One', `${TEXT}<p class="far"></p><p class="end"></p>`)}${tab('Two') + tab('Six') + tab('Ten')}
  </mat-tab-group></div>`;
const NAVS = `
  <div class="scene">
    <nav mat-tab-nav-bar mat-stretch-tabs="false" [tabPanel]="panel">
      ${link('One', '[active]="true"')}${link(`${ICON}Two`, 'disabled')}
    </nav>
    <mat-tab-nav-panel #panel>${TEXT}</mat-tab-nav-panel>
  </div>
  <div class="scene low">
    <nav mat-tab-nav-bar [tabPanel]="other">
      ${link('One', '[active]="true"') + link('Two') + link('Six') + link('Ten')}
    </nav>
    <mat-tab-nav-panel #other></mat-tab-nav-panel>
  </div>`;

// The arrows of the scroll buttons are drawn differently, with or without a rule.
const PAGE = `
  body { display: grid; grid-template-columns: repeat(${GRID.columns}, ${CELL.width}px); margin: 0 }
  app-cell { display: block; contain: paint }
  .scene { height: 96px; padding: 0 8px; contain: strict }
  .low { height: 48px }
  :where(.tall) { height: 94px }
  .text { margin: 0; background: lightblue }
  .icon { width: 12px; height: 12px; background: currentColor }
  .far { height: 200px; flex: none }
  .end { height: 4px; margin: 0; flex: none }
  .mat-mdc-tab-header-pagination-chevron, tk-button::before { visibility: hidden }`;

const MAIN = `
  import '@angular/compiler';
  import { createComponent, provideZonelessChangeDetection } from '@angular/core';
  import { createApplication } from '@angular/platform-browser';
  import { Cell } from './cell';
  const app = await createApplication({ providers: [provideZonelessChangeDetection()] });
  for (let count = 0; count < ${GRID.columns * GRID.rows}; count++) {
    const hostElement = document.body.appendChild(document.createElement('app-cell'));
    app.attachView(createComponent(Cell, { hostElement, environmentInjector: app.injector }).hostView);
  }
  await app.whenStable();
  document.title = 'Ready';`;

type Sources = Record<'cases.css' | 'cell.css' | 'cell.ts', string>;
const STYLE_URL = "styleUrl: './cell.css'";

function sourcesOf(kind: Case['kind'], cases: readonly Case[]): Sources {
  const rules = (isScoped: boolean): string =>
    cases
      .filter(({ form }) => (form === 'scoped') === isScoped)
      .map(({ rule }) => `${rule}\n`)
      .join('');
  return {
    'cases.css': rules(false),
    'cell.css': rules(true),
    'cell.ts': `import { Component } from '@angular/core';
      import { MatTabsModule } from '@angular/material/tabs';
      @Component({
        selector: 'app-cell',
        imports: [MatTabsModule],
        template: \`${kind === 'group' ? GROUPS : NAVS}\`,
        ${STYLE_URL},
      })
      export class Cell {}`,
  };
}

/** A box at a time, since the command names rules for different boxes that would meet on one of ours. */
async function migrateAll(kind: Case['kind'], cases: readonly Case[]): Promise<Sources> {
  const all = await migrate(sourcesOf(kind, []));
  for (const layer of new Set(cases.map((one) => one.layer))) {
    const own = cases.filter((one) => one.layer === layer);
    const migrated = await migrate(sourcesOf(kind, own));
    for (const path of ['cases.css', 'cell.css'] as const) all[path] += migrated[path];
  }
  return all;
}

async function migrate(sources: Sources): Promise<Sources> {
  const { fromMaterial } = createRequire(import.meta.url)(
    resolve('dist/ngx-tabkit/schematics/from-material/index.js'),
  ) as { fromMaterial: (options: object) => Rule };
  const tree = Tree.empty();
  for (const [path, text] of Object.entries(sources)) tree.create(path, text);
  let report = '';
  const context = { logger: { info: (text: string) => (report += text) } };
  await lastValueFrom(callRule(fromMaterial({}), tree, context as unknown as SchematicContext));
  if (report.includes('.css') || tree.readText('cell.ts').includes('MatTabsModule')) {
    throw new Error(`The command did not carry every case in silence:\n${report.slice(0, 4000)}`);
  }
  return Object.fromEntries(
    Object.keys(sources).map((path) => [path, tree.readText(path)]),
  ) as Sources;
}

/** Makes the pages `group/before`, `group/after`, `nav/before` and `nav/after` in a folder. */
export async function buildApp(folder: string, cases: readonly Case[]): Promise<void> {
  const theme = compile('projects/material-app/src/themes/m3.scss', {
    loadPaths: ['node_modules'],
  });
  const entryPoints: string[] = [];
  for (const kind of ['group', 'nav'] as const) {
    const own = cases.filter((one) => one.kind === kind);
    const stages = { before: sourcesOf(kind, own), after: await migrateAll(kind, own) };
    for (const [stage, sources] of Object.entries(stages)) {
      const styles = `styles: ${JSON.stringify(sources['cell.css'])}`;
      const files = {
        'cases.css': sources['cases.css'],
        'cell.ts': sources['cell.ts'].replace(STYLE_URL, styles),
        'main.ts': MAIN,
        'index.html': `<!doctype html><style>${theme.css}${PAGE}</style>
          <link rel="stylesheet" href="cases.css"><script type="module" src="main.js"></script>`,
      };
      mkdirSync(join(folder, kind, stage), { recursive: true });
      for (const [name, text] of Object.entries(files)) {
        writeFileSync(join(folder, kind, stage, name), text);
      }
      entryPoints.push(join(folder, kind, stage, 'main.ts'));
    }
  }
  // Angular compiles the components in the browser, which scopes their styles as the CLI does.
  const bundles = resolve('dist/ngx-tabkit/fesm2022');
  await build({
    entryPoints,
    outdir: folder,
    bundle: true,
    format: 'esm',
    define: { ngDevMode: 'false' },
    nodePaths: [resolve('node_modules')],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    plugins: [
      {
        name: 'ngx-tabkit',
        setup: (esbuild) =>
          esbuild.onResolve({ filter: /^ngx-tabkit/ }, ({ path }) => ({
            path: join(bundles, `${path.replaceAll('/', '-')}.mjs`),
          })),
      },
    ],
  });
}
