// Judges the declarations of a rule, for one of its selectors.
import type { AtRule, Declaration, Node, Rule } from 'postcss';
import { canSplit, declarationsOf, hasHiddenDeclarations } from './blocks';
import { familyOf, fateOf } from './declarations';
import { type Layer, type LayerName, LAYERS } from './layers';
import type { Rewriting } from './rewrite';
import type { Mapped } from './scene';
import { CLASS } from './specificity';
import { DOUBTS, NOTES } from './wording';

export interface Judgement {
  readonly withheld: Rewriting['withheld'];
  /** The declarations that now act on our box. */
  readonly carried: readonly Declaration[];
  /** What a person has to be told. */
  readonly texts: readonly string[];
}

/** A host is the same box as before, so a class of the app's can only lay its children out otherwise. */
const LAYS_OUT =
  /^(display|flex-(direction|flow|wrap)|(align|justify|place)-(items|content)|grid(?!-area)|gap)/;
/** These do the same on one more element around the content, or nothing. */
const HARMLESS =
  /^(--|box-sizing|color|font|letter|line-height|text|white|cursor|user-select|scrollbar|outline)/;

/** @param isRewritten Whether the selector gets a new one, which some declarations can be kept from. */
export function judge(rule: Rule, mapped: Mapped, isRewritten: boolean): Judgement {
  const { subject, scene } = mapped;
  const all = declarationsOf(rule);
  const withheld = new Map<Declaration, 'dropped' | 'left'>();
  const texts = doubtsOf(rule, mapped);
  if (!subject || mapped.verdict !== 'carried') return { withheld, carried: [], texts };

  const layer: Layer = LAYERS[subject];
  const isOwn = !scene.isMaterial || !!scene.isMarked;
  const isHost = layer.box === 'group' || layer.box === 'nav';
  const canWithhold = isRewritten && canSplit(rule);
  const unsure: Declaration[] = [];
  for (const one of all) {
    const specificity = one.important ? Infinity : isLayered(one) ? 0 : (scene.specificity ?? 0);
    const fate = fateOf(subject, one.prop, one.value, specificity);
    if (fate === 'carried') continue;
    if (isOwn && isHost && !laysOut(one, specificity)) continue;
    if (canWithhold && (fate === 'idle' || layer.isUnlike)) {
      withheld.set(one, fate === 'idle' ? 'dropped' : 'left');
    } else if (fate === 'idle' && layer.box === 'item' && layer.depth === 0) {
      // Our colour counts two classes, and comes after a global sheet. A line's height moves nothing.
      const wins = specificity > 2 * CLASS || (specificity === 2 * CLASS && !scene.isDeep);
      if (one.prop === 'color' && wins) texts.push(NOTES.colour);
    } else if (!isOwn || one.important || (scene.specificity ?? 0) >= CLASS) {
      // A reset for every `a` is weaker than Material's styles, and than ours.
      unsure.push(one);
    }
  }

  const left = all.filter((one) => withheld.get(one) === 'left');
  const carried = all.filter((one) => !withheld.has(one) && !one.prop.startsWith('--'));
  if (unsure.length > 0) texts.push(NOTES.unsure(namesOf(unsure)));
  if (left.length > 0) texts.push(NOTES.left(namesOf(left)));
  if (!(isOwn && isHost) && hasHiddenDeclarations(rule)) texts.push(NOTES.hidden);
  if (!isOwn && carried.some((one) => !one.important && isLayered(one))) texts.push(NOTES.layered);
  return { withheld, carried, texts };
}

/** Material and we both make a column of a host, with the specificity of a class, and after a global sheet. */
function laysOut({ prop }: Declaration, specificity: number): boolean {
  const isOverridden = specificity <= CLASS && /^(display|flex-(direction|flow))$/.test(prop);
  return !isOverridden && LAYS_OUT.test(familyOf(prop));
}

function doubtsOf(rule: Rule, { doubt }: Mapped): string[] {
  if (!doubt) return [];
  const isHarmless = ({ prop, value }: Declaration): boolean =>
    HARMLESS.test(familyOf(prop)) || value === '0';
  const isForAny = doubt === 'reaches-all' || doubt === 'reaches-panels';
  return isForAny && declarationsOf(rule).every(isHarmless) ? [] : [DOUBTS[doubt]];
}

function namesOf(declarations: readonly Declaration[]): string {
  return [...new Set(declarations.map(({ prop }) => prop))].join(', ');
}

function isLayered({ parent }: Node): boolean {
  return !!parent && ((parent as AtRule).name === 'layer' || isLayered(parent as Node));
}

/** A declaration that acts on a layer. */
export interface Setting {
  readonly layer: LayerName;
  readonly family: string;
  readonly specificity: number;
  readonly isZero: boolean;
}

/** Whether two settings acted on two of Material's boxes, and only one of them can on ours. */
export function collide(a: Setting, b: Setting): boolean {
  if (a.family !== b.family || (a.isZero && b.isZero)) return false;
  const [outer, inner] = LAYERS[a.layer].depth < LAYERS[b.layer].depth ? [a, b] : [b, a];
  const [first, second]: Layer[] = [LAYERS[outer.layer], LAYERS[inner.layer]];
  if (
    first.box !== second.box ||
    first.depth === second.depth ||
    first.isDrawn !== second.isDrawn
  ) {
    return false;
  }
  // Of what is inherited, the inner box's value showed, and it still does if its rule is the stronger.
  return !HARMLESS.test(a.family) || inner.specificity <= outer.specificity;
}
