// Where a test's value goes, and where it comes from. Elements and locators have no types here, so
// this goes by syntax, and would rather find too much than too little.
import ts from 'typescript';
import type { Code } from '../source/code';
import { reachedFrom } from '../source/import-graph';
import { derived, indexBy } from '../source/memo';
import { findAll, isAssignment } from '../source/syntax';

type Stop = (node: ts.Node) => boolean;

/** The expressions that are made of a value, through chains, variables, callbacks and helpers. */
export function downstreamOf(code: Code, start: ts.Node, endsAt: Stop = () => false): ts.Node[] {
  return [
    ...reachedFrom([start], (node) => (node !== start && endsAt(node) ? [] : next(code, node))),
  ];
}

/** The expressions that a value is made of, and the parameters at which the trail is lost. */
export function upstreamOf(code: Code, start: ts.Node, endsAt: Stop = () => false): ts.Node[] {
  return [...reachedFrom([start], (node) => (endsAt(node) ? [] : previous(code, node)))];
}

/** The name of the member that is read, or of the function or method that is called. */
export function nameOf(node: ts.Node): string {
  if (ts.isCallExpression(node)) return nameOf(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : '';
}

/** What a method is called on. */
export function receiverOf({ expression }: ts.CallExpression): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isSpreadElement(node)
  );
}

function isHolder(
  node: ts.Node,
): node is ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  );
}

function next(code: Code, node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return [parent];
  if (ts.isElementAccessExpression(parent)) return parent.expression === node ? [parent] : [];
  if (ts.isCallExpression(parent)) {
    if (parent.expression === node) {
      const items = parent.arguments.flatMap((one) =>
        ts.isFunctionLike(one) ? one.parameters.slice(0, 1) : [],
      );
      return [parent, ...items.flatMap((item) => readsOf(code, item))];
    }
    const index = parent.arguments.findIndex((one) => one === node);
    const parameter = functionOf(code, parent.expression)?.parameters[index];
    return parameter ? readsOf(code, parameter) : [parent];
  }
  if (isHolder(parent)) return parent.initializer === node ? readsOf(code, parent) : [];
  if (isAssignment(parent)) {
    const target = parent.right === node && declarationOf(code, parent.left);
    return target ? readsOf(code, target) : [];
  }
  if (ts.isForOfStatement(parent)) {
    return findAll(parent.initializer, ts.isVariableDeclaration).flatMap((one) =>
      readsOf(code, one),
    );
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    return !owner ? [] : ts.isExpression(owner) ? [owner] : readsOf(code, owner);
  }
  const passesOn =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent);
  return passesOn ? [parent] : [];
}

function previous(code: Code, node: ts.Node): ts.Node[] {
  if (isWrapper(node) || ts.isElementAccessExpression(node)) return [node.expression];
  if (ts.isCallExpression(node)) return [node.expression, ...node.arguments];
  if (ts.isArrayLiteralExpression(node)) return [...node.elements];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    const declaration = declarationOf(code, node);
    if (declaration) return [declaration];
    return ts.isIdentifier(node) ? [] : [node.expression];
  }
  if (ts.isBindingElement(node)) return [node.parent.parent];
  if (ts.isParameter(node)) {
    const call = node.parent.parent;
    if (ts.isCallExpression(call)) return [call.expression];
    const index = node.parent.parameters.indexOf(node);
    return readsOf(code, isHolder(call) ? call : node.parent).flatMap((read) => {
      const { parent } = ts.isPropertyAccessExpression(read.parent) ? read.parent : read;
      return ts.isCallExpression(parent) ? parent.arguments.slice(index, index + 1) : [];
    });
  }
  if (isHolder(node)) {
    const loop = node.parent.parent;
    if (ts.isForOfStatement(loop)) return [loop.expression];
    const assigned = readsOf(code, node).flatMap((read) => {
      const target = ts.isPropertyAccessExpression(read.parent) ? read.parent : read;
      const { parent } = target;
      return isAssignment(parent) && parent.left === target ? parent.right : [];
    });
    return node.initializer ? [node.initializer, ...assigned] : assigned;
  }
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return [node.body];
  return ts.isFunctionLike(node)
    ? findAll(node, ts.isReturnStatement).flatMap(({ expression }) => expression ?? [])
    : [];
}

const identifiersIn = derived((source: ts.SourceFile) =>
  indexBy(findAll(source, ts.isIdentifier), ({ text }) => [text]),
);

/** The checker does not know JavaScript files, and takes all files without imports for one scope. */
function isChecked(code: Code, source: ts.SourceFile): boolean {
  return !!code.sourceOf(code.fileOf(source)) && ts.isExternalModule(source);
}

/** The innermost declaration with a name, or else the first, which may be a member. */
function declarationByName(node: ts.Node): ts.NamedDeclaration | undefined {
  const all = identifiersIn(node.getSourceFile())(nameOf(node)).flatMap((name) => {
    const { parent } = name;
    const declares =
      isHolder(parent) ||
      ts.isParameter(parent) ||
      ts.isBindingElement(parent) ||
      ts.isFunctionLike(parent);
    return declares && parent.name === name ? parent : [];
  });
  const isInScope = ({ parent }: ts.Node): boolean => {
    const scope = ts.findAncestor(parent, (one) => ts.isBlock(one) || ts.isFunctionLike(one));
    return !scope || (scope.pos <= node.pos && node.end <= scope.end);
  };
  return all.findLast(isInScope) ?? all[0];
}

/** The declaration of a name, if it is in test code. */
export function declarationOf(code: Code, node: ts.Node): ts.NamedDeclaration | undefined {
  if (!isChecked(code, node.getSourceFile())) return declarationByName(node);
  const declaration = code.declarationOf(node);
  return declaration && code.isTheApps(declaration) && code.fileOf(declaration).isTest
    ? declaration
    : undefined;
}

function functionOf(code: Code, callee: ts.Node): ts.SignatureDeclaration | undefined {
  const declaration = declarationOf(code, callee);
  const value = declaration && isHolder(declaration) ? declaration.initializer : declaration;
  return value && ts.isFunctionLike(value) ? value : undefined;
}

function readsOf(code: Code, declaration: ts.NamedDeclaration): ts.Node[] {
  const { name } = declaration;
  if (!name) return [];
  if (ts.isArrayBindingPattern(name) || ts.isObjectBindingPattern(name)) {
    return findAll(name, ts.isBindingElement).flatMap((one) => readsOf(code, one));
  }
  const source = declaration.getSourceFile();
  if (!isChecked(code, source)) {
    return identifiersIn(source)(name.getText()).filter(
      (one) => one !== name && declarationByName(one) === declaration,
    );
  }
  const isShared =
    ts.isClassElement(declaration) ||
    ts.isObjectLiteralElement(declaration) ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return code.referencesTo(declaration, isShared ? undefined : source);
}
