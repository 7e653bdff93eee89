import { Tree } from '@angular-devkit/schematics';
import postcss from 'postcss';
import parser from 'postcss-selector-parser';
import { compileString } from 'sass';
import type { Note } from '../plan';
import { planUses } from '../plan-uses';
import { Changes } from '../source/changes';
import { readFiles } from '../source/files';
import { Project } from '../source/project';
import { Workspace } from '../source/workspace';
import { component, group } from '../test/migrate';
import { carryStyles } from './carry';
import { checkStyles } from './check';
import { readSheets } from './sheets';

const T = "[data-tk-part='trigger']";
const P = "[data-tk-part='panel']";
const NAV =
  '<div class="box"><nav mat-tab-nav-bar><a mat-tab-link class="own" [active]="on"><b class="icon"></b></a></nav></div>';
const STAYS = group('class="old" (focusChange)="f()"');
const styled = (name: string, more = '') =>
  component(
    '',
    undefined,
    `selector: 'app-${name}', templateUrl: './${name}.html', styleUrl: './${name}.scss', ${more}`,
  );

/** Runs the steps for styles alone, on a component `a` with a group unless the files say otherwise. */
function run(given: Record<string, string>, unwritable = '') {
  const sources = { 'a.html': group('class="tabs"'), 'a.ts': styled('a'), ...given };
  const tree = Tree.empty();
  for (const [path, text] of Object.entries(sources)) tree.create(path, text);
  const project = new Project(tree);
  project.obstacleIn = (file) => (file.path === `/${unwritable}` ? 'it is locked' : file.problem);
  const workspace = new Workspace(readFiles(tree), project, '/');
  const plans = planUses(workspace);
  const sheets = readSheets(workspace, plans);
  const [changes, global] = [new Changes(), [] as Note[]];
  checkStyles(workspace, plans, sheets);
  carryStyles(workspace, plans, sheets, changes, global);
  const files: Record<string, string> = { ...sources };
  for (const [file, content] of changes.results()) files[file.path.slice(1)] = content.toString();
  const ofUses = plans
    .flatMap((plan) => plan.notes)
    .filter(({ place }) => !place.includes('.html'));
  const texts = [...global, ...ofUses].map(({ text }) => text).join('\n');
  return { files, global, ofUses, texts, stays: plans.map(({ stays }) => stays) };
}

