// Follows a group through TypeScript. Whatever is done with it that is not understood here, keeps it
// on Material.
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { accessOn, findAll, isAssignment, isCondition, spanOf, wrapped } from '../source/syntax';
import { mayBeNegative } from './negative';
import { kindOfType } from './numbers';
import { usedForMore } from './references';

/** Stands in a call for the value that is assigned. */
const VALUE = '…';

/** Converts what is done with an expression whose value is the group. */
export function followGroup(job: Job, group: ts.Node, name: string): void {
  const { code } = job.workspace;
  const outer = wrapped(group);
  const { parent } = outer;
  if (isCondition(group) || isOnlyTested(outer)) return;

  if (ts.isAsExpression(parent) && retype(job, parent.type)) return followGroup(job, parent, name);
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    const scope = ts.findAncestor(parent, ts.isFunctionLike);
    if (scope && (!parent.type || retype(job, parent.type))) {
      return job.plan.each(code.referencesTo(parent, scope), (use) => followGroup(job, use, name));
    }
  }
  const read = accessOn(group, 'selectedIndex');
  if (!read) stay(usedForMore(name), code.placeOf(group));
  const change = changeOf(job, wrapped(read));
  if (change) convertWrite(job, read, change, name);
  else convertRead(job, read);
}

/** Makes `Tabs` of `MatTabGroup` in a type or a member. Returns whether the type will fit the group. */
export function retype({ workspace: { code }, plan }: Job, root: ts.Node): boolean {
  const mentions = code.mentionsIn(root);
  if (mentions.some(({ name }) => name !== 'MatTabGroup')) return false;
  for (const { node } of mentions) {
    const file = code.fileOf(node);
    plan.changes.replace(file, spanOf(node), plan.changes.importInto(file, 'Tabs'));
  }
  return mentions.length > 0 || root.kind === ts.SyntaxKind.AnyKeyword;
}

function isOnlyTested({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent)) return /^[!=]==?$/.test(parent.operatorToken.getText());
  const isExpected = ts.isCallExpression(parent) && parent.expression.getText() === 'expect';
  return isExpected && ['toBeTruthy', 'toBeDefined'].some((matcher) => accessOn(parent, matcher));
}

function convertRead(job: Job, read: ts.PropertyAccessExpression): void {
  const { changes } = job.plan;
  const file = job.workspace.code.fileOf(read);
  const pattern = ts.findAncestor(
    read,
    (node) => isAssignment(node.parent) && node.parent.left === node,
  );
  const isTarget =
    pattern && (ts.isArrayLiteralExpression(pattern) || ts.isObjectLiteralExpression(pattern));
  if (isTarget || ts.isDeleteExpression(read.parent)) {
    stay(
      'selectedIndex is changed by destructuring or delete, which a signal does not allow. Assign to it with =.',
      job.workspace.code.placeOf(read),
    );
  }
  if (file.isTest || isNeverTracked(job, read)) return changes.insert(file, read.end, '()');

  // A read of Material's property makes no effect run again.
  const untracked = changes.importInto(file, 'untracked');
  const mayBeMissing = ts.isOptionalChain(read);
  changes.insert(file, read.getStart(), mayBeMissing ? `${untracked}(() => ` : `${untracked}(`);
  changes.insert(file, read.end, mayBeMissing ? '())' : ')');
}

/** Whether a node is in the body of a method that no code calls, and so only a template or Angular. */
function isNeverTracked({ workspace: { code } }: Job, node: ts.Node): boolean {
  const method = ts.findAncestor(node, ts.isFunctionLike);
  if (!method || !ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent)) return false;
  const name = method.name.getText();
  const isOverride = code.checker
    .getTypeAtLocation(method.parent)
    .getBaseTypes()
    ?.some((base) => base.getProperty(name));
  return !isOverride && code.referencesTo(method).length + code.unresolved(name).length === 0;
}

function convertWrite(
  job: Job,
  read: ts.PropertyAccessExpression,
  change: string,
  name: string,
): void {
  const file = job.workspace.code.fileOf(read);
  const place = job.workspace.code.placeOf(read);
  const { parent } = wrapped(read);
  const isStatement = ts.isExpressionStatement(parent.parent) || ts.isArrowFunction(parent.parent);
  if (!isStatement) {
    stay(
      `${name}.selectedIndex is assigned inside an expression, and set() returns no value. Make the assignment a statement of its own.`,
      place,
    );
  }
  if (!file.isTest && isReadAgain(parent.parent, read)) {
    stay(
      `${name}.selectedIndex is read right after it is set. Material gives the old index there, and a signal the new one. Keep the one that you mean in a variable.`,
      place,
    );
  }
  // The value stays where it is, since it may have edits of its own.
  const [before, after] = change.split(VALUE);
  const end = ts.isBinaryExpression(parent) ? parent.right.getStart() : parent.end;
  job.plan.changes.replace(file, { start: parent.getStart(), end }, `${read.getText()}.${before}`);
  if (after) job.plan.append(parent.end, after, file);
}

/** Whether the code that runs on from a statement, without waiting, reads what that has written. */
function isReadAgain(statement: ts.Node, written: ts.Node): boolean {
  const method = ts.findAncestor(statement, ts.isFunctionLike);
  const later: ts.Node[] = [];
  for (let node = statement; method && node !== method; node = node.parent) {
    if (!ts.isBlock(node.parent)) continue;
    const rest = node.parent.statements.filter(({ pos }) => pos >= node.end);
    const end = rest.findIndex(
      (one) => ts.isReturnStatement(one) || /\bawait\b/.test(one.getText()),
    );
    later.push(
      ...(end < 0 ? rest : rest.slice(0, ts.isReturnStatement(rest[end]) ? end + 1 : end)),
    );
    if (end >= 0) break;
  }
  const plain = (node: ts.Node): string => node.getText().replace(/[?!]/g, '');
  return later
    .flatMap((one) => findAll(one, ts.isPropertyAccessExpression))
    .filter(
      (one) => plain(one) === plain(written) && ts.findAncestor(one, ts.isFunctionLike) === method,
    )
    .map(wrapped)
    .some(
      (one) =>
        !isAssignment(one.parent) ||
        one.parent.left !== one ||
        one.parent.operatorToken.getText() !== '=',
    );
}

/** The call that does to a signal what the code around `target` does to the property, if anything. */
function changeOf(job: Job, target: ts.Node): string | undefined {
  const { code } = job.workspace;
  const { parent } = target;
  if (ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent)) {
    if (parent.operator === ts.SyntaxKind.PlusPlusToken) return 'update((index) => index + 1)';
    if (parent.operator === ts.SyntaxKind.MinusMinusToken) {
      return 'update((index) => Math.max(index - 1, 0))';
    }
  }
  if (!isAssignment(parent) || parent.left !== target) return undefined;
  const { right, operatorToken } = parent;
  const operator = operatorToken.getText();

  if (operator === '+=' || operator === '-=') {
    const step =
      ts.isBinaryExpression(right) || ts.isConditionalExpression(right) ? `(${VALUE})` : VALUE;
    return `update((current) => Math.max(current ${operator[0]} ${step}, 0))`;
  }
  if (operator !== '=') {
    stay(
      `selectedIndex is changed by ${operator}, which a signal does not allow. Assign to it with =.`,
      code.placeOf(target),
    );
  }
  const isNumber = kindOfType(code.checker.getTypeAtLocation(right)) === 'number';
  const number = isNumber ? VALUE : `Number(${VALUE}) || 0`;
  return `set(${mayBeNegative(job, right) ? `Math.max(${number}, 0)` : number})`;
}
