import { component, group, migrate } from '../test/migrate';
import { Spec } from './spec';

const tab = (label, content) => `<mat-tab label="${label}">${content}</mat-tab>`;
const NAV = `<nav mat-tab-nav-bar [tabPanel]="p"><a mat-tab-link [active]="true">Home</a></nav>
  <mat-tab-nav-panel #p></mat-tab-nav-panel>`;
const FIELD = `import { Component } from '@angular/core';
  @Component({ selector: 'app-field', template: '<textarea></textarea>' }) export class Field {}`;
const PAGE = group(
  'aria-label="Orders"',
  tab('One', '<input matInput><h2>First</h2>') +
    tab(
      'Two',
      '<input matInput><p class="note" data-testid="note">Second</p><app-field [id]="id" /><mat-menu><mat-option /></mat-menu>',
    ) +
    tab('Three', '<ng-template matTabContent><video></video></ng-template>'),
);

/** Migrates each line as a test file of its own, all in one workspace. */
function migrateEach(html: string, lines: readonly string[], suffix = 'spec.ts') {
  const head =
    suffix === 'spec.ts' ? "import { A } from './a'; import { Field } from './field';\n" : '';
  let result: Record<string, string>;
  beforeAll(async () => {
    const specs = lines.map((line, index) => [`s${index}.${suffix}`, head + line]);
    result = await migrate({
      'a.html': html,
      'a.ts': component(),
      'field.ts': FIELD,
      ...Object.fromEntries(specs),
    });
  });
  return (line: string) => {
    const path = `s${lines.indexOf(line)}.${suffix}`;
    return { code: result[path].slice(head.length), isNamed: result['report'].includes(path) };
  };
}

describe.each(['spec.ts', 'cy.ts', 'cy.js'])('a selector in a %s', (suffix) => {
  const TRIGGER = `'[data-tk-part="trigger"]'`;
  const CARRIED = [
    ["cy.get('.mat-mdc-tab').contains('Two').click();", TRIGGER],
    ["cy.contains('.mat-mdc-tab', 'Two').click();", TRIGGER],
    ["cy.get('mat-tab-group').parent();", "'tk-tabs'"],
    ["cy.get('mat-tab-group').find('.own').children();", "'tk-tabs'"],
    ["const GROUP = 'mat-tab-group'; cy.get(GROUP);", "'tk-tabs'"],
    ["cy.get('[mat-tab-nav-bar]');", `'[data-tk-part="nav"]'`],
    ["cy.get('nav[mat-tab-nav-bar]');", `'tk-tab-nav[data-tk-part="nav"]'`],
    [
      "cy.get('nav .mat-mdc-tab-link');",
      `'nav [data-tk-part="link"], tk-tab-nav [data-tk-part="link"]'`,
    ],
    ["cy.get('a[matTabLink]');", `'a[data-tk-part="link"]'`],
  ];
  const NAMED = [
    ...[
      ".contains('Two').parent().click()",
      '.children()',
      ".find('span')",
      ".locator('..')",
      '[0].parentElement',
    ].flatMap((step) => [
      `cy.get('.mdc-tab__text-label')${step};`,
      `const found = cy.get('.mdc-tab__text-label'); found${step};`,
      `const find = () => cy.get('.mat-mdc-tab'); find()${step};`,
      `const NAME = '.mdc-tab__content'; cy.get(NAME).each((one) => one${step});`,
    ]),
    "root.query(By.css('.mdc-tab__text-label')).parent;",
    "screen.getByRole('tab', { name: 'Two' }).querySelector('.mdc-tab__text-label');",
    `cy.get('[role="tab"]').within(() => cy.get('.mdc-tab__content'));`,
    "cy.get('.mat-mdc-tab > span');",
    "cy.get('.mat-mdc-tab-body-wrapper').contains('Second');",
    "cy.get('#mat-tab-group-0-label-1');",
    'cy.get(`#mat-tab-group-${n}-content-1`);',
    `cy.get('[id^="mat-tab-"]');`,
    `cy.get('mat-tab-group[aria-label="Orders"]');`,
    `cy.get('[aria-label="Orders"]');`,
    'expect(one).toHaveClass(/mdc-tab--active/);',
    "page.getByRole('tab', { name: 'Home' });",
    "screen.getAllByRole('tab');",
    `cy.get('[role="tablist"]');`,
  ];
  const SAME = ["page.getByRole('tab', { name: 'Two' });", "cy.get('mat-table').parent();"];
  const resultOf = migrateEach(
    PAGE + NAV,
    [...CARRIED.map(([line]) => line), ...NAMED, ...SAME],
    suffix,
  );

  it.each(CARRIED)('%s gets %s', (line, expected) => {
    expect(resultOf(line)).toEqual({ code: expect.stringContaining(expected), isNamed: false });
  });
  it.each(NAMED)('%s is named', (line) => {
    expect(resultOf(line)).toEqual({ code: line, isNamed: true });
  });
  it.each(SAME)('%s is left alone', (line) => {
    expect(resultOf(line)).toEqual({ code: line, isNamed: false });
  });
});

