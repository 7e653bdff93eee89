// Each question that a test can ask of Material's harnesses is migrated with each page, and asked
// before and after. The answers must agree, unless the report names that question's file.
import type { ComponentHarness } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import * as material from '@angular/material/tabs/testing';
import * as ours from 'ngx-tabkit/testing';
import ts from 'typescript';
import { takeLogs } from '../../../test/logs';
import { group, migrate } from '../test/migrate';
import { COUNTERPARTS } from './harness-types';

const tab = (label, attributes = '', content = `About ${label}`) =>
  `<mat-tab label="${label}" ${attributes}>${content}</mat-tab>`;
const labelled = (label) =>
  `<mat-tab><ng-template mat-tab-label>${label}</ng-template>About it</mat-tab>`;
const tabs = (second, attributes = '') =>
  `<section>${group(
    `id="own" class="own" data-test="own" aria-label="Orders" ${attributes}`,
    tab('One') + second + tab('Three', 'disabled'),
  )}</section><p id="name">Name</p>`;
const links = (second) =>
  `<section><nav mat-tab-nav-bar id="own" class="own" data-test="own" aria-label="Orders" [tabPanel]="panel">
    <a mat-tab-link [active]="at() === 0" (click)="at.set(0)">One</a>
    <a mat-tab-link [active]="at() === 1" (click)="at.set(1)" ${second}</a>
    <a mat-tab-link disabled>Three</a>
  </nav><mat-tab-nav-panel #panel>Page</mat-tab-nav-panel></section>`;

const GROUPS = {
  plain: tabs(tab('Two', '', '<input matInput value="2">')),
  lazy: tabs(tab('Two', '', '<ng-template matTabContent><input matInput>Late</ng-template>')),
  preserved: tabs(tab('Two'), 'preserveContent'),
  marked: tabs(tab('Two', 'id="two" labelClass="two"')),
  named: tabs(tab('Two', 'aria-label="Second"')),
  referring: tabs(tab('Two', 'aria-labelledby="name"')),
  twiceNamed: tabs(tab('Two', 'aria-label="Second" aria-labelledby="name"')),
  icon: tabs(labelled('<i aria-hidden="true">home</i>Two')),
  pieces: tabs(labelled('Two <b> new </b>')),
  nested: tabs(tab('Two', '', group('aria-label="Kinds"', tab('Inner') + tab('Other')))),
};
const BARS = {
  links: links('>Two'),
  namedLink: links('aria-label="Second">Two'),
  iconLink: links('><i aria-hidden="true">home</i>Two'),
};

const ATTRIBUTES = `id title role tabindex data-test aria-label aria-labelledby aria-selected
  aria-disabled aria-controls aria-current aria-posinset`.split(/\s+/);
const HOST_FILTERS = [
  "{ selector: '#own' }",
  "{ selector: '.own' }",
  `{ selector: '[data-test="own"]' }`,
  `{ selector: '[aria-label="Orders"]' }`,
  `{ selector: '.own[aria-label^="Ord"]' }`,
  "{ ancestor: 'section' }",
];
const ITEM_FILTERS = [
  '',
  "{ label: 'One' }",
  "{ label: 'Two' }",
  "{ label: 'Inner' }",
  '{ label: /Two/ }',
  "{ selector: '.two' }",
  "{ selector: '#two' }",
  "{ selector: '.mdc-tab--active' }",
  `{ selector: '[aria-selected="true"]' }`,
  `{ selector: '[aria-label="Second"]' }`,
  "{ ancestor: '.own' }",
];
const TAB_FILTERS = [...ITEM_FILTERS, '{ selected: true }', '{ selected: false }'];
const ask = (items, question) => `return parallel(() => ${items}.map((one) => one.${question}));`;
const attributesOf = (one) =>
  ATTRIBUTES.map((name) => `return (await ${one}.host()).getAttribute('${name}');`);

const TAB_CALLS = `getLabel() getAriaLabel() getAriaLabelledby() isSelected() isDisabled()
  getTextContent() hasHarness(MatInputHarness) countHarnesses(MatInputHarness)`.split(/\s+/);
