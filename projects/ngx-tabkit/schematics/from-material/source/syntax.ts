import ts from 'typescript';
import type { Span } from './files';

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.getEnd() };
}

export function findAll<N extends ts.Node>(root: ts.Node, is: (node: ts.Node) => node is N): N[] {
  const found: N[] = [];
  const visit = (node: ts.Node): void => {
    if (is(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function propertyOf(
  object: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | undefined {
  const property = object.properties.find(
    (one) => one.name?.getText().replace(/['"]/g, '') === name,
  );
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export function textOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The outermost expression that is still just this one: with its parentheses and its `!`. */
export function wrapped(node: ts.Node): ts.Node {
  const { parent } = node;
  return ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)
    ? wrapped(parent)
    : node;
}

/** `node.name`, if that is how the node is used. */
export function accessOn(node: ts.Node, name: string): ts.PropertyAccessExpression | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  return ts.isPropertyAccessExpression(parent) &&
    parent.expression === outer &&
    parent.name.text === name
    ? parent
    : undefined;
}

export function isInImport(node: ts.Node): boolean {
  return !!ts.findAncestor(node, ts.isImportDeclaration);
}

/** Whether the code only asks if something is there. */
export function isCondition(value: ts.Node): boolean {
  const node = wrapped(value);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return operator === '&&' && (parent.left === node || isCondition(parent));
  }
  return ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent);
}
