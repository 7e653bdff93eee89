import { component, convert, group, migrate, TAB } from './test/migrate';

const NAMED = 'aria-label="Orders"';

it('counts in plain words, and gives each cause once with its places', async () => {
  const stays = group('(focusChange)="f()"');
  const noted = group(NAMED, '<mat-tab [hidden]="a" />');
  const { report } = await convert([stays, noted, group(NAMED), stays, group()].join('\n'));
  expect(report).toBe(`Migrated 3 of 5 tab groups. 1 needs a look.

Needs a look:

  Removed hidden from a tab, which Material showed all the same. To hide the tab, wrap it in @if.
    a.html:2

Not migrated. These work as before. Fix the cause, and run the command again:

  (focusChange) has no counterpart. Use a (focusin) listener.
    a.html:1
    a.html:4

Optional:

  Screen readers have no name for these tabs, as before, and ngx-tabkit warns of that in development. Give each an aria-label.
    a.html:5

To migrate by hand, see node_modules/ngx-tabkit/docs/from-material.md.`);
});

it('is one line when there is nothing to do', async () => {
  expect((await convert(group(NAMED))).report).toBe('Migrated 1 of 1 tab group.');
});

it('gives a cause that holds back many groups once, at its own place', async () => {
  const { report } = await migrate({
    'a.html': Array(7).fill(group()).join('\n'),
    'a.ts': component(),
    'b.ts': "document.querySelector('.mat-mdc-tab');",
  });
  expect(report.match(/selects Material's elements/g)).toHaveLength(1);
  expect(report).toMatch(/b.ts:1 \(for a.html:1, .*a.html:5 and 2 more\)/);
});

describe('the warning about tabs that arrive late', () => {
  const loops = [
    (list) => `@for (one of ${list}; track one) { ${TAB} }`,
    (list) => `<mat-tab *ngFor="let one of ${list}; trackBy: byId" />`,
    (list) => `<ng-container *ngFor="let one of ${list}">${TAB}</ng-container>`,
  ];
  const lists: [string, string, boolean][] = [
    ['[1, 2]', '', false],
    ['all', 'readonly all = [1, 2] as const;', false],
    ['all()', 'all = signal([1]); f() { this.all.set([2]); }', false],
    ['all', 'all = [];', true],
    ['all', 'all?: number[]; f() { this.all = [1]; }', true],
    ['all', 'all = [1]; f(other) { this.all = other; }', true],
    ['all', '@Input() all = [1];', true],
    ['all$ | async', 'all$ = load();', true],
  ];
  it.each([
    ...loops.flatMap((loop) => lists.map(([list, ...rest]) => [loop(list), ...rest] as const)),
    [`@if (a) { ${TAB} } @else { ${TAB} }`, '', false],
    [`@if (a) { ${TAB} }`, '', true],
    [`@for (one of [1]; track one) { @if (a) { ${TAB} } }`, '', true],
  ])('for %s with %s is %s', async (tabs, members, warns) => {
    const { report } = await convert(group('(selectedIndexChange)="g()"', tabs), members);
    expect(report).toContain('Migrated 1 of 1');
    expect(report.includes('tabs arrive later')).toBe(warns);
  });
});