const OF_GROUPS = [
  ...[...HOST_FILTERS, "{ selectedTabLabel: 'One' }", "{ selectedTabLabel: 'Two' }"].map(
    (filters) =>
      `await all[1].select(); return loader.countHarnesses(MatTabGroupHarness.with(${filters}));`,
  ),
  ...TAB_FILTERS.flatMap((filters) => [
    `await all[1].select(); return (await host.getTabs(${filters})).length;`,
    `return loader.countHarnesses(MatTabHarness.with(${filters}));`,
    `await host.selectTab(${filters}); ${ask('all', 'isSelected()')}`,
  ]),
  ...TAB_CALLS.flatMap((call) => [
    ask('all', call),
    `await all[1].select(); ${ask('all', call)}`,
    `await all[1].select(); return (await host.getSelectedTab()).${call};`,
  ]),
  `await all[1].select(); await all[0].select(); ${ask('all', 'getTextContent()')}`,
  `await all[2].select(); ${ask('all', 'isSelected()')}`,
  'await all[1].select(); return (await all[1].getHarness(MatInputHarness)).getValue();',
  ...attributesOf('all[1]'),
];
const OF_BARS = [
  ...HOST_FILTERS.map(
    (filters) => `return loader.countHarnesses(MatTabNavBarHarness.with(${filters}));`,
  ),
  ...ITEM_FILTERS.flatMap((filters) => [
    `return (await host.getLinks(${filters})).length;`,
    `return loader.countHarnesses(MatTabLinkHarness.with(${filters}));`,
    `await host.clickLink(${filters}); ${ask('all', 'isActive()')}`,
  ]),
  ...['getLabel()', 'isActive()', 'isDisabled()'].flatMap((call) => [
    ask('all', call),
    `await all[1].click(); return (await host.getActiveLink()).${call};`,
  ]),
  ...attributesOf('all[1]'),
];

const pageFile = (html) => `import { Component, signal } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { MatTabsModule } from '@angular/material/tabs';
@Component({ imports: [MatTabsModule, MatInputModule], template: \`${html}\` })
export class Page { at = signal(0); }`;

const questionFile = (host, item, question) => `
import { HarnessLoader, parallel } from '@angular/cdk/testing';
import { MatInputHarness } from '@angular/material/input/testing';
import { ${host}, ${item} } from '@angular/material/tabs/testing';
import { Page } from './page';
export async function ask(loader: HarnessLoader, host: ${host}, all: ${item}[]) {
  ${question}
}`;

const pages = [
  ...Object.entries(GROUPS).map(([name, html]) => ({
    name,
    html,
    questions: name === 'plain' ? [...OF_GROUPS, ...attributesOf('host')] : OF_GROUPS,
    host: 'MatTabGroupHarness',
    item: 'MatTabHarness',
  })),
  ...Object.entries(BARS).map(([name, html]) => ({
    name,
    html,
    questions: name === 'links' ? [...OF_BARS, ...attributesOf('host')] : OF_BARS,
    host: 'MatTabNavBarHarness',
    item: 'MatTabLinkHarness',
  })),
];

type Host = ComponentHarness & Partial<Record<'getTabs' | 'getLinks', () => Promise<unknown[]>>>;

function load(code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
    },
  });
  const exports = { Page: undefined, ask: undefined };
  new Function('exports', 'require', outputText)(exports, jest.requireActual);
  return exports;
}

async function answersOf(files, paths, type) {
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({
    providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
  });
  const { Page } = load(files['page.ts']);
  const answers = [];
  for (const path of paths) {
    const fixture = TestBed.createComponent(Page);
    await fixture.whenStable();
    const loader = TestbedHarnessEnvironment.loader(fixture);
    const host = await loader.getHarness<Host>(type);
    const all = await (host.getTabs?.() ?? host.getLinks());
    answers.push(
      await load(files[path])
        .ask(loader, host, all)
        .catch(() => 'an error'),
    );
    fixture.destroy();
  }
  return answers;
}

it.each(pages)(
  'the harnesses answer alike on the page "$name", or the report says where not',
  async ({ name, html, questions, host, item }) => {
    const paths = questions.map((_, index) => `q${index}.spec.ts`);
    const files = {
      'page.ts': pageFile(html),
      ...Object.fromEntries(
        paths.map((path, index) => [path, questionFile(host, item, questions[index])]),
      ),
    };
    const result = await migrate(files);
    const silent = paths.filter((path) => !result.report.includes(path));
    const [before, after] = [
      await answersOf(files, silent, material[host]),
      await answersOf(result, silent, ours[COUNTERPARTS[host].ours]),
    ];
    const by = (answers) =>
      Object.fromEntries(
        silent.map((path, index) => [questions[paths.indexOf(path)], answers[index]]),
      );

    expect(by(after)).toEqual(by(before));
    // Neither naming every question nor failing on all of them may pass.
    const isPlain = name === 'plain' || name === 'links';
    const answered = before.filter((answer) => answer !== 'an error');
    expect(answered.length).toBeGreaterThan(paths.length * (isPlain ? 0.6 : 0.3));
    expect(takeLogs()).toEqual([]);
  },
  120_000,
);
