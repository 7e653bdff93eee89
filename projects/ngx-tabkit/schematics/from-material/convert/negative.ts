// Material selects the first tab for an index below 0, and we select none. So an index is clamped, unless
// it is proven here that it is never negative.
import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Job } from '../plan';
import { rootName } from '../template/template';
import { symbolInTemplate } from './numbers';
import { type Origin, originsOf } from './origins';

/** These give no negative number unless an operand is one. */
const KEEP_SIGN = ['+', '+=', '*', '/', '%', '??', '||', '&&'];
const COUNTS = ['length', 'size'];

export function mayBeNegative(job: Job, value: Origin | undefined): boolean {
  // A set that grows is walked to its end, and a value that depends on itself is met once.
  const values = new Set(value ? [value] : []);
  for (const one of values) {
    const parts = one instanceof ng.AST ? partsInTemplate(job, one) : partsInCode(job, one);
    if (!parts) return true;
    parts.forEach((part) => values.add(part));
  }
  return !value;
}

/** The values that an expression takes its sign from. Nothing if it may be negative by itself. */
function partsInCode(job: Job, node: ts.Expression): Origin[] | undefined {
  const { code } = job.workspace;
  if (ts.isNumericLiteral(node) || node.kind === ts.SyntaxKind.NullKeyword) return [];
  if (ts.isStringLiteralLike(node)) return Number(node.text) < 0 ? undefined : [];
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAsExpression(node)
  ) {
    return [node.expression];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    return KEEP_SIGN.includes(node.operatorToken.getText()) ? [node.left, node.right] : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const { PlusToken, PlusPlusToken } = ts.SyntaxKind;
    return [PlusToken, PlusPlusToken].includes(node.operator) ? [node.operand] : undefined;
  }
  if (ts.isCallExpression(node)) {
    const isClamped =
      node.expression.getText() === 'Math.max' && node.arguments.some(ts.isNumericLiteral);
    return isClamped ? [] : originsOf(job, code.declarationOf(node.expression));
  }
  if (ts.isIdentifier(node) && node.text === 'undefined') return [];
  if (ts.isPropertyAccessExpression(node) && COUNTS.includes(node.name.text)) return [];
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const declaration = code.declarationOf(node);
  return isOfMaterial(job, declaration) ? [] : originsOf(job, declaration);
}

function partsInTemplate(job: Job, ast: ng.AST): Origin[] | undefined {
  const { template, element } = job.plan;
  if (ast instanceof ng.LiteralPrimitive) return Number(ast.value) < 0 ? undefined : [];
  if (ast instanceof ng.ParenthesizedExpression || ast instanceof ng.NonNullAssert) {
    return [ast.expression];
  }
  if (ast instanceof ng.Conditional) return [ast.trueExp, ast.falseExp];
  if (ast instanceof ng.Unary) return ast.operator === '+' ? [ast.expr] : undefined;
  if (ast instanceof ng.Binary) {
    return KEEP_SIGN.includes(ast.operation) ? [ast.left, ast.right] : undefined;
  }
  if (ast instanceof ng.BindingPipe) return ast.name === 'async' ? [ast.exp] : undefined;
  if (ast instanceof ng.Call) return [ast.receiver];
  if (!(ast instanceof ng.PropertyRead)) return undefined;

  const event = template.attributeAt(template.spanOf(ast.sourceSpan).start)?.key;
  const [name, receiver] = [rootName(ast), rootName(ast.receiver)];
  const isTabsIndex =
    (name === '$event' && event === 'selectedIndexChange') ||
    (receiver === '$event' && event === 'selectedTabChange') ||
    element.attributes.some(({ kind, key }) => kind === 'reference' && key === receiver);
  const isLoopIndex = !!name && template.locals.get(name);
  if (isTabsIndex || isLoopIndex || (!name && COUNTS.includes(ast.name))) return [];
  const declaration = symbolInTemplate(job, ast)?.valueDeclaration;
  return isOfMaterial(job, declaration) ? [] : originsOf(job, declaration);
}

/** A group's `selectedIndex`, or an event's `index`. */
function isOfMaterial({ workspace: { code } }: Job, member: ts.Declaration | undefined): boolean {
  const owner = member?.parent;
  return (
    !!owner &&
    !code.isTheApps(owner) &&
    ts.isClassDeclaration(owner) &&
    ['MatTabGroup', 'MatTabChangeEvent'].includes(owner.name?.text ?? '')
  );
}
