import ts from 'typescript';
import type { Span } from './files';

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.getEnd() };
}

export function findAll<N extends ts.Node>(root: ts.Node, is: (node: ts.Node) => node is N): N[] {
  const found: N[] = [];
  walk(root, (node) => void (is(node) && found.push(node)));
  return found;
}

/** How deeply a file's syntax nests. A long sum counts once, as TypeScript takes one without recursion. */
export function depthOf(root: ts.Node): number {
  let deepest = 0;
  walk(root, (_, depth) => (deepest = Math.max(deepest, depth)));
  return deepest;
}

/** In the order of the text, and without recursion, which generated code would overflow. */
function walk(root: ts.Node, visit: (node: ts.Node, depth: number) => void): void {
  const stack: [ts.Node, number][] = [[root, 0]];
  for (let next; (next = stack.pop());) {
    const [node, depth] = next;
    visit(node, depth);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) {
      const isSum = ts.isBinaryExpression(node) && ts.isBinaryExpression(child);
      stack.push([child, isSum ? depth : depth + 1]);
    }
  }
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
    const isLogic = operator === '&&' || operator === '||';
    return (operator === '&&' && parent.left === node) || (isLogic && isCondition(parent));
  }
  return ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent);
}

export function isAssignment(node: ts.Node | undefined): node is ts.BinaryExpression {
  const kind = node && ts.isBinaryExpression(node) && node.operatorToken.kind;
  return !!kind && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether a node is the left side of an assignment. */
export function isAssigned(node: ts.Node): boolean {
  const outer = wrapped(node);
  return isAssignment(outer.parent) && outer.parent.left === outer;
}