describe('the content of closed tabs', () => {
  const SEES = [
    "expect(root.querySelectorAll('input').length).toBe(1);",
    "root.queryAll(By.css('textarea'));",
    'root.queryAll(By.directive(Field));',
    'loader.getAllHarnesses(MatInputHarness);',
    "expect(root.querySelector('.note')).toBeNull();",
    "const note = root.query(By.css('p.note')); expect(note).not.toBeTruthy();",
    "expect(screen.queryByText('Second')).not.toBeInTheDocument();",
    "expect(screen.queryByTestId('note')).toBeNull();",
    "expect(root.textContent).not.toContain('Second');",
    "expect(fixture.nativeElement.textContent.trim()).toBe('OneTwoThreeFirst');",
    'expect(fixture).toMatchSnapshot();',
    "const all = (selector) => root.querySelectorAll(selector); all('textarea');",
    "screen.getByRole('tab', { name: 'Two' }).click(); root.querySelector('input').focus();",
  ];
  const BLIND = [
    'expect(fixture.componentInstance).toBeTruthy();',
    "root.querySelector('input').focus();",
    "expect(root.querySelectorAll('h2').length).toBe(1);",
    "expect(root.querySelector('video')).toBeNull();",
    "expect(root.querySelector('.note')).not.toBeNull();",
    "expect(root.querySelector('.note').hidden).toBeFalsy();",
    "screen.getAllByRole('textbox');",
    "expect(root.querySelector('h2').textContent).toBe('First');",
    "expect(root.querySelector('#other')).toBeNull();",
    "expect(form.get('textarea')).toBeNull();",
    "root.querySelectorAll('mat-option');",
    "screen.getByRole('tabpanel').querySelectorAll('input');",
    "root.querySelectorAll('.mat-mdc-tab-body-active input');",
    'loader.getAllHarnesses(MatSelectHarness);',
    "expect(root.textContent).toContain('First');",
  ];
  const resultOf = migrateEach(PAGE, [...SEES, ...BLIND]);

  it.each(SEES)('is seen by %s', (line) => expect(resultOf(line).isNamed).toBe(true));
  it.each(BLIND)('is not seen by %s', (line) => expect(resultOf(line).isNamed).toBe(false));

  describe('in a test of the whole app', () => {
    const OPEN = "page.getByRole('tab', { name: 'Two' }).click();";
    const cases = [
      ["cy.get('input').should('have.length', 1);", true],
      [`${OPEN} page.locator('input').fill('a');`, true],
      [`${OPEN} page.locator('input').first().fill('a');`, true],
      [`${OPEN} page.locator('#other').locator('input').fill('a');`, false],
      [`${OPEN} page.locator('input').filter({ visible: true }).fill('a');`, false],
      [
        "page.getByRole('tab', { name: 'Elsewhere' }).click(); page.locator('input').fill('a');",
        false,
      ],
    ] as const;
    const endToEnd = migrateEach(
      PAGE,
      cases.map(([line]) => line),
      'e2e.ts',
    );
    it.each(cases)('is seen by %s: %s', (line, sees) => expect(endToEnd(line).isNamed).toBe(sees));
  });

  describe('that is a nested group', () => {
    const lines = [
      "root.querySelectorAll('.mat-mdc-tab');",
      `root.querySelectorAll('[role="tab"]');`,
      "root.querySelectorAll('mat-tab-group');",
    ];
    const nested = migrateEach(group('', tab('A', 'a') + tab('B', group())), lines);
    const plain = migrateEach(PAGE, lines);
    it.each(lines)('is seen by %s', (line) => {
      expect([nested(line).isNamed, plain(line).isNamed]).toEqual([true, false]);
    });
  });

  const FOCUS = '<input cdkFocusInitial>';
  it.each([
    [tab('A', 'a') + tab('B', FOCUS), true],
    [tab('A', 'a') + tab('B', '<app-field />'), true],
    [tab('A', FOCUS) + tab('B', 'b'), false],
    [tab('A', 'a') + tab('B', `<ng-template matTabContent>${FOCUS}</ng-template>`), false],
  ])('in %s takes the initial focus: %s', async (tabs, isNamed) => {
    const field = FIELD.replace('<textarea>', '<textarea cdkFocusInitial>');
    const { report } = await migrate({
      'a.html': group('', tabs),
      'a.ts': component(),
      'field.ts': field,
    });
    expect(report.includes('This cdkFocusInitial')).toBe(isNamed);
  });
});

