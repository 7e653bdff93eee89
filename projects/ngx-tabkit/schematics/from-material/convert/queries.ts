import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { accessOn, isCondition, propertyOf, spanOf, textOf, wrapped } from '../source/syntax';
import type { Markup } from '../template/markup';
import { kindOfType, looksNegative } from './numbers';
import { convertGroupUse, referencesOn } from './references';
import { noteTestsOf } from './tests';

/** Stands in a call for the value that is assigned. */
const VALUE = '…';

/** A member of the component that finds something in its view. */
export interface Query {
  readonly member: ts.ClassElement;
  readonly isSignal: boolean;
  readonly isSingle: boolean;
  /** Whether it asks for the element or its container, rather than for Material's directive. */
  readonly readsElement: boolean;
}

/** The queries that find an element: by one of its `#names`, or by Material's class. */
export function queriesFor({ workspace, component }: Job, element: Markup, type: string): Query[] {
  const { code } = workspace;
  const names = referencesOn(element).map(({ key }) => key);
  return code
    .lineageOf(component.type)
    .flatMap(({ members }) => [...members])
    .flatMap((member) => {
      const decorators = ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : [];
      const initializer = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
      return [...decorators.map(({ expression }) => expression), initializer].flatMap((call) => {
        if (!call || !ts.isCallExpression(call)) return [];
        const kind = code.exportedName(call.expression);
        const [target, options] = call.arguments;
        if (!/^[vV]iewChild(ren)?$/.test(kind) || !target) return [];
        const byName = textOf(target)
          ?.split(',')
          .some((name) => names.includes(name.trim()));
        if (!byName && !code.mentionsIn(target).some(({ name }) => name === type)) return [];
        const read =
          options && ts.isObjectLiteralExpression(options) && propertyOf(options, 'read');
        const readsElement = !!read && code.mentionsIn(read).length === 0;
        return {
          member,
          isSignal: call === initializer,
          isSingle: !kind.endsWith('ren'),
          readsElement,
        };
      });
    });
}

/** Leaves the use on Material if the component's class asks for this element. */
export function refuseQueries(job: Job, element: Markup, type: string): void {
  const [query] = queriesFor(job, element, type);
  if (query) stay(`the component's ${query.member.name?.getText()} is a ${type}`);
}

export function convertGroupQuery(
  job: Job,
  { member, isSignal, isSingle, readsElement }: Query,
): void {
  const { workspace, plan } = job;
  const { code } = workspace;
  const name = member.name?.getText() ?? '';
  if (!isSingle || !ts.isPropertyDeclaration(member)) {
    stay(`the query ${name} is a list or a setter`);
  }
  for (const { node, name: type } of code.mentionsIn(member)) {
    if (type !== 'MatTabGroup') stay(`the query ${name} names ${type}`);
    const file = code.fileOf(node);
    plan.changes.replace(file, spanOf(node), plan.changes.importInto(file, 'Tabs'));
  }
  if (readsElement) return;

  const isUsedOutside = workspace.templates.some(
    (other) =>
      other !== plan.template &&
      new RegExp(`\\.${name.replaceAll('$', '\\$')}(\\(\\))?[?!]?\\.`).test(other.text),
  );
  if (isUsedOutside) stay(`another template may use ${name}`);
  for (const use of plan.template.readsOf(name).reverse()) {
    const isReference = referencesOn(plan.element).some(({ key }) => key === name);
    const group = isSignal && use.parent?.ast instanceof ng.Call ? use.parent : use;
    if (!isReference) convertGroupUse(job, group, name);
  }
  const uses = code.referencesTo(member).filter((use) => !code.fileOf(use).isTest);
  for (const { parent } of uses) {
    const access = wrapped(parent);
    const isCalled = isSignal && ts.isCallExpression(access.parent);
    if (!ts.isPropertyAccessExpression(parent) || isSignal !== isCalled) {
      stay(`${name} is passed on`);
    }
    convertCodeUse(job, isCalled ? access.parent : parent, name);
  }
  noteTestsOf(job, member, `${name} is now a Tabs, whose selectedIndex is a signal.`);
}

function convertCodeUse(job: Job, group: ts.Node, name: string): void {
  const { code } = job.workspace;
  const { changes } = job.plan;
  const file = code.fileOf(group);
  const isCompared = /^[!=]==?$/.test(group.parent.getChildAt(1)?.getText() ?? '');
  if (isCompared || isCondition(group)) return;
  const read =
    accessOn(group, 'selectedIndex') ?? stay(`${name} is used for more than its selectedIndex`);
  const target = wrapped(read);
  const { parent } = target;
  const change = changeOf(job, target);
  if (!change) return changes.insert(file, read.end, '()');

  const isStatement = ts.isExpressionStatement(parent.parent) || ts.isArrowFunction(parent.parent);
  if (!isStatement) stay(`${name}.selectedIndex is changed inside an expression`);
  // The value stays where it is, since it may have edits of its own.
  const [before, after] = change.split(VALUE);
  const end = ts.isBinaryExpression(parent) ? parent.right.getStart() : parent.end;
  changes.replace(file, { start: parent.getStart(), end }, `${read.getText()}.${before}`);
  if (after) job.plan.append(parent.end, after, file);
}

/** The call that does to a signal what the code around `target` does to the property, if anything. */
function changeOf({ workspace: { code } }: Job, target: ts.Node): string | undefined {
  const { parent } = target;
  const { SyntaxKind } = ts;
  if (ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent)) {
    if (parent.operator === SyntaxKind.PlusPlusToken) return 'update((index) => index + 1)';
    if (parent.operator === SyntaxKind.MinusMinusToken) {
      return 'update((index) => Math.max(index - 1, 0))';
    }
  }
  if (!ts.isBinaryExpression(parent) || parent.left !== target) return undefined;
  const { right, operatorToken } = parent;
  const operator = operatorToken.getText();
  if (
    operatorToken.kind < SyntaxKind.FirstAssignment ||
    operatorToken.kind > SyntaxKind.LastAssignment
  ) {
    return undefined;
  }

  if (operator === '+=' || operator === '-=') {
    const step =
      ts.isBinaryExpression(right) || ts.isConditionalExpression(right) ? `(${VALUE})` : VALUE;
    return `update((current) => Math.max(current ${operator[0]} ${step}, 0))`;
  }
  if (operator !== '=') stay(`selectedIndex is changed by ${operator}`);
  const isNumber = kindOfType(code.checker.getTypeAtLocation(right)) === 'number';
  const number = isNumber ? VALUE : `Number(${VALUE}) || 0`;
  const source = ts.isIdentifier(right) ? code.declarationOf(right) : right;
  return `set(${looksNegative(source?.getText() ?? '') ? `Math.max(${number}, 0)` : number})`;
}
