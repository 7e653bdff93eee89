import { component, convert, group, migrate } from '../test/migrate';

describe('an index', () => {
  // How a value gets into the member `i`, how the template reads it, and what follows the group.
  const ways: [(value: string) => string, string][] = [
    [(value) => `i = ${value};`, 'i'],
    [(value) => `i = 0; f() { this.i = ${value}; }`, 'i'],
    [(value) => `i = 0; f() { const next = ${value}; this.i = next; }`, 'i'],
    [(value) => `i = 0; f(to: number) { this.i = to; } g() { this.f(${value}); }`, 'i'],
    [(value) => `i = signal(0); f() { this.i.set(${value}); }`, 'i()'],
    [(value) => `j = signal(${value}); i = computed(() => this.j() + 0);`, 'i()'],
    [(value) => `get i() { return ${value}; }`, 'i'],
  ];
  const values: [string, boolean][] = [
    ['2', false],
    ['FIRST', false],
    ['Page.Home', false],
    ["['a-b'].length", false],
    ["Math.max(['a'].indexOf('b'), 0)", false],
    ['NONE', true],
    ['Lost.None', true],
    ['FIRST - 1', true],
    ["['a'].indexOf('b')", true],
    ['(load() as number)', true],
  ];
  const constants = `export const FIRST = 0, NONE = -1;
    export enum Page { Home } export enum Lost { None = -1 }`;
  const imports = `import { computed } from '@angular/core';
    import { FIRST, Lost, NONE, Page } from './constants';\n`;

  it.each(
    ways.flatMap(([way, read]) =>
      values.map(([value, clamps]) => [way(value), read, clamps] as const),
    ),
  )('from %s, read as %s, is clamped: %s', async (members, read, clamps) => {
    const result = await migrate({
      'a.html': group(`[selectedIndex]="${read}"`),
      'a.ts': imports + component(members),
      'constants.ts': constants,
    });
    expect(result['a.html']).toContain(
      `[selectedIndex]="${clamps ? `${read} < 0 ? 0 : ${read}` : read}"`,
    );
  });

  it.each([
    ['<b (click)="i = 1"></b>', 'i = 0', false],
    ['<b (click)="i = i + 1"></b>', 'i = 0', false],
    [
      '@for (a of all; track a) { <b (click)="f($index)"></b> }',
      'i = 0; f(to) { this.i = to; }',
      false,
    ],
    ['', 'i = 0; f() { this.i++; }', false],
    ['<b (click)="i = i - 1"></b>', 'i = 0', true],
    ['<input [(ngModel)]="i" />', 'i = 0', true],
    ['<app-pager (page)="f($event)" />', 'i = 0; f(to) { this.i = to; }', true],
    ['', 'i = 0; f() { this.i--; }', true],
    ['', '@Input() i = 0', true],
    ['', 'i = signal(0); f() { load(this.i); }', true],
  ])('that is bound both ways, with %s and %s, is clamped: %s', async (after, members, clamps) => {
    const { html } = await convert(group('[(selectedIndex)]="i"') + after, members);
    expect(html).toContain(clamps ? '< 0 ? 0 :' : '[(selectedIndex)]="i"');
  });

  it('behind a pipe is named, as a clamp would subscribe twice', async () => {
    const { html, report } = await convert(
      group('[selectedIndex]="i$ | async"'),
      'i$ = new BehaviorSubject(-1)',
    );
    expect(html).toContain('"(i$ | async) ?? 0"');
    expect(report).toContain('A negative selectedIndex');
  });
});

it.each([
  ['animationDuration="0.5"', '', '--tk-duration: 0.5ms'],
  [`[animationDuration]="'200'"`, '', '--tk-duration: 200ms'],
  ['animationDuration="{{ d }}s"', 'd = 1', '--tk-duration: {{ d }}s'],
  ['animationDuration="{{ d }}"', 'd = 1', '[style.--tk-duration.ms]="d"'],
  ['[animationDuration]="d"', "d = '200'", `[style.--tk-duration]="+d >= 0 ? d + 'ms' : d"`],
  [`[animationDuration]="a ? '0ms' : '1s'"`, '', `[style.--tk-duration]="a ? '0ms' : '1s'"`],
])('%s with %s has a unit in %s', async (given, members, expected) => {
  expect((await convert(group(given), members)).html).toContain(expected);
});

it.each(['lazy', 'position="1"', 'icon="home"'])(
  'removes %s, which did nothing on a tab',
  async (given) => {
    const { html, report } = await convert(group('', `<mat-tab ${given}>a</mat-tab>`));
    expect(html).toBe('<tk-tabs><tk-tab>a</tk-tab></tk-tabs>');
    expect(report).not.toContain('a look');
  },
);

