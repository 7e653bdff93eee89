import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Job } from '../plan';
import { inputOf, isView, type Markup } from '../template/markup';
import { symbolInTemplate } from './numbers';
import { type Origin, originsOf } from './origins';

/** Whether a group, or a part of one, is proven to have a tab whenever it is rendered. */
export function alwaysHasTab(job: Job, { children }: Markup): boolean {
  const hasTab = (node: Markup | undefined): boolean =>
    !!node && (node.name === 'mat-tab' || alwaysHasTab(job, node));
  return children.some((node, index) => {
    if (!isView(node)) return node.name !== 'mat-tab-group' && hasTab(node);
    const next = children[index + 1];
    if (node.name === '@if') return next?.name === '@else' && hasTab(node) && hasTab(next);
    const loop = node.name === '@for' ? node.startTag : inputOf(node, 'ngFor')?.valueSpan;
    const [list] = loop ? job.plan.template.expressionsIn(loop) : [];
    return hasTab(node) && !!list && isNeverEmpty(job, list);
  });
}

function isNeverEmpty(job: Job, list: Origin): boolean {
  const { code } = job.workspace;
  // A set that grows is walked to its end.
  const values = new Set([list]);
  for (const value of values) {
    let parts: readonly Origin[] | undefined;
    if (value instanceof ng.LiteralArray) {
      parts = value.expressions.length > 0 ? [] : undefined;
    } else if (value instanceof ng.Call) {
      parts = [value.receiver];
    } else if (value instanceof ng.AST) {
      parts = initialised(job, symbolInTemplate(job, value)?.valueDeclaration);
    } else if (ts.isAsExpression(value) || ts.isSatisfiesExpression(value)) {
      parts = [value.expression];
    } else if (!ts.isArrayLiteralExpression(value)) {
      parts = initialised(job, code.declarationOf(value));
    } else if (value.elements.some((item) => !ts.isSpreadElement(item))) {
      parts = [];
    }
    if (!parts) return false;
    parts.forEach((part) => values.add(part));
  }
  return true;
}

/** A field without an initializer is empty until it is first assigned. */
function initialised(job: Job, declaration: ts.Declaration | undefined): Origin[] | undefined {
  const isLate = declaration && ts.isPropertyDeclaration(declaration) && !declaration.initializer;
  return isLate ? undefined : originsOf(job, declaration);
}
