import type { Container, Declaration, Rule } from 'postcss';
import { fateOf } from './declarations';
import type { LayerName } from './layers';
import { declarationsOf, outdented, removeIfEmpty } from './rules';

/** What becomes of one selector of a rule. */
export interface Rewriting {
  readonly original: string;
  readonly keepsOriginal: boolean;
  /** What selects the same in the moved tabs, where the original does not. */
  readonly added: readonly string[];
  readonly subject: LayerName | undefined;
}

/**
 * Gives a rule its new selectors. A declaration that is not carried for all of them moves to a rule of
 * its own. Returns whether anything has changed.
 */
export function rewrite(rule: Rule, outcomes: readonly Rewriting[]): boolean {
  const selectorsFor = (declaration?: Declaration): string[] => [
    ...new Set(
      outcomes.flatMap(({ original, keepsOriginal, added, subject }) => {
        const fate =
          declaration && added.length > 0
            ? fateOf(subject, declaration.prop, declaration.value)
            : 'carried';
        if (fate === 'carried') return [...(keepsOriginal ? [original] : []), ...added];
        return keepsOriginal || fate === 'lost' ? [original] : [];
      }),
    ),
  ];
  if (outcomes.every(({ added }) => added.length === 0)) return false;
  const declarations = declarationsOf(rule);
  const holdsMore = rule.some((node) => node.type === 'rule' || node.type === 'atrule');
  const isCarried = (one: Declaration): boolean =>
    outcomes.some(
      ({ added, subject }) =>
        added.length > 0 && fateOf(subject, one.prop, one.value) === 'carried',
    );
  if (!holdsMore && !declarations.some(isCarried)) return false;

  const all = selectorsFor();
  const keys = declarations.map((one) => selectorsFor(one).join('\0'));
  for (const key of new Set(keys)) {
    if (!key || key === all.join('\0')) continue;
    const copy = rule.clone();
    copy.raws.semicolon ||= rule.raws.after?.includes('\n');
    const kept = declarationsOf(copy).filter((_, index) => keys[index] === key);
    keepOnly(copy, kept);
    setSelectors(copy, key.split('\0'), outcomes);
    rule.after(outdented(copy, rule));
  }
  setSelectors(rule, all, outcomes);
  for (const one of declarations.filter((_, index) => keys[index] !== all.join('\0'))) {
    const { parent } = one;
    one.remove();
    removeIfEmpty(parent);
  }
  return true;
}

function keepOnly(container: Container, kept: readonly Declaration[]): void {
  for (const node of [...(container.nodes ?? [])]) {
    if (node.type === 'atrule') keepOnly(node, kept);
    const stays =
      node.type === 'atrule' ? node.nodes?.length : node.type === 'decl' && kept.includes(node);
    if (!stays) node.remove();
  }
}

/** Each selector keeps the comma that stood before it. A new one gets a line, unless the rule is on one. */
function setSelectors(
  rule: Rule,
  selectors: readonly string[],
  outcomes: readonly Rewriting[],
): void {
  let end = 0;
  const commas = rule.selectors.map((selector) => {
    const [from, start] = [end, rule.selector.indexOf(selector, end)];
    end = start + selector.length;
    return /^\s*,\s*$/.exec(rule.selector.slice(from, start))?.[0];
  });
  const usual = commas[1] ?? `,${/\r?\n[ \t]*$/.exec(rule.raws.after ?? '')?.[0] ?? ' '}`;
  rule.selector = selectors.reduce((text, selector) => {
    const index = outcomes.findIndex(({ original, added }) =>
      [original, ...added].includes(selector),
    );
    return text + (commas[index] ?? usual) + selector;
  });
}
