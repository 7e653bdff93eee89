import ts from 'typescript';
import type { Code } from './code';
import { findAll } from './syntax';

/** A class, and those of the app's that it extends, also through mixins. */
export function lineageOf(code: Code, type: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  // A set that grows is walked to its end.
  const found = new Set([type]);
  for (const one of found) {
    for (const base of basesOf(code, one)) if (ts.isClassLike(base)) found.add(base);
  }
  return [...found];
}

/** The names in a class's lineage that stand for nothing in the workspace's sources. */
export function unknownBasesOf(code: Code, type: ts.ClassLikeDeclaration): ts.Expression[] {
  return lineageOf(code, type)
    .flatMap((one) => basesOf(code, one))
    .filter((base) => !ts.isClassLike(base)) as ts.Expression[];
}

export function membersOf(code: Code, type: ts.ClassLikeDeclaration): ts.ClassElement[] {
  return lineageOf(code, type).flatMap(({ members }) => [...members]);
}

function basesOf(code: Code, type: ts.ClassLikeDeclaration): ts.Node[] {
  const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause?.types[0] ? resolve(code, clause.types[0].expression, new Set()) : [];
}

function resolve(code: Code, base: ts.Expression, seen: Set<ts.Node>): ts.Node[] {
  if (seen.has(base)) return [];
  seen.add(base);
  if (ts.isClassExpression(base)) return [base];
  if (ts.isParenthesizedExpression(base) || ts.isAsExpression(base)) {
    return resolve(code, base.expression, seen);
  }
  if (ts.isCallExpression(base)) {
    const given = base.arguments.filter((one) => !ts.isLiteralExpression(one));
    return [base.expression, ...given].flatMap((part) => resolve(code, part, seen));
  }
  if (ts.isFunctionLike(base)) return findAll(base, ts.isClassLike);

  const declaration = code.declarationOf(base);
  if (!declaration) return [base];
  // A mixin's parameter is followed where the mixin is called.
  if (!code.isTheApps(declaration) || ts.isParameter(declaration)) return [];
  if (ts.isClassLike(declaration)) return [declaration];
  if (ts.isFunctionDeclaration(declaration)) return findAll(declaration, ts.isClassLike);
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer;
  return value ? resolve(code, value, seen) : [base];
}
