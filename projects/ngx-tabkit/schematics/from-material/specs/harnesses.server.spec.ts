import { resolve } from 'node:path';
import ts from 'typescript';
import { component, group, migrate } from '../test/migrate';

const NAV = '<nav mat-tab-nav-bar><a mat-tab-link [active]="true">A</a></nav>';
const APP = { 'a.html': group() + NAV, 'a.ts': component() };
const STAYS = {
  'old.html': group('(focusChange)="f()"') + NAV.replace('<nav', '<nav (indexFocused)="f()"'),
  'old.ts': component('', undefined, "selector: 'app-old', templateUrl: './old.html'"),
};
const head = (names) => `
import { AsyncFactoryFn, ComponentHarness, HarnessLoader, HarnessPredicate, parallel } from '@angular/cdk/testing';
import { MatExpansionPanelHarness } from '@angular/material/expansion/testing';
import { ${names} } from '@angular/material/tabs/testing';
declare const loader: HarnessLoader;\n`;

/** What TypeScript says of the files, against the real packages. */
function errorsIn(files: Record<string, string>): string[] {
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ES2022,
    types: [],
    paths: { 'ngx-tabkit/testing': [resolve('projects/ngx-tabkit/testing/public-api.ts')] },
  };
  const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((one) => [
      ...program.getSyntacticDiagnostics(one),
      ...program.getSemanticDiagnostics(one),
    ])
    .map(
      ({ file, messageText }) =>
        `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

/** Migrates all the cases in one workspace, each as a file, since a run takes long to start. */
function migrateEach(codes: readonly string[]) {
  const run = { result: {} as Record<string, string> };
  beforeAll(async () => {
    const specs = codes.map((code, index) => [`s${index}.spec.ts`, code]);
    run.result = await migrate({ ...APP, ...Object.fromEntries(specs) });
  }, 120_000);
  it('compiles afterwards', () => {
    const specs = Object.entries(run.result).filter(([path]) => path.endsWith('.spec.ts'));
    expect(errorsIn(Object.fromEntries(specs))).toEqual([]);
  }, 120_000);
  return (code: string) => {
    const path = `s${codes.indexOf(code)}.spec.ts`;
    return { code: run.result[path], isNamed: run.result['report'].includes(path) };
  };
}

describe('a harness is followed by its type', () => {
  // `H` stands for a harness's class, and `CALL` for a call of it.
  const WAYS = [
    'class P extends ComponentHarness { one = this.locatorFor(H); async f() { return (await this.one()).CALL; } }',
    'class P extends ComponentHarness { one = this.locatorForOptional(H.with()); async f() { return (await this.one())?.CALL; } }',
    'class P extends ComponentHarness { async f() { return (await this.locatorForAll(H)()).map((one) => one.CALL); } }',
    'class P extends ComponentHarness { get one() { return this.documentRootLocatorFactory().locatorFor(H)(); } f() { return this.one.then((one) => one.CALL); } }',
    'const [one] = await parallel(() => [loader.getHarness(H), loader.getHarness(MatExpansionPanelHarness)]); one.CALL;',
    'const all = await loader.getAllHarnesses(H); await parallel(() => all.map((one) => one.CALL));',
    'for (const one of await loader.getAllHarnesses(H)) one.CALL;',
    'const { one } = { one: await loader.getHarnessAtIndex(H, 0) }; one.CALL;',
    'function f<T extends H>(one: T) { return one.CALL; }',
    'const find = async () => loader.getHarness(H); (await find()).CALL;',
    'declare const find: AsyncFactoryFn<H>; (await find()).CALL;',
    "new HarnessPredicate(H, {}).add('x', (one) => one.CALL.then(() => true));",
    'class P extends H { f() { return this.CALL; } } (await loader.getHarness(P)).CALL;',
    'const classes = { type: H }; (await loader.getHarness(classes.type)).CALL;',
  ];
  const CALLS = [
    ['MatTabLinkHarness', 'isActive()', 'isSelected()'],
    ['MatTabHarness', 'getTextContent()', 'getPanel().then((panel) => panel.getText())'],
    ['MatTabNavBarHarness', 'getActiveLink()', 'getSelectedLink()'],
    ['MatTabGroupHarness', 'selectTab()', 'selectTab({})'],
  ];
  const OTHER = '(await loader.getHarness(MatExpansionPanelHarness)).getTextContent();';
  const cases = WAYS.flatMap((way) =>
    CALLS.map(([type, call, expected]) => {
      const text = way.replace(/\bH\b/g, type).replaceAll('CALL', call);
      return { text, expected, code: `${head(type)}${text}\n${OTHER}` };
    }),
  );
  const resultOf = migrateEach(cases.map(({ code }) => code));

  it.each(cases)('in $text', ({ code, expected }) => {
    const result = resultOf(code);
    expect(result.code).toContain(expected);
    expect(result.code).toContain(OTHER);
    expect([result.code.includes('material/tabs'), result.isNamed]).toEqual([false, false]);
  });
});

describe('a call', () => {
  const cases = [
    ['(filters?: { label: string }) => group.selectTab(filters);', 'selectTab(filters ?? {})'],
    ['tab.getChildLoader(await tab.getLabel());', 'then(async (panel) => panel.getChildLoader('],
    ["const panel = '.a'; tab.getChildLoader(panel);", 'tabPanel.getChildLoader(panel)'],
    ['(await tab.getHarness(MatExpansionPanelHarness)).getTextContent();', '))).getTextContent();'],
    [
      `MatTabGroupHarness.with({ selector: '[aria-label="Orders"]' });`,
      "with({ label: 'Orders' })",
    ],
  ].map(([text, expected]) => ({
    text,
    expected,
    code: `${head('MatTabGroupHarness, MatTabHarness')}declare const group: MatTabGroupHarness, tab: MatTabHarness;\n${text}`,
  }));
  const resultOf = migrateEach(cases.map(({ code }) => code));

  it.each(cases)('$text becomes $expected', ({ code, expected }) => {
    expect(resultOf(code)).toEqual({ code: expect.stringContaining(expected), isNamed: false });
  });
});

describe("a file keeps Material's harnesses, and is named", () => {
  const cases = [
    '(link as any).isActive();',
    'let some: any; some = link; some.isActive();',
    'const f = (one: any) => one.isActive(); f(link);',
    'const some = await (loader as any).getAllHarnesses(MatTabLinkHarness); some[0].isActive();',
    "link['isActive']();",
    'const { isActive } = link;',
    'link.isActive.call(link);',
    "declare function spyOn<T>(on: T, key: keyof T): void; spyOn(link, 'isActive');",
    "type Some = Pick<MatTabLinkHarness, 'isActive'>;",
    'const some: { isActive(): Promise<boolean> }[] = [link];',
    'async function f(): Promise<HarnessLoader> { return tab; }',
    'declare const some: MatTabHarness | MatExpansionPanelHarness; some.getTextContent();',
    'class P extends MatTabLinkHarness { override async isActive() { return true; } }',
    'class P extends MatTabHarness { close(now: boolean) {} }',
    'class P extends MatTabHarness { f() {} } (await loader.getHarness(P.with())).f();',
  ].map((text) => {
    const [name, type] = text.includes('isActive')
      ? ['link', 'MatTabLinkHarness']
      : ['tab', 'MatTabHarness'];
    return { text, code: `${head(type)}declare const ${name}: ${type};\n${text}` };
  });
  const resultOf = migrateEach(cases.map(({ code }) => code));

  it.each(cases)('for $text', ({ code }) => {
    expect(resultOf(code)).toEqual({ code, isNamed: true });
  });
});

describe("an app's own harness", () => {
  const own = (hostSelector) => `${head('MatTabLinkHarness')}
    export class Own extends ComponentHarness {
      static hostSelector = '${hostSelector}';
      link = this.locatorFor(MatTabLinkHarness);
    }`;
  const user = (call) =>
    `import { Own } from './a.harness'; declare const own: Own; (await own.link())${call};`;
  const app = (metadata) => ({
    ...APP,
    ...STAYS,
    'a.ts': component('', undefined, `${metadata}, templateUrl: './a.html'`),
  });

  it.each([
    ['app-a', "selector: 'app-a'"],
    ['[appA]', "selector: 'div[appA]'"],
    ['.a', "selector: 'app-a', host: { class: 'a b' }"],
  ])('with the host %s moves with that component, as do its users', async (host, metadata) => {
    const result = await migrate({
      ...app(metadata),
      'a.harness.ts': own(host),
      'old.harness.ts': own('app-old'),
      'a.spec.ts': user('.isActive()'),
    });
    expect(result['a.harness.ts']).toContain('locatorFor(TabLinkHarness)');
    expect(result['a.spec.ts']).toBe(user('.isSelected()'));
    expect(result['old.harness.ts']).toBe(own('app-old'));
    expect(result.report).not.toMatch(/harness\.ts|spec\.ts/);
  });

  it('stays as it is, and is named, if a file that uses it cannot be converted', async () => {
    const files = { 'a.harness.ts': own('app-a'), 'a.spec.ts': user("['isActive']()") };
    const result = await migrate({ ...app("selector: 'app-a'"), ...files });
    expect(result).toMatchObject(files);
    expect(result.report).toContain('a.harness.ts');
    expect(result.report).toContain('a.spec.ts');
  });

  it('moves although a test that uses it also renders tabs that stayed', async () => {
    const result = await migrate({
      ...app("selector: 'app-a'"),
      'a.harness.ts': own('app-a'),
      'a.spec.ts': `import { A } from './old'; ${user('.isActive()')}`,
    });
    expect(result['a.spec.ts']).toContain('.isSelected()');
  });

  it('whose host only projects the tabs moves with the tests that use it', async () => {
    const result = await migrate({
      ...app("selector: 'app-a'"),
      'card.ts': component('', undefined, "selector: 'app-card', template: '<ng-content />'"),
      'a.harness.ts': own('app-card'),
      'a.spec.ts': `import { A } from './a'; ${user('.isActive()')}`,
    });
    expect(result['a.spec.ts']).toContain('.isSelected()');
  });

  it('is a helper without a host, and moves with the tests that use it', async () => {
    const result = await migrate({
      ...app("selector: 'app-a'"),
      'helper.ts': `import * as tabs from '@angular/material/tabs/testing';
        export const isOn = (link: tabs.MatTabLinkHarness) => link.isActive();`,
      'a.spec.ts': "import { A } from './a'; import { isOn } from './helper';",
    });
    expect(result['helper.ts']).toContain('(link: TabLinkHarness) => link.isSelected()');
  });
});
