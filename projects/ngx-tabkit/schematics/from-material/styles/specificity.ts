import type parser from 'postcss-selector-parser';

/** The specificity of a class, where an element has 1. */
export const CLASS = 100;

export function specificityOf(nodes: readonly parser.Node[]): number {
  return nodes.reduce((sum, node) => sum + ownOf(node), 0);
}

function ownOf(node: parser.Node): number {
  if (node.type === 'id') return CLASS * CLASS;
  if (node.type === 'class' || node.type === 'attribute') return CLASS;
  if (node.type === 'tag') return 1;
  if (node.type !== 'pseudo' || node.value === ':where' || node.value === '::ng-deep') return 0;
  if (node.value.startsWith('::')) return 1;
  if (node.value.startsWith(':nth')) return CLASS;
  const inner = node.nodes.reduce((most, { nodes }) => Math.max(most, specificityOf(nodes)), 0);
  return inner + (/^:(is|not|has)$/.test(node.value) ? 0 : CLASS);
}
