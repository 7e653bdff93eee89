import type { Declaration, Rule } from 'postcss';
import { copyWith, declarationsOf, holdsMore, removeIfEmpty } from './blocks';
import { replaceSelectors } from './selector-list';

/** What becomes of one selector of a rule. */
export interface Rewriting {
  readonly original: string;
  readonly keepsOriginal: boolean;
  /** What selects the same in the moved tabs, where the original does not. */
  readonly added: readonly string[];
  /** The declarations that are not for those. The ones that are `left` keep the original, for a person to see. */
  readonly withheld: ReadonlyMap<Declaration, 'dropped' | 'left'>;
}

/** Whether `rewrite` has anything to do. */
export function changes(rule: Rule, outcomes: readonly Rewriting[]): boolean {
  const adding = outcomes.filter(({ added }) => added.length > 0);
  if (adding.length === 0) return false;
  const { length } = declarationsOf(rule);
  return holdsMore(rule) || adding.some(({ withheld }) => withheld.size < length);
}

/** Gives a rule its new selectors. A declaration that is not for all of them moves to a rule of its own. */
export function rewrite(rule: Rule, outcomes: readonly Rewriting[]): void {
  const selectorsFor = (declaration?: Declaration): string[][] =>
    outcomes.map(({ original, keepsOriginal, added, withheld }) => {
      const fate = declaration && added.length > 0 && withheld.get(declaration);
      if (!fate) return [...(keepsOriginal ? [original] : []), ...added];
      return keepsOriginal || fate === 'left' ? [original] : [];
    });
  const keyOf = (selectors: string[][]): string => [...new Set(selectors.flat())].sort().join('\0');
  const all = selectorsFor();
  const common = keyOf(all);
  const withheld = new Set(outcomes.flatMap((one) => [...one.withheld.keys()]));
  const declarations = declarationsOf(rule);
  const keys = declarations.map((one) => (withheld.has(one) ? keyOf(selectorsFor(one)) : common));

  const { before } = rule.raws;
  const copies: Rule[] = [];
  for (const key of new Set(keys)) {
    if (!key || key === common) continue;
    // The copy comes later, so it repeats what had overridden its declarations, as a longhand does.
    const stems = new Set<string>();
    const kept = declarations.filter(({ prop }, index) => {
      const [stem] = prop.split(/(?<=\w)-/);
      if (keys[index] === key) stems.add(stem);
      return keys[index] === key || (keys[index] === common && stems.has(stem));
    });
    const copy = copyWith(rule, new Set(kept));
    replaceSelectors(copy, selectorsFor(kept[0]), { keepsComments: false });
    copies.push(copy);
  }
  for (const copy of copies.toReversed()) rule.after(copy);
  replaceSelectors(rule, all);
  for (const one of declarations.filter((_, index) => keys[index] !== common)) {
    const { parent } = one;
    one.remove();
    // Comments between the selectors would go with the rule.
    if (parent !== rule || !/\/[*/]/.test(rule.selector)) removeIfEmpty(parent);
  }
  if (!rule.parent && copies.length > 0) copies[0].raws.before = before;
}
