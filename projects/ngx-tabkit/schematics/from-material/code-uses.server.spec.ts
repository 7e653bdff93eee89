// What the command calls moved behaves as it did. Where it cannot tell, the use stays.
import { component, convert, group, migrate, TAB } from './test/migrate';

const NAMES = 'MatTabChangeEvent, MatTabGroup, MatTabsModule';
const QUERY = 'group = viewChild.required(MatTabGroup);';
const HANDLED = group('(selectedTabChange)="f($event)"');
const NAV = '<nav mat-tab-nav-bar><a mat-tab-link [active]="on">A</a></nav>';
const other = (
  code,
) => `import { Component, Directive, HostListener, Input, viewChild } from '@angular/core';
  import { A } from './a';
  ${code}`;
const app = (html, members = '', files = {}) =>
  migrate({ 'a.html': html, 'a.ts': component(members, NAMES), ...files });

describe('a read of the index', () => {
  it.each([
    [
      'e = effect(() => this.group().selectedIndex);',
      'effect(() => untracked(this.group().selectedIndex))',
    ],
    ['e = effect(() => this.f()); f() { return this.group().selectedIndex; }', 'return untracked('],
    ['f() { return this.group().selectedIndex; }', 'return this.group().selectedIndex();'],
    [
      'get first() { const group = this.group(); return group?.selectedIndex === 0; }',
      'return untracked(() => group?.selectedIndex()) === 0',
    ],
  ])('in %s becomes %s', async (member, expected) => {
    const { ts } = await convert(group(), QUERY + member, NAMES);
    expect(ts).toContain(expected);
    expect(ts.includes('ViewChild, untracked }')).toBe(expected.includes('untracked'));
  });
});

it("follows a parent's way to its child's group", async () => {
  const parent = other(`class Parent { child = viewChild.required(A);
    f() { this.child().group().selectedIndex = 1; }
    g() { return \`\${this.child().group().selectedIndex}\`; } }`);
  const result = await app(group(), QUERY, { 'b.ts': parent });
  expect(result['b.ts']).toContain('this.child().group().selectedIndex.set(1)');
  expect(result['b.ts']).toContain('${this.child().group().selectedIndex()}');
});

it.each([
  [
    'a value of unknown type',
    group(),
    QUERY,
    'const f = (a) => (a.group().selectedIndex = 1);',
    'b.ts:3',
  ],
  ['a key', group(), QUERY, "const f = (a: A) => a['group']();", 'b.ts:3'],
  ['a pattern', group(), QUERY, 'const f = ({ group }: A) => group();', 'passed on'],
  [
    'an interface',
    group(),
    QUERY,
    'interface Has { group(): { selectedIndex: number } } const f = (a: Has) => a.group().selectedIndex;',
    'cannot be followed',
  ],
  [
    'a read after a write',
    group(),
    `${QUERY} f() { this.group().selectedIndex = 1; log(this.group().selectedIndex); }`,
    '',
    'old index',
  ],
  ['another name for the class', group(), 'static type = MatTabGroup;', '', 'cannot be followed'],
  [
    'a listener of a directive',
    group('appLog'),
    '',
    "@Directive({ selector: '[appLog]' }) class Log { @HostListener('selectedTabChange') f() {} }",
    'Log listens for selectedTabChange',
  ],
  [
    'a listener of a host directive',
    group('appLog'),
    '',
    `@Directive({ host: { '(selectedIndexChange)': 'f()' } }) class Inner {}
    @Directive({ selector: '[appLog]', hostDirectives: [Inner] }) class Log {}`,
    'Inner listens for selectedIndexChange',
  ],
  ['a directive of a package', group('libSwipe'), '', '', 'libSwipe belongs to a directive'],
  [
    "a directive's selector",
    NAV,
    '',
    "@Directive({ selector: 'nav' }) class Skip {}",
    'The selector of Skip',
  ],
  [
    'a slot for nav',
    `<app-shell>${NAV}</app-shell>`,
    '',
    `@Component({ selector: 'app-shell', template: '<ng-content select="nav" />' }) class Shell {}`,
    'Shell would project other elements by "nav"',
  ],
  [
    'a name in an attribute',
    group('cdkDropList cdkDropListElementContainer=".mat-mdc-tab-labels"'),
    '',
    '',
    'by mat-mdc-tab-labels',
  ],
  [
    'a name in a service',
    group(),
    '',
    "const top = () => document.querySelector('.mat-mdc-tab-body-active');",
    'own.\n    b.ts:3 (for a.html:1)',
  ],
  ['a message around it', `<div i18n>${group()}</div>`, '', '', 'lose its translations'],
  [
    'a duration for each part',
    group(`[animationDuration]="{ header: '0', body: '1s' }"`),
    '',
    '',
    'animationDuration',
  ],
  [
    'a spec that gives a handler a label',
    HANDLED,
    'f(e: MatTabChangeEvent) { log(e.tab.textLabel); }',
    'const test = (a: A, e) => a.f(e);',
    'the label or the index.\n    b.ts:3',
  ],
])('a use stays untouched for %s', async (_, html, members, code, reason) => {
  const result = await app(html, members, { 'b.ts': other(code) });
  expect(result).toEqual({
    'a.html': html,
    'a.ts': component(members, NAMES),
    'b.ts': other(code),
    report: expect.stringContaining(reason),
  });
});