describe('test code', () => {
  const FINDS = "export const find = (root) => root.querySelector('.mat-mdc-tab');";
  const using = (name) => `import { find } from './${name}';`;

  it.each([
    [{ 'x.page.ts': FINDS }, true],
    [{ 'x.harness.ts': FINDS }, true],
    [{ 'x_test.ts': FINDS }, true],
    [{ 'x.ts': `import { Page } from '@playwright/test'; ${FINDS}` }, true],
    [{ 'x.ts': `${FINDS} Cypress.Commands.add('find', find);` }, true],
    [{ 'x.ts': FINDS, 'index.ts': "export * from './x';", 'b.spec.ts': using('index') }, true],
    [{ 'x.ts': FINDS }, false],
    [{ 'x.ts': FINDS, 'x.spec.ts': using('x') }, false],
    [{ 'x.ts': FINDS, 'b.spec.ts': using('x'), 'main.ts': using('x') }, false],
    [{ 'x.page.ts': FINDS, 'main.ts': "import('./x.page');" }, false],
    [
      {
        'x.ts': `import { Some } from 'cypress/types/lodash'; ${FINDS} @Injectable() class X {}`,
        'main.ts': using('x'),
      },
      false,
    ],
    [{ 'blood-test.ts': FINDS, 'main.ts': using('blood-test') }, false],
  ])('%j lets the tabs move: %s', async (files, moves) => {
    const result = await migrate({ 'a.html': group(), 'a.ts': component(), ...files });
    const found = result[Object.keys(files)[0]];
    expect([result['a.html'].includes('<tk-tabs'), found.includes('data-tk-part')]).toEqual([
      moves,
      moves,
    ]);
  });

  it('of the whole app is named by itself, and marks no use', async () => {
    const note = jest.spyOn(Spec.prototype, 'note');
    await migrate({
      'a.html': group(),
      'a.ts': component(),
      'a.cy.ts': "cy.get('.mdc-tab__ripple');",
    });
    const { plans, notes } = (note.mock.contexts[0] as Spec).run;
    expect([plans.flatMap((plan) => plan.notes), notes.map(({ place }) => place)]).toEqual([
      [],
      ['a.cy.ts:1'],
    ]);
  });
});
