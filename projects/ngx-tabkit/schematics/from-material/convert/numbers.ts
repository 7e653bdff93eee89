// Material takes anything for an index, and opens the first tab for what is missing or below 0. Our
// index is a number, and -1 closes every tab.
import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Job } from '../plan';
import { rootName } from '../template/template';
import { operand } from './tag';

export type Kind = 'number' | 'optional' | 'other';

export function kindOfType(type: ts.Type | undefined): Kind {
  const parts = type?.isUnion() ? type.types : type ? [type] : [];
  const present = parts.filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)),
  );
  const isNumber =
    present.length > 0 && present.every(({ flags }) => flags & ts.TypeFlags.NumberLike);
  return !isNumber ? 'other' : present.length < parts.length ? 'optional' : 'number';
}

export function kindInTemplate(job: Job, ast: ng.AST | undefined): Kind {
  const kind = (part: ng.AST): Kind => kindInTemplate(job, part);
  if (ast instanceof ng.LiteralPrimitive) return typeof ast.value === 'number' ? 'number' : 'other';
  if (ast instanceof ng.Unary) return 'number';
  if (ast instanceof ng.ParenthesizedExpression) return kind(ast.expression);
  if (ast instanceof ng.NonNullAssert) return kind(ast.expression) === 'other' ? 'other' : 'number';
  if (ast instanceof ng.Conditional) {
    return kind(ast.trueExp) === 'number' && kind(ast.falseExp) === 'number' ? 'number' : 'other';
  }
  if (ast instanceof ng.Binary) {
    const isSum = ['+', '??', '||'].includes(ast.operation);
    const hasNumbers = isSum && kind(ast.left) !== 'other' && kind(ast.right) === 'number';
    return hasNumbers || ['-', '*', '/', '%'].includes(ast.operation) ? 'number' : 'other';
  }
  if (ast instanceof ng.BindingPipe) {
    const source = ast.name === 'async' ? typeInTemplate(job, ast.exp) : undefined;
    const value = source?.getProperty('value');
    const isNumber =
      value && kindOfType(job.workspace.code.checker.getTypeOfSymbol(value)) !== 'other';
    return isNumber ? 'optional' : 'other';
  }
  if (ast instanceof ng.PropertyRead) {
    const receiver = rootName(ast.receiver);
    const isGroup = job.plan.element.attributes.some(
      ({ kind, key }) => kind === 'reference' && key === receiver,
    );
    if (isGroup || job.plan.template.locals.get(rootName(ast) ?? '')) return 'number';
  }
  return kindOfType(typeInTemplate(job, ast));
}

/** Whether an expression is always a string. */
export function isTextInTemplate(job: Job, ast: ng.AST | undefined): boolean {
  const isText = (part: ng.AST): boolean => isTextInTemplate(job, part);
  if (ast instanceof ng.LiteralPrimitive) return typeof ast.value === 'string';
  if (ast instanceof ng.ParenthesizedExpression) return isText(ast.expression);
  if (ast instanceof ng.Conditional) return isText(ast.trueExp) && isText(ast.falseExp);
  if (ast instanceof ng.Binary) {
    return ast.operation === '+' && (isText(ast.left) || isText(ast.right));
  }
  const type = typeInTemplate(job, ast);
  const parts = type?.isUnion() ? type.types : [type];
  return (
    ast instanceof ng.TemplateLiteral ||
    parts.every((one) => one && one.flags & ts.TypeFlags.StringLike)
  );
}

/** The type of a chain of members and calls that starts at the component. */
export function typeInTemplate(job: Job, ast: ng.AST | undefined): ts.Type | undefined {
  const { checker } = job.workspace.code;
  if (ast instanceof ng.Call) {
    const signatures = typeInTemplate(job, ast.receiver)?.getCallSignatures();
    return signatures?.length === 1 ? signatures[0].getReturnType() : undefined;
  }
  const symbol = symbolInTemplate(job, ast);
  return symbol && checker.getTypeOfSymbol(symbol);
}

export function symbolInTemplate(job: Job, ast: ng.AST | undefined): ts.Symbol | undefined {
  if (!(ast instanceof ng.PropertyRead)) return undefined;
  if (!rootName(ast)) {
    return typeInTemplate(job, ast.receiver)?.getNonNullableType().getProperty(ast.name);
  }
  if (job.plan.template.locals.has(ast.name)) return undefined;
  return job.workspace.code.checker.getTypeAtLocation(job.component.type).getProperty(ast.name);
}

/** An expression of a template, as the index that Material would make of it. */
export function asIndex(expression: string, kind: Kind, mayBeNegative: boolean): string {
  const value = operand(expression);
  // Not `??`, of which Angular warns where a type turns out not to be optional.
  const fallback = /\|\s*async\s*$/.test(expression) ? '??' : '||';
  const number = {
    number: value,
    optional: `(${value} ${fallback} 0)`,
    other: `+(${value} ${fallback} 0)`,
  }[kind];
  if (mayBeNegative) return `${number} < 0 ? 0 : ${number}`;
  return kind === 'number' ? expression.trim() : kind === 'optional' ? number.slice(1, -1) : number;
}
