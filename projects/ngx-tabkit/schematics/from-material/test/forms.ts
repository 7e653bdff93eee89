// Components on Material's tabs, put together from the forms that apps use.
import { VERSION } from '@angular/core';
import fc from 'fast-check';

/** What a form adds to a component. Everything that it does to `log` can be compared. */
interface Form {
  onGroup?: string;
  onTab?: string;
  inTab?: string;
  inGroup?: string;
  after?: string;
  members?: string;
  inBase?: string;
  before?: string;
  imports?: string;
}

const button = (handler) => `<button (click)="${handler}"></button>`;

const BINDINGS: Form[] = [
  {},
  {
    onGroup: '[(selectedIndex)]="index"',
    members: 'index = 1;',
    after: button('index = 2; log.push(index)'),
  },
  {
    onGroup: '[(selectedIndex)]="index"',
    members: 'index = signal(2);',
    after: button('index.set(0)'),
  },
  {
    onGroup: '[(selectedIndex)]="index"',
    members: 'index?: number;',
    after: button('log.push(index)'),
  },
  { onGroup: '[selectedIndex]="index"', members: 'index = -1;', after: button('index = 1') },
  { onGroup: '[(selectedIndex)]="index"', before: 'const NONE = -1;', members: 'index = NONE;' },
  { onGroup: 'selectedIndex="1"' },
];

const HANDLERS: Form[] = [
  {},
  { onGroup: '(selectedIndexChange)="log.length &lt; 99 &amp;&amp; log.push($event)"' },
  { onGroup: '(selectedTabChange)="log.push($event.index, $event.tab.textLabel)"' },
  {
    onGroup: '(selectedTabChange)="changed($event)"',
    members: 'changed(event: MatTabChangeEvent) { this.log.push(event.tab.textLabel); }',
  },
  {
    onGroup: '(selectedTabChange)="changed($event)"',
    inBase: 'changed({ index }: MatTabChangeEvent) { this.log.push(index); }',
    members: 'replay(event: MatTabChangeEvent) { this.changed(event); }',
  },
  { onGroup: '(selectedTabChange)="log.push($event.tab.id, $event.tab.isActive)"' },
  { onGroup: '(focusChange)="log.push($event.index)"' },
];

const QUERIES: Form[] = [
  {},
  {
    onGroup: '#tabs',
    after: button('tabs.selectedIndex = 2') + button('log.push(tabs.selectedIndex)'),
  },
  {
    inBase: '@ViewChild(MatTabGroup) tabs!: MatTabGroup; last() { this.tabs.selectedIndex = 2; }',
    after: button('last()'),
  },
  {
    members: `tabs = viewChild(MatTabGroup); row = signal(0);
      reset = effect(() => { const tabs = this.tabs(); if (this.row() && tabs && tabs.selectedIndex !== 0) tabs.selectedIndex = 0; this.view.markForCheck(); });
      view = inject(ChangeDetectorRef);`,
    after: button('row.set(row() + 1)'),
  },
  {
    members:
      '@ViewChild(MatTabGroup) tabs?: MatTabGroup; read() { this.log.push(`${this.tabs?.selectedIndex}`); }',
    after: button('read()'),
  },
];

const LABELS: Form[] = [
  { onTab: 'label="Café"' },
  { onTab: 'label="Two" i18n-label="@@two"' },
  { onTab: 'id="two" label="Two" i18n-label="Tab|The second"' },
  { onTab: '[label]="name" [id]="id"', members: "name = 'Two'; id: string | null = null;" },
  {
    onTab: 'labelClass="wide"',
    inTab: '<ng-template mat-tab-label i18n>Two <b>2</b></ng-template>',
  },
  { inTab: '<ng-template matTabLabel><span i18n="Tab|The second">Two</span></ng-template>' },
];

const OTHERS: Form[] = [
  {},
  { inGroup: '<!-- <mat-tab> --><p>Beside</p>' },
  { onGroup: VERSION.major >= '22' ? '// Why\ndynamicHeight' : 'dynamicHeight' },
  { onGroup: 'mat-stretch-tabs="false"\nanimationDuration="0ms"' },
  {
    onGroup: 'appListens',
    imports: 'Listens',
    before: `@Directive({ host: { '(selectedIndexChange)': 'hear()' } }) export class Hears { hear() { HEARD.push('heard'); } }
      @Directive({ selector: '[appListens]', hostDirectives: [Hears] }) export class Listens {}`,
  },
];

export const pages = fc.record({
  forms: fc.tuple(
    ...[BINDINGS, HANDLERS, QUERIES, LABELS, OTHERS].map((all) => fc.constantFrom(...all)),
  ),
  isInline: fc.boolean(),
  newline: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf8', 'bom', 'latin1'),
});

/** The files of one page, by name. */
export function filesOf({ forms, isInline, newline, encoding }, name: string) {
  const all = (key) => forms.flatMap((form) => form[key] ?? []).join('\n');
  const template = `<mat-tab-group ${all('onGroup')}>
    <mat-tab label="One">First</mat-tab>
    <mat-tab ${all('onTab')}>${all('inTab')}Second</mat-tab>
    <mat-tab label="Three"><ng-template matTabContent>Third</ng-template></mat-tab>${all('inGroup')}
  </mat-tab-group>${all('after')}`;
  const code = `import { ChangeDetectorRef, Component, Directive, effect, inject, signal, ViewChild, viewChild } from '@angular/core';
    import { MatTabChangeEvent, MatTabGroup, MatTabsModule } from '@angular/material/tabs';
    const HEARD: unknown[] = [];
    ${all('before')}
    @Directive() export class Base { log = HEARD; ${all('inBase')} }
    @Component({
      imports: [MatTabsModule, ${all('imports')}],
      ${isInline ? `template: \`${template}\`` : `templateUrl: './${name}.html'`},
    })
    export class Page extends Base { ${all('members')} }`;
  const encode = (text) =>
    Buffer.from(
      (encoding === 'bom' ? '\uFEFF' : '') +
        text.replaceAll('appListens', `app${name}`).replaceAll('\n', newline),
      encoding === 'latin1' ? 'latin1' : 'utf8',
    );
  return { [`${name}.ts`]: encode(code), ...(!isInline && { [`${name}.html`]: encode(template) }) };
}
