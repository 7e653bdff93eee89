import { component, group, migrate } from '../test/migrate';

const T = "[data-tk-part='trigger']";
const P = "[data-tk-part='panel']";
const G = "[data-tk-part='group']";
const NAV = '<nav mat-tab-nav-bar><a mat-tab-link class="own" [active]="on">A</a></nav>';
const STAYS = group('class="old" (focusChange)="f()"');
const styled = component('', undefined, "templateUrl: './a.html', styleUrl: './a.scss'");

async function carry(css, { html = group(), path = 'styles.scss' } = {}) {
  const result = await migrate({ 'a.html': html, 'a.ts': styled, [path]: css });
  return { css: result[path], report: result.report, html: result['a.html'] };
}

describe('a style rule', () => {
  it.each([
    ['.x .mat-mdc-tab { height: 32px !important }', `.x ${T} { height: 32px !important }`],
    ['mat-tab-group > .mat-mdc-tab-header, .y { top: 0 }', 'tk-tabs > .tk-bar, .y { top: 0 }'],
    ['.mdc-tab--active .mdc-tab__text-label { color: red }', `[data-selected]${T} { color: red }`],
    ['.mdc-tab--active { top: 0 }', `:where(${T})[data-selected] { top: 0 }`],
    ['.mat-mdc-tab .mdc-tab__text-label b { top: 0 }', `${T}[data-tk-part] b { top: 0 }`],
    ['.mat-mdc-tab:not(.mat-mdc-tab-disabled) { top: 0 }', `${T}:not([data-disabled]) { top: 0 }`],
    [
      '.mdc-tab-indicator__content--underline { border-color: red }',
      `${T}::before { border-color: red }`,
    ],
    ['.mat-mdc-tab-header + .mat-mdc-tab-body-wrapper { top: 0 }', `.tk-bar ~ ${P} { top: 0 }`],
    ['.mat-mdc-tab-group.mat-primary { top: 0 }', `${G}:not(.mat-accent, .mat-warn) { top: 0 }`],
    ['.mdc-tab { &__text-label { color: red } }', `${T} { color: red }`],
    ['.mdc-tab__text-label { color: red; @media print { padding: 0 } }', `${T} { color: red }`],
    ['.a, .b,\n.mat-mdc-tab,\n.c, .d { top: 0 }', `.a, .b,\n${T},\n.c, .d { top: 0 }`],
    ['.mdc-tab__text-label, .mat-mdc-tab { color: red }', `${T} { color: red }`],
    [
      '// Why\r\n.x  {\r\n\t.mat-mdc-tab{top:0}\r\n}\r\n',
      `// Why\r\n.x  {\r\n\t${T}{top:0}\r\n}\r\n`,
    ],
  ])('%j becomes %j', async (given, expected) => {
    const { css, report } = await carry(given);
    expect([css, report]).toEqual([expected, expect.not.stringContaining('.scss')]);
  });

  it('is carried with the rules in it, and named for a property that is not spelled out', async () => {
    const { css, report } = await carry(
      '.mat-mdc-tab { #{$side}: 0; &:hover { top: 0 } .mdc-tab__text-label { color: red } }',
    );
    expect(css).toBe(`${T} { #{$side}: 0; &:hover { top: 0 } &${T} { color: red } }`);
    expect(report).toContain('#{$side} in this rule may have another effect');
  });

  it('leaves no empty rule when its selectors part ways', async () => {
    const { css } = await carry('.mdc-tab__text-label, .mat-mdc-tab-link {\n  color: red;\n}\n', {
      html: group() + NAV,
    });
    expect(css).toBe(`:is(${T}, [data-tk-part='link']) {\n  color: red;\n}\n`);
  });

  it('is left alone in a committed build', async () => {
    const built = '.mat-mdc-tab{top:0}';
    expect((await carry(built, { path: 'www/styles-5INURTSO.css' })).css).toBe(built);
  });

  it('keeps no use on Material from a script, if it names a class that the variant has', async () => {
    const script = "export const css = '.mat-mdc-tab-group { --a: 1 }';";
    const { html, report } = await carry(script, { path: 'css.ts' });
    expect([html, report]).toEqual([
      expect.stringContaining('<tk-tabs'),
      expect.not.stringContaining('css.ts'),
    ]);
  });

  it('is carried in Less, in CSS and inline', async () => {
    const inline = (css) => component('', undefined, `templateUrl: './a.html', styles: '${css}'`);
    const result = await migrate({
      'a.html': group(),
      'a.ts': inline(':host ::ng-deep .mat-mdc-tab { top: 0 }'),
      'b.less': '@a: 1px; .m() { top: @a } .mat-mdc-tab { .m(); }',
      'c.css': '@media print { .mat-mdc-tab { top: 0 } }',
    });
    expect(result['a.ts']).toContain(`':host ::ng-deep [data-tk-part="trigger"] { top: 0 }'`);
    expect(result['b.less']).toBe(`@a: 1px; .m() { top: @a } ${T} { .m(); }`);
    expect(result['c.css']).toBe(`@media print { ${T} { top: 0 } }`);
  });

  it.each([
    ['.mat-tab-label { top: 0 }', 'styles.scss'],
    ['mat-tab { top: 0 }', 'styles.scss'],
    ['.mat-mdc-tab { color: red }', 'styles.scss'],
    ['.mat-mdc-tab-body-wrapper { overflow: hidden }', 'styles.scss'],
    ['.mat-mdc-tab-body-content { top: 0 } .mat-mdc-tab-header { top: 0 }', 'a.scss'],
  ])('%j in %s did nothing, and does not come to life', async (given, path) => {
    const { css, report } = await carry(given, { path });
    expect([css, report]).toEqual([given, expect.not.stringContaining('.scss')]);
  });

  it('loses a declaration that did nothing, beside one that is carried', async () => {
    expect((await carry('.mat-mdc-tab { color: red; top: 0 }')).css).toBe(`${T} { top: 0 }`);
  });

  it.each([
    ['.mat-mdc-tab { top: 0 }', `.mat-mdc-tab, ${T} { top: 0 }`],
    ['.mat-mdc-tab-header { top: 0 }', '.mat-mdc-tab-header { top: 0 }'],
    ['a:not(.mdc-tab) { top: 0 }', `a:not(.mdc-tab, ${T}) { top: 0 }`],
    ['.old .mat-mdc-tab { top: 0 } .old .mdc-tab__ripple { top: 0 }', undefined],
    ['.new .mat-mdc-tab { top: 0 }', `.new ${T} { top: 0 }`],
  ])('%j serves the uses that it reaches, moved or not', async (given, expected = given) => {
    const { css, report } = await carry(given, { html: group('class="new"') + STAYS });
    expect([css, report]).toEqual([expected, expect.not.stringContaining('.scss')]);
  });

  it.each([
    ['nav a { top: 0 }', 'nav a, tk-tab-nav a { top: 0 }'],
    ['.own .mdc-tab__text-label { color: red }', ".own[data-tk-part='link'] { color: red }"],
    [
      '.mat-mdc-tab-nav-bar > .mat-mdc-tab-link-container { top: 0 }',
      "[data-tk-part='nav'] .tk-slot { top: 0 }",
    ],
  ])('%j for a link bar becomes %j', async (given, expected) => {
    expect((await carry(given, { html: NAV })).css).toBe(expected);
  });

  it('is named for what has no counterpart, and the rest of it is carried', async () => {
    const { css, report } = await carry(
      '.mdc-tab__ripple { top: 0 }\n.mdc-tab__text-label { color: red; width: 9em }',
    );
    expect(css).toContain(`${T} { color: red } .mdc-tab__text-label { width: 9em }`);
    expect(report).toContain('styled the tint of a tab');
    expect(report).toContain('This rule sets width on an inner element');
  });

  it.each([
    [
      group('class="side"'),
      '.side .mat-mdc-tab-labels { flex-direction: column }',
      'styles.scss',
      'turns the bar into a sidebar',
    ],
    [
      group('', '<mat-tab bodyClass="wide" />'),
      '.wide { width: 9em }',
      'a.scss',
      'it would reach it on the new tabs',
    ],
  ])('keeps %s on Material by %j', async (html, given, path, reason) => {
    expect(await carry(given, { html, path })).toEqual({
      html,
      css: given,
      report: expect.stringContaining(reason),
    });
  });
});

it("leaves Material's module in a shared one that no tabs in the workspace got it from", async () => {
  const forOthers = `import { NgModule } from '@angular/core';
    import { MatTabsModule } from '@angular/material/tabs';
    @NgModule({ exports: [MatTabsModule] }) export class ForOthers {}`;
  const result = await migrate({ 'a.html': group(), 'a.ts': styled, 'starter.ts': forOthers });
  expect(result['a.html']).toContain('<tk-tabs');
  expect(result['starter.ts']).toBe(forOthers);
});