describe('a base class from a built library', () => {
  const withBase = async (files) => {
    const heir = `import { Base } from '@shop/ui';\n${component().replace('class A', 'class A extends Base')}`;
    return (await migrate({ 'a.html': group(), 'a.ts': heir, ...files })).report;
  };
  const base = (members) => ({
    'lib/base.ts': component(members, NAMES).replace(
      /@Component.*\n.*class A/,
      'export class Base',
    ),
  });

  it.each([
    ['cannot be found', {}, 0],
    ['queries the group', base('@ViewChild(MatTabGroup) group;'), 0],
    ['has no query', base(''), 1],
    ['is installed and knows no Material', { 'node_modules/@shop/ui/package.json': '{}' }, 1],
  ])('that %s lets %j move %i', async (_, files, count) => {
    expect(await withBase(files)).toContain(`Migrated ${count} of 1`);
  });
});

it('lets a handler that reads only the index serve its other callers too', async () => {
  const result = await app(
    `${HANDLED}<app-wrapper (selectedTabChange)="f($event)" />`,
    'f(e: MatTabChangeEvent) { log(e.index); }',
    { 'a.spec.ts': other('new A().f({ index: 1, tab: null! });') },
  );
  expect(result['a.ts']).toContain("f(e: Pick<TabChange, 'index'>)");
  expect(result['a.spec.ts']).toContain('f({ index: 1 });');
});

it.each([
  [
    group('(selectedIndexChange)="ok &amp;&amp; save($event) &amp;&amp; log($event)"'),
    'ok &amp;&amp; save($event.index) &amp;&amp; log($event.index)',
  ],
  [
    group(
      '',
      '<mat-tab labelClass="wide"><ng-template mat-tab-label i18n="Tab">A</ng-template></mat-tab>',
    ),
    '<ng-template tkTabHeader><div tkTabTrigger class="wide" i18n="Tab">A</div></ng-template>',
  ],
  [group('', '<mat-tab [id]="maybe">a</mat-tab>'), '<div tkTabTrigger [id]="maybe || undefined">'],
  [group('[aria-labelledby]="title"'), '[attr.aria-labelledby]="title"'],
  [group('', `${TAB} <p>Lost</p>`), '<div hidden><p>Lost</p></div>'],
  [group('', `<div *ngIf="on" class="x">${TAB}</div>`), '<ng-container *ngIf="on"><tk-tab'],
  [
    '<nav mat-tab-nav-bar><a mat-tab-link routerLink="a">A</a><hr /></nav>',
    'routerLink="a" [selected]="false">A</a><hr />',
  ],
])('%s moves as %s', async (html, expected) => {
  expect((await convert(html, 'maybe: string | null = null;')).html).toContain(expected);
});

