import type { AtRule, Container, Node, Rule } from 'postcss';
import type { Plan } from '../plan';
import { mayNameTabs } from '../source/material';
import { derived } from '../source/memo';
import { isContinued } from './blocks';
import { type Kind } from './layers';
import { marksOf } from './marks';
import type { Mapped, Options, Scene } from './scene';
import { mapSelector } from './selector';
import { selectorsOf } from './selector-list';
import type { Sheet } from './sheets';

/** One selector of a rule, as it reads under each selector of the rules around it. */
export interface Reading {
  readonly selector: string;
  /** Its translations that match something, and have to do with tabs. */
  readonly live: readonly Mapped[];
  /** Translates it, or a part of it, anew. */
  map(options: Options, part?: string): Mapped[];
}

/** Nested lists multiply, and say little new beyond this. */
const MOST_SCENES = 24;
const DEEP = /::ng-deep|\/deep\/|>>>|[#@]\{/;

export function optionsFor(plans: readonly Plan[]): Options {
  const kinds = new Set(plans.map(kindOf));
  return {
    servesBoth: false,
    onlyKind: kinds.size === 1 ? [...kinds][0] : undefined,
    marks: new Map(plans.flatMap(marksOf)),
    hasNav: plans.some(({ element }) => element.name === 'nav'),
  };
}

export function kindOf({ isGroup }: Plan): Kind {
  return isGroup ? 'group' : 'nav';
}

/**
 * Visits the rules of a sheet that have to do with tabs, from the outside in. A visit may change the
 * rule, and add others beside it.
 */
export function walkRules(
  sheet: Sheet,
  options: Options,
  visit: (rule: Rule, readings: readonly Reading[]) => void,
): void {
  const walk = (container: Container, outer: readonly Scene[], isNested: boolean): void => {
    for (const node of [...(container.nodes ?? [])]) {
      if (node.type !== 'rule' && node.type !== 'atrule') continue;
      const scenes = mayLandDeep(sheet, node)
        ? outer.map((one) => ({ ...one, isDeep: true }))
        : outer;
      if (node.type === 'atrule') {
        // The content of a mixin, or of `@at-root`, need not stand under the names around it.
        const isFree = /^(include|at-root)$/.test(node.name);
        const inner = isFree ? scenes.map((one) => ({ ...one, around: [] })) : scenes;
        if (!node.name.endsWith('keyframes')) walk(node, inner, isNested);
        continue;
      }
      const isFixed = isContinued(node);
      const inner = new Map<string, Scene>();
      const readings = selectorsOf(node).map((selector): Reading => {
        const map = (given: Options, part = selector): Mapped[] =>
          scenes.flatMap((scene) => translate(part, scene, isNested, isFixed, given));
        const mapped = map(options).filter(({ verdict }) => verdict !== 'dead');
        for (const { scene, verdict } of node.some((one) => 'nodes' in one) ? mapped : []) {
          if (verdict === 'carried') inner.set(JSON.stringify(scene), scene);
        }
        const live = mapped.filter(
          (one) =>
            one.scene.isMaterial ||
            one.scene.wakes ||
            one.subject ||
            one.doubt ||
            one.text !== selector,
        );
        return { selector, live, map };
      });
      if (readings.some(({ live }) => live.length > 0)) visit(node, readings);
      if (inner.size > 0) walk(node, fewest([...inner.values()]), true);
    }
  };
  const start = { isDeep: sheet.isDeep, isScoped: false, around: [], isMaterial: false };
  if (sheet.root) walk(sheet.root, [start], false);
}

/** Too many scenes forget the names around them, which makes most of them one, and reach further. */
function fewest(scenes: readonly Scene[]): readonly Scene[] {
  if (scenes.length <= MOST_SCENES) return scenes;
  const vague = scenes.map((one) => ({ ...one, around: [], specificity: 0 }));
  return [...new Map(vague.map((one) => [JSON.stringify(one), one])).values()];
}

function translate(
  selector: string,
  scene: Scene,
  isNested: boolean,
  isFixed: boolean,
  options: Options,
): Mapped[] {
  const lost = { text: selector, verdict: 'lost', doubt: 'no-counterpart' } as const;
  try {
    const mapped = mapSelector(selector, scene, isNested, options);
    if (mapped.text === selector && mapped.verdict === 'carried' && !mapped.scene.isMarked) {
      return [mapped];
    }
    // A name that the app gives a tab may be on an element around the tabs too.
    const plain = mapSelector(selector, scene, isNested, {
      ...options,
      marks: options.soleMarks ?? new Map(),
    });
    const isSame = plain.text === mapped.text && plain.verdict === mapped.verdict;
    return (isSame && plain.subject === mapped.subject ? [mapped] : [mapped, plain]).map((one) =>
      isFixed && one.verdict === 'carried' && one.text !== selector ? { ...one, ...lost } : one,
    );
  } catch {
    // A mixin's signature, or other syntax of a preprocessor.
    const isMaterial = mayNameTabs(selector);
    const inner = { ...scene, layer: undefined, isMaterial: isMaterial || scene.isMaterial };
    const kept = { scene: inner, text: selector, isShared: false, subject: undefined };
    return [{ ...kept, ...(isMaterial ? lost : { verdict: 'carried', doubt: undefined }) }];
  }
}

/** The name by which a block is included, called or extended. */
function nameOf(node: Rule | AtRule): string | undefined {
  if (node.type === 'rule') return /^[.%#]([\w-]+)/.exec(node.selector)?.[1];
  return 'mixin' in node ? node.name : /[\w-]+/.exec(node.params)?.[0];
}

/** The names that a sheet includes or extends where `::ng-deep` may stand before them. */
const deepNamesIn = derived(({ root }: Sheet) => {
  const names = new Set<string | undefined>();
  const mayBeDeep = (node: Node | undefined): boolean =>
    !!node &&
    ((node.type === 'rule' && (DEEP.test((node as Rule).selector) || isReusable(node as Rule))) ||
      (node.type === 'atrule' && /^(mixin|include)$/.test((node as AtRule).name)) ||
      mayBeDeep(node.parent as Node | undefined));
  root?.walkAtRules((node) => {
    const isCall = 'mixin' in node || /^(include|extend)$/.test(node.name);
    if (isCall && mayBeDeep(node.parent)) names.add(nameOf(node));
  });
  return names;
});

/** A placeholder of Sass, or a mixin of Less. */
function isReusable({ selector }: Rule): boolean {
  return /^(%|[.#][\w-]+\s*\()/.test(selector);
}

/** Whether a block's content may be put under `::ng-deep` somewhere else. */
function mayLandDeep(sheet: Sheet, node: Rule | AtRule): boolean {
  if (sheet.isDeep) return false;
  if (node.type === 'atrule' && node.name !== 'mixin') return node.name === 'include';
  const isForOthers = sheet.includers.length > 0 && (node.type === 'atrule' || isReusable(node));
  const name = nameOf(node);
  return isForOthers || (!!name && deepNamesIn(sheet).has(name));
}
