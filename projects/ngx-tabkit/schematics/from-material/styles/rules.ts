import type { ChildNode, Container, Declaration, Rule } from 'postcss';
import type { Plan } from '../plan';
import { descendantsOf, inputOf } from '../template/markup';
import { type Kind, type LayerName, MAY_NAME_TABS } from './layers';
import { type Mapped, mapSelector, type Options, type Scene } from './selector';
import type { Sheet } from './sheets';

/** One selector of a rule, as it reads under each selector of the rules around it. */
export interface Reading {
  readonly selector: string;
  /** Translates it, once for each of those. */
  map(options: Options): Mapped[];
}

/** Returns whether the rules in this one are to be visited too. */
type Visit = (rule: Rule, readings: readonly Reading[], place: string) => boolean;

/** Nested lists multiply, and say little new beyond this. */
const MOST_SCENES = 24;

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

/** The classes that a use puts on its tabs, panels and links. */
export function marksOf({ element }: Plan): [string, LayerName][] {
  return descendantsOf(element.children).flatMap((node) => {
    const inputs: [string, LayerName][] =
      node.name === 'mat-tab'
        ? [
            ['labelClass', 'tab'],
            ['bodyClass', 'body'],
          ]
        : inputOf(node, 'mat-tab-link', 'matTabLink')
          ? [['class', 'link']]
          : [];
    return inputs.flatMap(([key, layer]) => {
      const input = inputOf(node, key);
      const names = input?.kind === 'text' ? (input.value.match(/\S+/g) ?? []) : [];
      return names.map((name): [string, LayerName] => [`.${name}`, layer]);
    });
  });
}

/** Visits a sheet's rules from the outside in. A visit may change the rule, and add others beside it. */
export function walkRules(sheet: Sheet, options: Options, visit: Visit): void {
  const walk = (container: Container, scenes: readonly Scene[], isNested: boolean): void => {
    for (const node of [...(container.nodes ?? [])]) {
      if (node.type === 'atrule' && !node.name.endsWith('keyframes')) walk(node, scenes, isNested);
      if (node.type !== 'rule') continue;
      const readings = node.selectors.map((selector): Reading => ({
        selector,
        map: (given) => scenes.map((scene) => mapOrKeep(selector, scene, isNested, given)),
      }));
      const inner = readings
        .flatMap((reading) => reading.map(options))
        .filter(({ verdict }) => verdict === 'carried')
        .map(({ scene }) => scene);
      const place = sheet.file.placeOf(sheet.span.start + (node.source?.start?.offset ?? 0));
      if (visit(node, readings, place) && inner.length > 0) {
        walk(node, inner.slice(0, MOST_SCENES), true);
      }
    }
  };
  const isDeep = sheet.owners.length === 0;
  const start = { isDeep, isScoped: false, around: [], onHost: [], isMaterial: false };
  if (sheet.root) walk(sheet.root, [start], false);
}

function mapOrKeep(selector: string, scene: Scene, isNested: boolean, options: Options): Mapped {
  try {
    return mapSelector(selector, scene, isNested, options);
  } catch {
    // A mixin's signature, or other syntax of a preprocessor.
    const isMaterial = MAY_NAME_TABS.test(selector);
    const verdict = isMaterial ? 'lost' : 'carried';
    const inner = { ...scene, layer: undefined, isMaterial: isMaterial || scene.isMaterial };
    return { scene: inner, text: selector, verdict, isShared: false, subject: undefined };
  }
}

/** A rule's own declarations, also those under its `@media` and the like. */
export function declarationsOf(container: Container): Declaration[] {
  return (container.nodes ?? []).flatMap((node: ChildNode) => {
    if (node.type === 'atrule') return declarationsOf(node);
    return node.type === 'decl' ? node : [];
  });
}

/** `.mdc-tab { &--active {} }` puts a name together. Such a rule moves out, under its whole name. */
export function spellOutNames(container: Container): void {
  container.each((node) => {
    if (node.type === 'atrule') spellOutNames(node);
    if (node.type !== 'rule') return;
    let last: Rule = node;
    for (const child of [...node.nodes]) {
      if (child.type !== 'rule' || !child.selectors.some((one) => /^&[\w-]/.test(one))) continue;
      const whole = node.selectors.flatMap((outer) =>
        child.selectors.map((one) =>
          one.includes('&') ? one.replaceAll('&', outer) : `${outer} ${one}`,
        ),
      );
      if (!whole.some((one) => MAY_NAME_TABS.test(one))) continue;
      const moved = outdented(child.remove().clone({ selectors: whole }), node);
      last.after(moved);
      last = moved;
    }
    spellOutNames(node);
    if (last !== node) removeIfEmpty(node);
  });
}

/** Removes a block that has lost all that it held. That of a mixin or an `@if` may still do something. */
export function removeIfEmpty(block: Container | undefined): void {
  if (!block || block.nodes?.length) return;
  if (block.type !== 'rule' && !/^@(media|supports|container)\b/.test(`${block}`)) return;
  const parent = block.parent as Container | undefined;
  const next = block.next();
  if (next && !block.prev()) next.raws.before = block.raws.before;
  block.remove();
  removeIfEmpty(parent);
}

/** Lays a rule out as a sibling of another. */
export function outdented(rule: Rule, sibling: Rule): Rule {
  const indentOf = ({ raws }: Rule): string => /[ \t]*$/.exec(raws.before ?? '')?.[0] ?? '';
  const [from, to] = [indentOf(rule), indentOf(sibling)];
  const shift = (text?: string): string | undefined => text?.replace(`\n${from}`, `\n${to}`);
  rule.walk(({ raws }) => {
    raws.before = shift(raws.before);
    if ('after' in raws) raws.after = shift(raws.after as string);
  });
  rule.raws.after = shift(rule.raws.after);
  const lineBreak = /\r?\n/.exec(`${rule.raws.after}${sibling.raws.after}`)?.[0];
  rule.raws.before = lineBreak ? lineBreak + lineBreak + to : ' ';
  return rule;
}