const selectorsIn = (sass: string): string[] => {
  const selectors: string[] = [];
  postcss
    .parse(compileString(sass).css)
    .walkRules((rule) => void selectors.push(...rule.selectors));
  return selectors.map((one) => one.replace(/=['"]?([\w-]+)['"]?\]/g, "='$1']"));
};

describe('a declaration that is not known to be safe', () => {
  const unsafe = [
    ['.mdc-tab__text-label', 'opacity: 0.5'],
    ['.mdc-tab__text-label', 'font-size: 1.5em'],
    ['.mdc-tab__text-label', 'font-size: var(--size)'],
    ['.mdc-tab__text-label', 'color: inherit'],
    ['.mat-mdc-tab-labels', 'justify-content: center'],
    ['.mat-mdc-tab', 'padding: 0 8px 8px'],
    [':is(.mat-mdc-tab, .mat-mdc-tab-link)', 'padding-bottom: 8px'],
    ['.mat-mdc-tab-body-content', 'margin: auto'],
    ['.mat-mdc-tab-header', 'a-property-to-come: 1'],
  ];
  it.each(unsafe)(
    'on %s, %s, is named once: for the app if global, else for its use',
    (box, style) => {
      const { global, ofUses } = run({
        'styles.scss': `\n${box} { ${style} }`,
        'a.scss': `:host ::ng-deep { ${box} { @media print { ${style} } } }`,
      });
      const text = expect.stringContaining(style.split(':')[0]);
      expect(global).toEqual([{ place: 'styles.scss:2', text }]);
      expect(ofUses).toEqual([{ place: 'a.scss:1', text }]);
    },
  );
});

it.each([
  ['.mat-mdc-tab { @include mine; }', 'from a mixin'],
  ['@layer app { .mdc-tab__text-label { font-weight: 900 } }', 'cascade layer'],
  ['.mat-mdc-tab-body { padding: 1px } .mat-mdc-tab-body-content { padding: 2px }', 'now one'],
  ['.x .y .mat-mdc-tab { font-size: 9px } .mdc-tab__text-label { font-size: 20px }', 'now one'],
  ['.mat-mdc-tab.cdk-program-focused { opacity: 1 }', 'no longer applies'],
  ['.mat-mdc-tab[aria-posinset="2"] { opacity: 1 }', 'no longer applies'],
  ['[class*="mat-mdc-tab"] { opacity: 1 }', 'no longer applies'],
  ['.mdc-tab__text-label::after { content: "" }', 'no longer applies'],
  ['.mat-mdc-tab:has(.mdc-tab__text-label) { opacity: 1 }', 'no longer applies'],
  ['.mat-mdc-tab span { color: red }', 'may have matched'],
  ['.tabs > * { margin: 8px }', 'children of a tab group'],
  ['$tab: ".mat-mdc-tab"; #{$tab} { top: 0 }', 'cannot be rewritten'],
  ['.mdc-tab__ripple { display: none }', '--tk-hover-background'],
])('%j is named, and marks no use', (css, text) => {
  expect(run({ 'styles.scss': css })).toMatchObject({
    texts: expect.stringContaining(text),
    ofUses: [],
  });
});

it.each([
  ['.box a { color: red }', NAV, 'now it does'],
  ['a { color: red !important }', NAV, 'now it does'],
  ['.own { padding-top: 9px }', NAV, 'padding-top in this rule'],
  ['.own > .icon { top: 0 }', NAV, 'now it does match'],
  ['.tabs > * { margin: 8px }', undefined, 'children of a tab group'],
  [':host * { margin: 8px }', undefined, 'also matches the tab panels'],
])('%j, which does not name Material, is named where it comes to life', (css, html, text) => {
  const { files, texts } = run({ 'a.scss': css, ...(html && { 'a.html': html }) });
  expect([files['a.scss'], texts]).toEqual([css, expect.stringContaining(text)]);
});

it('says nothing of rules that can do no harm, and leaves them as they are', () => {
  const files = {
    'a.html': `${NAV}<p class="aside"></p>${group('class="tabs"')}`,
    'a.scss': '.aside a { color: red } * { box-sizing: border-box } .tabs { rotate: 1deg }',
    'styles.scss': `a { color: red; padding: 4px } .unused .more a { color: red }
      .mat-mdc-tab-ripple, .mat-mdc-tab .mat-ripple-element { display: none }
      .mat-mdc-tab > .icon, .mat-mdc-tab-group > .mat-mdc-tab-body { margin: 8px }`,
  };
  expect(run(files)).toMatchObject({ files, texts: '' });
});

it("takes a utility class for the host's only where it is on the host, and wins there", () => {
  const html = `${group('class="row"')}${group('class="side"')}<p class="side">${group()}</p>`;
  const css = '.row { display: block; flex-flow: row } .side { flex-direction: row !important }';
  const { stays, texts } = run({ 'a.html': html, 'styles.scss': css });
  expect([stays, texts]).toEqual([[false, true, false], '']);
});

describe('a rule that may be live', () => {
  const RULE = '.mat-mdc-tab { top: 0 }';
  it.each([
    [{ 'a.scss': `@mixin m { ${RULE} } :host ::ng-deep { @include m }` }],
    [{ 'a.scss': `%m { ${RULE} } ::ng-deep .x { @extend %m }` }],
    [{ 'a.scss': `@include deep { ${RULE} }` }],
    [{ 'a.scss': `#{$deep} ${RULE}` }],
    [{ 'a.scss': `:host /deep/ ${RULE}` }],
    [{ '_m.scss': `@mixin m { ${RULE} }`, 'a.scss': '@use "m"; ::ng-deep { @include m.m }' }],
    [{ '_m.scss': RULE, 'a.scss': '::ng-deep { @import "x", "m"; }' }],
    [{ 'a.scss': RULE, 'a.ts': styled('a', 'encapsulation: ViewEncapsulation.ShadowDom') }],
    [{ 'styles.scss': `.night ${RULE}`, 'a.html': `<p class="night"></p>${group()}` }],
    [
      {
        'b.scss': `:host ::ng-deep ${RULE}`,
        'b.ts': styled('b'),
        'b.html': '<app-c />',
        'c.ts': styled('c'),
        'c.html': '<router-outlet />',
      },
    ],
  ])('is carried: %j', (files) => {
    expect(run(files).files[Object.keys(files)[0]]).toContain(T);
  });

  it('is carried for a nav in inline styles', () => {
    const inline = component('', undefined, "templateUrl: './a.html', styles: `nav { top: 0 }`");
    expect(run({ 'a.html': NAV, 'a.ts': inline }).files['a.ts']).toContain('nav, tk-tab-nav {');
  });

  it.each([':is(.mat-mdc-tab)', ':where(.x) .mat-mdc-tab:not(.y)'])(
    '%s goes on serving tabs that stay',
    (selector) => {
      const { files } = run({ 'a.html': group() + STAYS, 'styles.scss': `${selector} { top: 0 }` });
      expect(selectorsIn(files['styles.scss'])).toEqual([selector, expect.stringContaining(T)]);
    },
  );

  it('reaches no other element that shares a name with the tabs', () => {
    const css = ".tabs.mat-primary { top: 0 } a[role='button'], a:not([tabindex]) { top: 0 }";
    const { files, texts } = run({ 'a.html': group('class="tabs"') + NAV, 'styles.scss': css });
    const added = ".tabs:not(.mat-accent, .mat-warn):where([data-tk-part='group'])";
    expect([files['styles.scss'], texts]).toEqual([css.replace(' {', `, ${added} {`), '']);
  });

  it("goes on serving a package's tabs", () => {
    const { files } = run({ 'styles.scss': RULE, 'b.ts': "import { Editor } from 'an-editor';" });
    expect(files['styles.scss']).toBe(`.mat-mdc-tab, ${T} { top: 0 }`);
  });

  it.each([
    [group('class="x"', `<mat-tab>${STAYS}</mat-tab>`), 'tk-tabs.x .mat-mdc-tab'],
    [
      group('class="x" (focusChange)="f()"', `<mat-tab>${group()}</mat-tab>`),
      `mat-tab-group.x ${T}`,
    ],
  ])('leads from one library into the other in %s', (html, selector) => {
    const { files } = run({ 'a.html': html, 'styles.scss': `mat-tab-group.x ${RULE}` });
    expect(selectorsIn(files['styles.scss'])).toContain(selector);
  });
});

describe('a selector', () => {
  /** Its ids, classes and elements. */
  function countsOf(nodes: parser.Node[]): number {
    const count = (node: parser.Node): number => {
      if (node.type !== 'pseudo') return { class: 100, attribute: 100, tag: 1 }[node.type] ?? 0;
      if (node.value === ':where' || node.value === '::before') return 0;
      return /^:(is|not)$/.test(node.value) ? countsOf(node.first.nodes) : 100;
    };
    return nodes.reduce((sum, node) => sum + count(node), 0);
  }
  const specificityOf = (selector: string) => countsOf(parser().astSync(selector).first.nodes);

  it('keeps its specificity, and nothing that only Material has', () => {
    const tabs = [
      '.mat-mdc-tab',
      'div.mdc-tab',
      ':where(.mat-mdc-tab)',
      '.mdc-tab.mat-focus-indicator',
    ];
    const states = [
      '',
      '.mdc-tab--active',
      '.cdk-keyboard-focused',
      ':not(.cdk-focused)',
      '[aria-disabled=false]',
    ];
    const insides = [
      '',
      ' span.mdc-tab__content',
      ' .mdc-tab__text-label:last-child',
      ' .mdc-tab-indicator .mdc-tab-indicator__content',
    ];
    const given = tabs.flatMap((tab) =>
      states.flatMap((state) => insides.map((inside) => `.x ${tab}${state}${inside}`)),
    );
    const { files } = run({ 'styles.scss': given.map((one) => `${one} { --a: 1 }`).join('\n') });
    const carried = selectorsIn(files['styles.scss']);
    expect(carried.filter((one) => /\.(mat|mdc|cdk)-|\] \[/.test(one))).toEqual([]);
    expect(carried.map(specificityOf)).toEqual(given.map(specificityOf));
  });

  it('for the label outweighs what we set on the tab', () => {
    const { files } = run({ 'styles.scss': '.mdc-tab__text-label { font-size: 20px }' });
    expect(specificityOf(selectorsIn(files['styles.scss'])[0])).toBe(101);
  });

  it('keeps the comments around it', () => {
    const list = (tab: string) => `.a, /* one */\n// two, three\n${tab} /* four */,\n.b { top: 0 }`;
    expect(run({ 'styles.scss': list('.mat-mdc-tab') }).files['styles.scss']).toBe(list(T));
  });
});

describe('Sass', () => {
  const lists = [
    '.chip, .x .mat-mdc-tab',
    '.chip, .mdc-tab__text-label',
    '.chip, .mat-mdc-tab-body',
  ];
  const blocks = [
    '$ink: navy; color: $ink; width: 9em; overflow: hidden; cursor: help',
    '@function ink() { @return navy } color: ink(); cursor: help',
    '@mixin wide { @media print { @content } } @include wide { color: navy } cursor: help',
    '@if false { cursor: help } @else { color: navy; overflow: hidden }',
    '@each $ink in (red, navy) { color: $ink } cursor: help',
    '$n: 1px !global; $n: $n * 2 !global; padding-top: $n; cursor: help',
    'padding: 4px; padding-left: 0; cursor: help',
    '$ink: navy; &-x { color: $ink } cursor: help',
    '@media print { &--active { color: navy } } cursor: help',
    'cursor: help; .mdc-tab--active & { color: navy }',
  ];
  /** The last value of each property that the rules give to `.chip`, and the last padding of all. */
  function chipOf(sass: string): Record<string, string> {
    const values: Record<string, string> = {};
    postcss
      .parse(compileString(sass, { silenceDeprecations: ['global-builtin', 'new-global'] }).css)
      .walkRules((rule) => {
        if (!rule.selectors.includes('.chip')) return;
        rule.walkDecls(({ prop, value }) => {
          values[prop] = value;
          if (prop.startsWith('padding')) values['last padding'] = prop;
        });
      });
    return values;
  }

  it.each(blocks)('still compiles, and does the same to other elements: %s', (block) => {
    const given = Object.fromEntries(
      lists.map((list, at) => [`${at}.scss`, `${list} { ${block} }`]),
    );
    const { files } = run(given);
    for (const path of Object.keys(given)) expect(chipOf(files[path])).toEqual(chipOf(given[path]));
  });

  it('finds the label of the selected tab by a parent selector', () => {
    const { files } = run({
      'styles.scss': '.mdc-tab__text-label { .mdc-tab--active & { color: red } }',
    });
    expect(selectorsIn(files['styles.scss'])).toEqual([`${T}[data-selected]`]);
  });

  it('keeps a class that another rule extends', () => {
    const { files } = run({
      'styles.scss': '.mat-mdc-tab-body { padding: 0 } .y { @extend .mat-mdc-tab-body }',
    });
    expect(selectorsIn(files['styles.scss'])).toEqual(expect.arrayContaining(['.y', P]));
  });
});

describe('a sheet', () => {
  const RULE = '.mat-mdc-tab { top: 0 }';
  const other = { 'b.ts': styled('b'), 'b.html': group() };

  it.each([`::ng-deep ${RULE}`, `:host ::ng-deep ${RULE}`])(
    'of a use that stays is left as it is: %s',
    (css) => {
      const { files, texts } = run({ ...other, 'a.html': `${STAYS}<ng-content />`, 'a.scss': css });
      expect([files['a.scss'], texts]).toEqual([css, expect.stringContaining('stay on Material')]);
    },
  );

  it.each([
    ['a.scss', `:host ::ng-deep ${RULE}`, [true, false]],
    ['styles.scss', RULE, [true, true]],
    ['a.scss', RULE, [false, false]],
    ['styles.scss', '.mat-tab-label { top: 0 }', [false, false]],
  ])('%s that cannot be written keeps the uses that %j reaches', (path, css, expected) => {
    const { files, stays } = run({ ...other, [path]: css }, path);
    expect([files[path], stays]).toEqual([css, expected]);
  });

  it.each([
    ['deep', `${'.a {'.repeat(3000)}${RULE}${'}'.repeat(3000)}`],
    ['large', RULE + ' '.repeat(2_000_000)],
  ])('that is too %s is named, and stops nothing else', (_, css) => {
    const { files, global, stays } = run({ 'big.scss': css, 'styles.scss': RULE });
    expect(global.map(({ place }) => place)).toEqual(['big.scss:1']);
    expect([files['styles.scss'], stays]).toEqual([`${T} { top: 0 }`, [false]]);
  });

  it('takes a time in step with its size', () => {
    const timeOf = (count: number): number => {
      const css = Array.from(
        { length: count },
        (_, at) => `.c${at} .mat-mdc-tab { top: 0 }\n/*${'\n'.repeat(60)}*/`,
      );
      const start = process.cpuUsage();
      run({ 'styles.scss': css.join('') });
      return process.cpuUsage(start).user;
    };
    timeOf(200);
    expect(timeOf(8000) / timeOf(1000)).toBeLessThan(16);
  }, 120_000);
});
