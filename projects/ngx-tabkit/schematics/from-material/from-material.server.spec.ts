import { Tag } from './convert/tag';
import { component, convert, DEFAULTS, group, migrate, TAB } from './test/migrate';

describe('a group', () => {
  it("keeps Material's defaults, and gets our module in place of Material's", async () => {
    const result = await migrate({
      'a.html': group(
        'dynamicHeight',
        '<mat-tab disabled><ng-template mat-tab-label>A</ng-template><ng-template matTabContent>a</ng-template></mat-tab>',
      ),
      'a.ts': component(),
    });
    expect(result['a.html']).toBe(
      '<tk-tabs variant="material" activation="manual" focusableDisabled [keepAlive]="false" align="stretch">' +
        '<tk-tab disabled><ng-template tkTabLabel>A</ng-template><ng-template tkTabContent>a</ng-template></tk-tab></tk-tabs>',
    );
    expect(result['a.ts']).toBe(
      component()
        .replaceAll('MatTabsModule', 'StyledTabsModule')
        .replace('@angular/material/tabs', 'ngx-tabkit/styled'),
    );
    expect(result.report).toMatch(/Migrated 1 of 1.*Give each an aria-label\.\n +a.html:1$/s);
  });

  it.each([
    ['mat-stretch-tabs="false" mat-align-tabs="end"', 'align="end"'],
    ['[mat-stretch-tabs]="a || b"', `[align]="(a || b) ? 'stretch' : 'start'"`],
    ['animationDuration="0"', '--tk-duration: 0ms"'],
    ['headerPosition="below"', 'bar="end"'],
    ['disablePagination', 'overflow="scroll"'],
    ['style="height: 9em;" animationDuration="1s"', 'style="height: 9em; --tk-duration: 1s"'],
    ['class="a" color="accent"', 'class="a mat-accent"'],
    ['backgroundColor="warn"', 'class="mat-tabs-with-background mat-background-warn"'],
    ['[color]="tone"', `[class]="tone ? 'mat-' + tone : ''"`],
  ])('with %s gets %s', async (given, expected) => {
    expect((await convert(group(given))).html).toContain(expected);
  });

  it.each([
    ['[(selectedIndex)]="i"', 'i = 0', '[(selectedIndex)]="i"'],
    ['[(selectedIndex)]="i"', 'i = signal(1)', '[(selectedIndex)]="i"'],
    ['selectedIndex="1"', '', '[selectedIndex]="1"'],
    ['selectedIndex="{{ i }}"', 'i = 1', '[selectedIndex]="i"'],
    ['[selectedIndex]="i"', 'i?: number', '[selectedIndex]="i || 0"'],
    ['[selectedIndex]="i"', "i = '1'", '[selectedIndex]="+(i || 0)"'],
    [
      '[selectedIndex]="i$ | async"',
      'i$ = new BehaviorSubject(1)',
      '[selectedIndex]="(i$ | async) ?? 0"',
    ],
    [
      '[selectedIndex]="i"',
      'i = 0; f() { this.i = [1].indexOf(2); }',
      '[selectedIndex]="i < 0 ? 0 : i"',
    ],
    [
      '[(selectedIndex)]="i"',
      'i?: number',
      '[selectedIndex]="i || 0" (selectionChange)="i = $event.index"',
    ],
    [
      '[(selectedIndex)]="i"',
      'i = signal<number | null>(null)',
      '[selectedIndex]="i() || 0" (selectionChange)="i.set($event.index)"',
    ],
    ['(selectedIndexChange)="f($event)"', '', '(selectionChange)="f($event.index)"'],
    [
      '(selectedTabChange)="g($event.index)" (selectedIndexChange)="f($event);"',
      '',
      '(selectionChange)="f($event.index); g($event.index)"',
    ],
  ])('with %s and %s gets %s', async (given, members, expected) => {
    const { html } = await convert(group(given), members);
    expect(html).toBe(`<tk-tabs ${expected}><tk-tab label="A">a</tk-tab></tk-tabs>`);
  });

  it('gives a handler the label as the value', async () => {
    const { html, ts } = await convert(
      group('(selectedTabChange)="f($event)"'),
      'f(e: Change) { log(e.index, e.tab.textLabel, e.tab.textLabel.length); }',
      'MatTabChangeEvent as Change, MatTabsModule',
    );
    expect(html).toContain('<tk-tab label="A" value="A">');
    expect(ts).toContain(
      `f(e: TabChange<string>) { log(e.index, e.value ?? '', (e.value ?? '').length); }`,
    );
    expect(ts).toContain("import { type TabChange } from 'ngx-tabkit';");
    expect(ts).not.toContain('@angular/material');
  });

  it("gives the template's own handler an empty label for a tab that has none", async () => {
    const handler = '(selectedTabChange)="size = $event.tab.textLabel.length"';
    expect((await convert(group(handler))).html).toContain('size = $event.value.length');
    const { html } = await convert(group(handler, `${TAB}<mat-tab>b</mat-tab>`));
    expect(html).toContain("size = ($event.value ?? '').length");
  });

  it('has its index read and set through a signal', async () => {
    const { html, ts } = await convert(
      group('#g="matTabGroup"', '<mat-tab #t>{{ t.isActive }}</mat-tab>') +
        '<b (click)="g.selectedIndex = (g.selectedIndex ?? 0) + 1">{{ g.selectedIndex }}</b>',
      `@ViewChild('g') a!: MatTabGroup; b = viewChild.required(MatTabGroup);
      f() { if (this.a) this.a.selectedIndex = this.b().selectedIndex! - 1; this.b().selectedIndex!++; }`,
      'MatTabGroup, MatTabsModule',
    );
    expect(html).toBe(
      '<tk-tabs #g="tkTabGroup"><tk-tab #t="tkTabPanel">{{ t.selected() }}</tk-tab></tk-tabs>' +
        '<b (click)="g.selectedIndex.set((g.selectedIndex()) + 1)">{{ g.selectedIndex() }}</b>',
    );
    expect(ts).toContain('a!: Tabs; b = viewChild.required(Tabs);');
    expect(ts).toContain('this.a.selectedIndex.set(Math.max(this.b().selectedIndex()! - 1, 0));');
    expect(ts).toContain('this.b().selectedIndex.update((index) => index + 1);');
  });

  it('loses what Material ignored on a tab, and keeps an id on the trigger', async () => {
    const { html, report } = await convert(
      group(
        '',
        '<mat-tab class="x" (click)="f()" id="one" [label]="name" bodyClass="y">a</mat-tab>',
      ),
    );
    expect(html).toBe(
      '<tk-tabs><tk-tab class="y"><ng-template tkTabHeader><div tkTabTrigger id="one">{{ name }}</div></ng-template>a</tk-tab></tk-tabs>',
    );
    expect(report).toContain('Removed (click)');
  });

  it.each([
    [group('(animationDone)="f()"'), '', 'no counterpart'],
    [group('', `${TAB}<p #anchor>Lost</p>`), '', 'beside its tabs'],
    [group('', '<mat-tab appTrack>a</mat-tab>'), '', 'would begin to act'],
    [group('size="3"'), '', 'would begin to act'],
    [group('(selectedTabChange)="f($event)"'), 'f(e) { this.out.emit(e); }', 'more of its event'],
    [group('#g') + '{{ g._tabs }}', '', 'more than its selectedIndex'],
    [
      group(),
      '@ViewChild(MatTabGroup) g; f() { this.g.realignInkBar(); }',
      'more than its selectedIndex',
    ],
    [group('[(selectedIndex)]="store.tab"'), 'store: Store', 'unknown here'],
    [group('', `@for (n of all; track n) { ${TAB} } <mat-tab label="+" />`), '', 'adds one'],
    [
      group('(selectedTabChange)="f($event)"') +
        group('(selectedTabChange)="f($event)" (focusChange)="g()"'),
      'f(e: any) {}',
      'shares',
    ],
    [`${group()} @if (`, '', 'cannot be parsed'],
  ])('stays untouched as %s %s', async (html, members, reason) => {
    const names = 'MatTabGroup, MatTabsModule';
    expect(await convert(html, members, names)).toEqual({
      html,
      ts: component(members, names),
      report: expect.stringContaining(reason),
    });
  });

  it("stays if a directive of the app's in it injects it, however deep", async () => {
    const { report } = await migrate({
      'a.html': group('', '<mat-tab><app-next /></mat-tab>'),
      'a.ts': component(),
      'b.ts': `import { Component, Directive, inject } from '@angular/core';
        import * as tabs from '@angular/material/tabs';
        @Directive({ selector: 'button[appStep]' }) class Step { group = inject(tabs.MatTabGroup); }
        @Component({ selector: 'app-next', template: '<button appStep></button>' }) class Next {}`,
    });
    expect(report).toContain("Next depends on Material's tabs");
  });
});

