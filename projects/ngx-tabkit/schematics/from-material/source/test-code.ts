import ts from 'typescript';
import type { Code } from './code';
import type { SourceText } from './files';
import { importGraphOf, reachedFrom, specifiersIn } from './import-graph';
import { findAll } from './syntax';

const TEST_PATH = /\.(spec|test|cy|e2e|e2e-spec|po)\.[jt]s$|\/(e2e|cypress|__tests__)\/.*\.[jt]s$/;
/** App code has such names too: a routed `x.page.ts`, or `blood-test.ts`. */
const LIKELY_PATH =
  /[./_-](spec|tests?|page|page-?objects?|harness(es)?|steps)\.[jt]s$|\/(tests?|testing|playwright|page-?objects|[\w.-]+-e2e)\/.*\.[jt]s$/;
const ENTRY_POINT = /\/(main|public[-_]api)\.ts$/;
const TEST_TOOL =
  /^(@angular\/.*\/testing|@(playwright|testing-library|jest|wdio|cucumber)\/[^/]+|@ngneat\/spectator|playwright|cypress|protractor|puppeteer|selenium-webdriver|webdriverio|testcafe|vitest|ng-mocks|chai)(\/|$)/;
const TEST_GLOBAL = /\b(describe|it|test|beforeEach|cy|Cypress)\s*[.(]/;

/** Marks the tests, and the harnesses, page objects and helpers that only they use. */
export function markTests(files: ReadonlyMap<string, SourceText>, code: Code): void {
  const { importsOf, importersOf } = importGraphOf(code);
  // An editor may have added an import of a test tool to a component, so for a decorated class that
  // counts only as a hint.
  const withTool = new Set(code.sources.filter((one) => usesTestTool(code, one)));
  const tests = new Set(
    code.sources.filter(
      (one) => TEST_PATH.test(one.fileName) || (withTool.has(one) && !hasDecoratedClass(one)),
    ),
  );
  const isLikely = ({ fileName }: ts.SourceFile): boolean => LIKELY_PATH.test(fileName);
  const isOfTheApp = (source: ts.SourceFile): boolean =>
    hasDecoratedClass(source) ||
    (!isLikely(source) &&
      (ENTRY_POINT.test(source.fileName) ||
        importersOf(source).length === 0 ||
        // What has a spec of its own is under test, and no part of one.
        importersOf(source).some((one) => tests.has(one) && stemOf(one) === stemOf(source))));

  const app = reachedFrom(
    code.sources.filter((one) => !tests.has(one) && !withTool.has(one) && isOfTheApp(one)),
    (source) => importsOf(source).filter((one) => !tests.has(one)),
  );
  const used = reachedFrom([...tests, ...withTool, ...code.sources.filter(isLikely)], importsOf);
  for (const file of files.values()) {
    const source = code.sourceOf(file);
    file.isTest = source
      ? used.has(source) && !app.has(source)
      : TEST_PATH.test(file.path) || LIKELY_PATH.test(file.path);
  }
}

function usesTestTool(code: Code, source: ts.SourceFile): boolean {
  // A library's entry point may export harnesses beside its components.
  const imports = specifiersIn(source).filter(({ parent }) => !ts.isExportDeclaration(parent));
  if (imports.some(({ text }) => TEST_TOOL.test(text))) return true;
  if (hasDecoratedClass(source) || !TEST_GLOBAL.test(source.text)) return false;
  return findAll(source, ts.isCallExpression).some(({ expression }) => {
    let root: ts.Expression = expression;
    while (ts.isPropertyAccessExpression(root)) root = root.expression;
    return (
      ts.isIdentifier(root) &&
      TEST_GLOBAL.test(`${root.text}(`) &&
      !code.checker.getSymbolAtLocation(root)?.declarations?.length
    );
  });
}

function hasDecoratedClass({ statements }: ts.SourceFile): boolean {
  return statements.some((one) => ts.isClassDeclaration(one) && !!ts.getDecorators(one));
}

function stemOf({ fileName }: ts.SourceFile): string {
  return fileName.replace(/([._-](spec|test))?\.ts$/, '');
}
