import ts from 'typescript';
import type { Code } from './code';
import { derived, indexBy } from './memo';
import { findAll } from './syntax';

/** Which of the app's files import which. */
export interface ImportGraph {
  readonly importsOf: (source: ts.SourceFile) => ts.SourceFile[];
  readonly importersOf: (source: ts.SourceFile) => ts.SourceFile[];
}

export const importGraphOf = derived((code: Code): ImportGraph => {
  const importsOf = derived((source: ts.SourceFile) =>
    specifiersIn(source)
      .flatMap((name) => code.checker.getSymbolAtLocation(name)?.declarations ?? [])
      .filter(ts.isSourceFile)
      .filter((one) => code.isTheApps(one)),
  );
  return { importsOf, importersOf: indexBy(code.sources, importsOf) };
});

/** The modules that a file imports, exports again or loads lazily. */
export const specifiersIn = derived((source: ts.SourceFile): ts.StringLiteralLike[] => {
  const declared = source.statements.map((one) =>
    ts.isImportDeclaration(one) || ts.isExportDeclaration(one) ? one.moduleSpecifier : undefined,
  );
  const lazy = (/import\s*\(/.test(source.text) ? findAll(source, ts.isCallExpression) : [])
    .filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword)
    .map((call) => call.arguments.at(0));
  return [...declared, ...lazy].flatMap((one) => (one && ts.isStringLiteralLike(one) ? one : []));
});

/** The first items, and all that any number of steps lead to. */
export function reachedFrom<T>(first: Iterable<T>, step: (item: T) => Iterable<T>): Set<T> {
  // A set that grows is walked to its end.
  const found = new Set(first);
  for (const item of found) for (const next of step(item)) found.add(next);
  return found;
}