describe('a group that something may inject', () => {
  const STEP = `@Component({ selector: 'app-step', template: '' })
    class Step { group = inject(MatTabGroup); }`;
  const reportOn = async (content: string, code: string, members = '') => {
    const { report } = await migrate({
      'a.html': `${group('', `<mat-tab>${content}</mat-tab>`)}\n${group()}`,
      'a.ts': component(members),
      'b.ts': `import { Component, Directive, inject } from '@angular/core';
        import { MatTabGroup } from '@angular/material/tabs';
        ${code}`,
    });
    return report;
  };

  it.each([
    ['a function', 'const injectGroup = () => inject(MatTabGroup);', '', 'group = injectGroup();'],
    ['a service', 'class Steps { group = inject(MatTabGroup); }', 'providers: [Steps]', ''],
    [
      'a list of providers',
      'class Steps { group = inject(MatTabGroup); } const ALL = [Steps];',
      'viewProviders: ALL',
      '',
    ],
    [
      'a factory',
      '',
      'providers: [{ provide: STEPS, useFactory: (group) => group, deps: [MatTabGroup] }]',
      '',
    ],
    [
      'a host directive',
      '@Directive() class Host { group = inject(MatTabGroup); }',
      'hostDirectives: [Host]',
      '',
    ],
  ])('stays if a component in it does so through %s', async (_, code, metadata, members) => {
    const step = `@Component({ selector: 'app-step', ${metadata} }) class Step { ${members} }`;
    expect(await reportOn('<app-step />', `${code}\n${step}`)).toMatch(
      /Migrated 1 of 2.*Step depends on Material's tabs.*\n +a.html:1\n/s,
    );
  });

  it.each([
    ['<router-outlet />', "const routes = [{ path: '', component: Step }];"],
    [
      '<router-outlet />',
      "const routes = [{ loadComponent: () => import('./b').then((b) => b.Step) }];",
    ],
    ['<router-outlet />', "const routes = [{ loadComponent: () => import('./b') }];", 'default'],
    ['<ng-container *ngComponentOutlet="page" />', 'const page = Step;'],
    ['<ng-template [cdkPortalOutlet]="portal" />', 'const portal = new ComponentPortal(Step);'],
    [
      '<app-shell />',
      `const routes = [{ component: Step }];
      @Component({ selector: 'app-shell', template: '<router-outlet />' }) class Shell {}`,
    ],
    [
      '<div appSlot></div>',
      `const page = Step;
      @Directive({ selector: '[appSlot]' }) class Slot { show(type) { this.place.createComponent(type); } }`,
    ],
  ])('stays if %s may show a component that does, by %s', async (content, code, as = '') => {
    const step = STEP.replace('class', `export ${as} class`);
    expect(await reportOn(content, `${step}\n${code}`)).toMatch(
      /Migrated 1 of 2.*may come to hold Step, which depends on Material's tabs.*\n +a.html:1\n/s,
    );
  });

  it('stays if its component creates one that does', async () => {
    const members = 'show(type) { this.slot.createComponent(type); }';
    const report = await reportOn('<ng-container #slot />', `${STEP} const page = Step;`, members);
    expect(report).toMatch(/may come to hold Step.*\n +a.html:1\n/);
  });

  it('moves with an outlet if a routed component only queries tabs of its own', async () => {
    const page = `@Component({ template: '' }) class Page { inner = contentChild(MatTabGroup); }
    const routes = [{ component: Page }];`;
    expect(await reportOn('<router-outlet />', page)).toContain('Migrated 2 of 2');
  });

  it('moves with an outlet if only templates place the component that does', async () => {
    const page = `@Component({
      imports: [Step],
      template: '<mat-tab-group><mat-tab><app-step /></mat-tab></mat-tab-group>',
    }) class Page { step = viewChild(Step); }
    const routes = [{ component: Page }];`;
    expect(await reportOn('<router-outlet />', `${STEP}\n${page}`)).toContain('Migrated 2 of 3');
  });
});