it.each([
  [
    'f($event)',
    'f(e: MatTabChangeEvent) { if (e.tab.isActive) log(); }',
    'f(e: TabChange) { if (e.index >= 0) log(); }',
  ],
  ['on = $event.tab.isActive', '', 'on = ($event.index >= 0)'],
])('carries isActive of the event in %s %s', async (handler, members, expected) => {
  const names = 'MatTabChangeEvent, MatTabsModule';
  const { html, ts } = await convert(group(`(selectedTabChange)="${handler}"`), members, names);
  expect(html + ts).toContain(expected);
  expect(html).not.toContain('value=');
});

it.each([
  ['h2, mat-tab-group', "'h2, mat-tab-group, tk-tabs'", 1],
  [':enter mat-tab-group > p', "':enter mat-tab-group > p, :enter tk-tabs > p'", 1],
  ['mat-tab-group .mat-mdc-tab', "'mat-tab-group .mat-mdc-tab'", 0],
])("an animation's query for %s becomes %s", async (given, expected, moved) => {
  const result = await migrate({
    'a.html': group(),
    'a.ts': component(),
    'b.ts': `import { query } from '@angular/animations'; export const fade = query('${given}', []);`,
  });
  expect(result['b.ts']).toContain(`query(${expected}, [])`);
  expect(result.report).toContain(`Migrated ${moved} of 1`);
});

describe('imports', () => {
  it.each([
    ['imports: [MatTabsModule]', 'imports: [MatTabsModule /* StyledTabsModule */]'],
    ['@Component', "// import { StyledTabsModule } from 'ngx-tabkit/styled';\n@Component"],
    ['{ BehaviorSubject }', '{ BehaviorSubject /* StyledTabsModule */ }'],
    ['@Component', "const hint = 'class StyledTabsModule';\n@Component"],
  ])('are written whatever a comment or a string says: %s as %s', async (from, to) => {
    const result = await migrate({ 'a.html': group(), 'a.ts': component().replace(from, to) });
    expect(result['a.ts']).toMatch(/^import { StyledTabsModule } from 'ngx-tabkit\/styled';$/m);
    expect(result['a.ts']).toMatch(/imports: \[StyledTabsModule\b/);
  });

  it("keep Material's module for a dir attribute, whose directive it exports", async () => {
    const { ts } = await convert(`<div [dir]="dir">${group()}</div>`);
    expect(ts).toContain('imports: [MatTabsModule, StyledTabsModule]');
  });
});

it.each([
  ['f() { this.form.reset(); }', true],
  ["f() { this.g(); } g() { document.querySelector('input').focus(); }", false],
  ["map = viewChild('map'); f() { this.map().resize(); }", false],
])(
  'runs (animationDone) last in the new handler, unless it needs the panel: %s',
  async (members, moves) => {
    const { html, report } = await convert(
      group('(animationDone)="f()" (selectedIndexChange)="h($event)"'),
      members,
    );
    expect(html.includes('<tk-tabs (selectionChange)="h($event.index); f()">')).toBe(moves);
    expect(report).toContain(moves ? '1 needs a look' : 'no counterpart');
  },
);

describe("a handler that reads the tab's id", () => {
  const handle = (code) =>
    convert(
      group(
        '(selectedTabChange)="f($event)"',
        '<mat-tab id="a" label="A" i18n-label="@@a">a</mat-tab>',
      ),
      `f(e: MatTabChangeEvent) { ${code} }`,
      'MatTabChangeEvent, MatTabsModule',
    );

  it('gets it as the value, and the label keeps its translation', async () => {
    const { html, ts } = await handle('log(e.tab.id);');
    expect(html).toContain('<div tkTabTrigger id="a" i18n="@@a" value="a">A</div>');
    expect(ts).toContain('log(e.value ?? null);');
  });

  it('stays if it reads the label too', async () => {
    expect((await handle('log(e.tab.id, e.tab.textLabel);')).report).toContain('Migrated 0 of 1');
  });
});

it('names a tab with both kinds of name, of which Material used the other', async () => {
  const { report } = await convert(group('', '<mat-tab aria-label="A" aria-labelledby="b" />'));
  expect(report).toContain('now named by its aria-labelledby');
});

it('drops an import whose name is left only after a dot', async () => {
  expect((await convert(group(), 'a = other.MatTabsModule;')).ts).not.toContain(
    '@angular/material',
  );
});