it('gives all the reasons of a use at once', async () => {
  const html = group('(focusChange)="f()" [headerPosition]="at" size="1"', '<mat-tab appA appB />');
  const { report } = await convert(html);
  expect(report.match(/^ +a.html:1$/gm)).toHaveLength(5);
});

describe('MatTabsModule', () => {
  it('stays for a template in pieces', async () => {
    const pieces = `const TABS = '${group()}';
      @Component({ standalone: false, template: '<p></p>' + TABS }) class B {}
      @Component({ standalone: false, templateUrl: './a.html' }) class A {}
      @NgModule({ declarations: [A, B], imports: [MatTabsModule] }) class App {}`;
    const result = await migrate({
      'a.html': group(),
      'a.ts': component().replace(/@Component.*/s, pieces),
    });
    expect(result['a.ts']).toContain('imports: [MatTabsModule, StyledTabsModule]');
    expect(result.report).toMatch(/Skipped:\s+This string.*\s+a.ts:5/);
  });

  it('leaves a module that has exports, though a use stays in another', async () => {
    const moved = component().replace(
      /@Component.*/s,
      `@Component({ standalone: false, templateUrl: './a.html' }) class A {}
      @NgModule({ declarations: [A], imports: [MatTabsModule], exports: [A] }) class App {}`,
    );
    const stays = component('', undefined, `template: '${group('size="1"')}'`);
    const result = await migrate({ 'a.html': group(), 'a.ts': moved, 'b.ts': stays });
    expect([result['a.ts'].includes('MatTabsModule'), result['b.ts']]).toEqual([false, stays]);
  });
});

describe('files', () => {
  const latin = Buffer.from(group('', '<mat-tab label="Caf\xe9" />'), 'latin1');
  const prettier = { 'package.json': '{ "devDependencies": { "prettier": "3" } }' };

  it.each([
    [prettier, 'cannot be changed, because it is not in UTF-8'],
    [{ ...prettier, '.prettierignore': '*.html' }, 'Migrated 1 of 1'],
    [{}, 'Migrated 1 of 1'],
  ])('in a code page lose no letter with %j', async (files, expected) => {
    const result = await app(latin, '', files);
    expect(result.report).toContain(expected);
    expect(result['a.html']).toContain('Caf\xe9');
  });

  it('that git ignores are not read', async () => {
    const { report } = await app(group(), '', { '.gitignore': 'build/', 'build/b.html': group() });
    expect(report).toContain('Migrated 1 of 1');
  });

  it.each([
    ['b.ts', `const a = ${"'a' + ".repeat(5000)}'';`, '1 tab group.\n\nOptional'],
    ['b.ts', `const a = ${'['.repeat(20_000)}`, 'its code is nested more than 400'],
    ['b.ts', `a${'.b()'.repeat(3000)};`, 'its code is nested more than 400'],
    ['b.ts', `// ${'a'.repeat(2_000_000)}`, 'it is larger than 2 MB'],
    ['b.html', group() + '<b>'.repeat(300), 'nested more than 200 levels deep'],
  ])('past a limit do not stop the rest: %s, case %#', async (path, text, expected) => {
    const { report } = await app(group(), '', { [path]: text });
    expect(report).toContain('Migrated 1 of 1');
    expect(report).toContain(expected);
    expect(report.includes(`${path}:1`)).toBe(!expected.includes('Optional'));
  });
});

describe("Angular's version", () => {
  const on = (range, options = {}) =>
    migrate(
      {
        'a.html': group(),
        'a.ts': component(),
        'package.json': `{ "dependencies": { "@angular/core": "${range}" } }`,
      },
      options,
    );

  it.each(['^19.2.0', '20.2.4'])('%s is refused, unless the user insists', async (range) => {
    await expect(on(range)).rejects.toThrow(/Nothing was changed.*--ignore-version/);
    expect((await on(range, { ignoreVersion: true })).report).toContain('Migrated 1');
  });

  it.each(['^20.0.0', '~20.3.1', 'catalog:', 'latest'])('%s is not refused', async (range) => {
    expect((await on(range)).report).toContain('Migrated 1');
  });
});