it('makes a link bar of a nav bar, and a plain box of its panel', async () => {
  const { html, ts } =
    await convert(`<nav mat-tab-nav-bar mat-stretch-tabs="false" [tabPanel]="panel">
  <span *ngFor="let l of links"><div mat-tab-link role="tab" [active]="l.on">L</div></span>
</nav>
<mat-tab-nav-panel #panel>
  <router-outlet />
</mat-tab-nav-panel>
`);
  expect(html).toBe(`<tk-tab-nav variant="material">
  <span *ngFor="let l of links"><div tkTabLink [selected]="l.on">L</div></span>
</tk-tab-nav>
<div class="tk-nav-panel">
  <router-outlet />
</div>
`);
  expect(ts).toContain('imports: [TabNavModule]');
});

describe('files', () => {
  const declared = (name) =>
    `import { Component } from '@angular/core';
    @Component({ standalone: false, templateUrl: './${name}.html' }) export class ${name.toUpperCase()} {}`;
  const app = (second: string) => ({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@one/*": ["./one/*"] } } }',
    'one/a.html': group(),
    'one/a.ts': declared('a'),
    'two/b.html': second,
    'two/b.ts': declared('b'),
    'app.ts': `import { NgModule } from '@angular/core';
import { A } from '@one/a';
import { B } from './two/b';
const PAGES = [A, B];
@NgModule({ declarations: [...PAGES], imports: [Shared] }) class App {}`,
    'shared.ts': `import { NgModule } from '@angular/core';
import { MatTabsModule as Tabs } from '@angular/material/tabs';
@NgModule({
  exports: [
    MatCardModule, // Cards
    Tabs,
  ],
}) class Shared {}`,
  });

  it("drop Material's tabs from a shared module once nothing needs them", async () => {
    const result = await migrate(app(group()));
    expect(result['app.ts']).toContain('imports: [Shared, StyledTabsModule]');
    expect(result['shared.ts']).toBe(`import { NgModule } from '@angular/core';
@NgModule({
  exports: [
    MatCardModule, // Cards
  ],
}) class Shared {}`);
  });

  it.each([
    ['one stays', group('(focusChange)="f()"'), {}],
    ['one is outside the folder', group(), { path: './one' }],
  ])('keep both libraries if %s', async (_, second, options) => {
    const files = app(second);
    const result = await migrate(files, options);
    expect(result['one/a.html']).toContain('<tk-tabs');
    expect(result['app.ts']).toContain('StyledTabsModule]');
    expect([result['two/b.html'], result['shared.ts']]).toEqual([second, files['shared.ts']]);
  });

  it('keep a byte order mark, line endings, comments and an unknown code page', async () => {
    const html = (tag) => `<!-- caf\xe9 <mat-tab> -->\r\n<${tag}\r\n  label="A"\r\n>a</${tag}>\r\n`;
    const bom = Buffer.from('\uFEFF');
    const result = await migrate({
      'a.html': Buffer.from(group('', html('mat-tab')), 'latin1'),
      'a.ts': Buffer.concat([bom, Buffer.from(component().replaceAll('\n', '\r\n'))]),
    });
    expect(result['a.html']).toBe(`<tk-tabs${DEFAULTS}>${html('tk-tab')}</tk-tabs>`);
    expect(result['a.ts']).toMatch(
      /^\xef\xbb\xbfimport.*\r\nimport { StyledTabsModule }.*;\r\nimport/,
    );
  });

  it.each(['`', "'"])('may have the template inline, in %s', async (quote) => {
    const template = `template: ${quote}${group('[mat-stretch-tabs]="wide"')}${quote}`;
    const result = await migrate({ 'a.ts': component('', undefined, template) });
    expect(result['a.ts']).toContain(quote === '`' ? `? 'stretch'` : `? \\'stretch\\'`);
  });

  it('must be in the folder that is given', async () => {
    await expect(migrate({ 'a.ts': '' }, { path: 'src' })).rejects.toThrow('no sources in "src"');
  });
});

describe('a handler', () => {
  const handle = (member) =>
    convert(group('(selectedTabChange)="f($event)"'), member, 'MatTabChangeEvent, MatTabsModule');

  it.each([
    ['log(e?.tab?.textLabel)', "log(e?.value ?? '')"],
    ['if (e?.tab) log()', 'if (e && e.index >= 0) log()'],
    ["log(e?.tab.textLabel ?? 'none')", "log(e?.value ?? 'none')"],
    ['const { index } = e', 'const { index } = e'],
  ])('with %s gets %s', async (given, expected) => {
    const { ts, report } = await handle(`f(e?: MatTabChangeEvent) { ${given}; }`);
    expect(report).toContain('Migrated 1');
    expect(ts).toContain(`{ ${expected}; }`);
  });

  it.each(['=', '+='])('that renames its tab with %s keeps the group', async (operator) => {
    const { report } = await handle(`f(e: MatTabChangeEvent) { e.tab.textLabel ${operator} '*'; }`);
    expect(report).toContain('Migrated 0');
  });
});

describe('imports', () => {
  const withImports = async (list, before = '') => {
    const source = component('', 'MatTab, MatTabGroup, MatTabsModule')
      .replace('[MatTabsModule]', list)
      .replace('@Component', `${before}@Component`);
    return (await migrate({ 'a.html': group(), 'a.ts': source }))['a.ts'];
  };

  it.each([
    ['[MatTabsModule, B] as const', '[StyledTabsModule, B] as const'],
    ['[MatTabGroup, B, MatTab]', '[StyledTabsModule, B]'],
    ['[[MatTabsModule], B]', '[[MatTabsModule], B, StyledTabsModule]'],
    ['[\n  B, // Why\n]', '[\n  B, // Why\n  StyledTabsModule,\n]'],
    ['[\n  B // Why\n]', '[\n  B, // Why\n  StyledTabsModule\n]'],
    ['ALL', '[...ALL, StyledTabsModule]'],
  ])('%j become %j', async (given, expected) => {
    expect(await withImports(given)).toContain(`imports: ${expected},`);
  });

  it.each([
    ['[MatTab, MatTabGroup, B]', '[B]'],
    ['[ MatTab, MatTabGroup, B ]', '[ B ]'],
    ['[B, // Why\n MatTab]', '[B // Why\n ]'],
    ['[MatTabsModule]', '[MatTabsModule]'],
  ])('in the constant %j become %j, which still has a type', async (given, expected) => {
    expect(await withImports('[ALL]', `const ALL = ${given};`)).toContain(`ALL = ${expected};`);
  });
});

it.each([
  ['', '<ng-content select="mat-tab-group" />'],
  ['group = contentChild(MatTabGroup);', '<ng-content />'],
])('leaves a group to the component around it that has %s %s', async (members, template) => {
  const { report } = await migrate({
    'a.html': `<app-page>${group()}</app-page>\n${group()}`,
    'a.ts': component(),
    'b.ts': `import { Component, contentChild } from '@angular/core';
      import { MatTabGroup } from '@angular/material/tabs';
      @Component({ selector: 'app-page', template: '${template}' }) class Page { ${members} }`,
  });
  expect(report).toMatch(/Migrated 1 of 2.*Page looks for.*\n +a.html:1\n/s);
});

it('leaves a group to a directive on it that queries its tabs', async () => {
  const { report } = await migrate({
    'a.html': group('appCount'),
    'a.ts': component(),
    'b.ts': `import { contentChildren, Directive } from '@angular/core';
      import { MatTab } from '@angular/material/tabs';
      @Directive({ selector: '[appCount]' }) class Count { tabs = contentChildren(MatTab); }`,
  });
  expect(report).toMatch(/Migrated 0 of 1.*Count depends on.*\n +a.html:1\n/s);
});

it('moves a tab whose content is translated', async () => {
  const { html } = await convert(group('', '<mat-tab i18n="@@a">a</mat-tab>'));
  expect(html).toBe('<tk-tabs><tk-tab i18n="@@a">a</tk-tab></tk-tabs>');
});

describe('an unexpected error', () => {
  afterEach(() => jest.restoreAllMocks());

  it('leaves only the use that it is in', async () => {
    const { addStyles } = Tag.prototype;
    jest.spyOn(Tag.prototype, 'addStyles').mockImplementation(function (this: Tag, styles) {
      if (this.input('id')) throw new TypeError('Oops');
      addStyles.call(this, styles);
    });
    const { html, report } = await convert(group('id="x"') + group());
    expect(html).toContain(`${group('id="x"')}<tk-tabs>`);
    expect(report).toMatch(/Migrated 1 of 2.*Oops/s);
  });

  it('leaves only the template that the parser fails on', async () => {
    const { report } = await migrate({
      'a.html': group(),
      'a.ts': component(),
      'b.html': group() + '<b>'.repeat(10_000),
    });
    expect(report).toMatch(/Migrated 1 of 1.*it cannot be parsed.*\n +b.html:1\n/s);
  });
});
