// Our boxes are fewer, so a step from one of them may find what it did not, or miss what it found.
import type parser from 'postcss-selector-parser';
import { HOLDERS, type LayerName, LAYERS, PARENTS } from './layers';
import type { Doubt, Scene } from './scene';
import { GENERIC, type Step } from './step';

/** A compound of the app's, as it follows another. */
export interface Next {
  readonly combinator: string;
  readonly nodes: readonly parser.Node[];
  /** The layer that it names by something of Material's. */
  readonly named: LayerName | undefined;
  /** The layer that it stands for, by that or by a name of the app's. */
  readonly name: LayerName | undefined;
}

/** Returns `dead` if the step matched nothing on Material, or why it may not match the same afterwards. */
export function checkStep(
  { layer, isMarked }: Step,
  { combinator, nodes, named, name }: Next,
  { isDeep, isMaterial }: Scene,
): 'dead' | Doubt | undefined {
  if (!layer) return undefined;
  const { box, depth } = LAYERS[layer];
  const isSure = isMaterial && !isMarked;
  if (named) {
    const isChild =
      combinator !== '>' || !!PARENTS[named]?.includes(layer) || HOLDERS.includes(layer);
    const isTabInTab = box === 'item' && combinator === ' ' && LAYERS[named].depth <= depth;
    const isImpossible = !isChild || (isTabInTab && LAYERS[named].box === 'item');
    return isSure && isImpossible ? 'dead' : undefined;
  }
  if (/[+~]/.test(combinator) || (name && combinator !== '>')) return undefined;
  const isAny = nodes.every(({ type }) => type === 'universal' || type === 'pseudo');
  const isGeneric =
    isAny || nodes.every(({ type, value }) => type === 'pseudo' || GENERIC.test(value ?? ''));
  if (layer === 'group' && isAny && (combinator === '>' || !isDeep)) {
    return combinator === '>' ? 'reaches-panels' : 'reaches-all';
  }
  if (combinator === '>') {
    if (HOLDERS.includes(layer)) return undefined;
    if (isDeep && isGeneric) return 'inner-boxes';
    if (isSure) return 'dead';
    return box === 'item' || box === 'panel' ? 'reaches-content' : undefined;
  }
  const mayBeInner = isDeep && isGeneric && !/[pP]anel/.test(box) && layer !== 'label';
  // Under a name of the app's, most such rules are for the app's own elements.
  return mayBeInner && (isSure || nodes[0].value === 'span') ? 'inner-boxes' : undefined;
}
