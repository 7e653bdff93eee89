// What a rule's block holds, and how to give a part of that a rule of its own.
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss';
import { mayNameTabs } from '../source/material';
import { selectorsOf } from './selector-list';

/** At-rules whose content does not apply to the rule around them. */
const APART = /^(mixin|function|at-root|.*keyframes|font-face)$/;
/** Material's mixins for tokens, which only set custom properties. */
const TOKENS_ONLY = /^[\w-]+\.([\w-]+-overrides|theme|tabs-(theme|color|density|typography))\b/;
const MOST_SPELLED = 64;

/** Whether it defines a variable, a mixin or a function of Sass or Less. */
function isDefinition(node: ChildNode): boolean {
  if (node.type === 'decl') return /^[$@]/.test(node.prop);
  return node.type === 'atrule' && ('variable' in node || /^(mixin|function)$/.test(node.name));
}

/** What applies to a rule's own elements, also under its `@media` and the like. */
function contentOf(container: Container): ChildNode[] {
  return (container.nodes ?? []).flatMap((node: ChildNode) => {
    if (isDefinition(node)) return [];
    if (node.type !== 'atrule' || !node.nodes) return node;
    return APART.test(node.name) ? [] : contentOf(node);
  });
}

export function declarationsOf(container: Container): Declaration[] {
  return contentOf(container).filter((node) => node.type === 'decl');
}

/** Whether it holds more than declarations, such as rules or the call of a mixin. */
export function holdsMore(rule: Rule): boolean {
  const holdsRules = rule.walkRules(() => false) === false;
  return holdsRules || contentOf(rule).some(({ type }) => type === 'atrule');
}

/** Whether a mixin, an `@extend` or the like gives it declarations that are not written in it. */
export function hasHiddenDeclarations(rule: Rule): boolean {
  return contentOf(rule).some((node) =>
    node.type === 'atrule'
      ? !/^(debug|warn|error)$/.test(node.name) && !TOKENS_ONLY.test(node.params)
      : // Sass writes `font: { size: 1em }` as a rule.
        node.type === 'rule' && node.selector.endsWith(':'),
  );
}

/** Whether its variables can be defined a second time, in a copy, without changing anything. */
export function canSplit(rule: Rule): boolean {
  return (
    rule.walkDecls(/^\$/, ({ prop, value }) =>
      value.includes('!global') || value.match(/\$[\w-]+/g)?.includes(prop) ? false : undefined,
    ) !== false
  );
}

/** A copy of a rule with only some of its declarations, and the definitions that those may need. */
export function copyWith(rule: Rule, kept: ReadonlySet<Declaration>): Rule {
  const mayUse = (text: string): boolean => /[$@(]/.test(text);
  const needsDefinitions = [...kept].some(
    ({ prop, value, parent }) => parent !== rule || mayUse(prop + value),
  );
  const copyNodes = (container: Container): ChildNode[] => {
    const copies: ChildNode[] = [];
    // From the end, since an `@else` needs the `@if` before it, however empty.
    let isNeeded = false;
    for (const node of [...(container.nodes ?? [])].reverse()) {
      if (isDefinition(node) ? needsDefinitions : node.type === 'decl' && kept.has(node)) {
        copies.push(node.clone());
      } else if (node.type === 'atrule' && node.nodes && !APART.test(node.name)) {
        const nodes = copyNodes(node);
        if (nodes.length > 0 || isNeeded) copies.push(withNodes(node, nodes));
        isNeeded = node.name === 'else' && (nodes.length > 0 || isNeeded);
      }
    }
    return copies.reverse();
  };
  const copy = withNodes(rule, copyNodes(rule));
  copy.raws.semicolon ||= rule.raws.after?.includes('\n');
  return outdented(copy, rule);
}

function withNodes<B extends Rule | AtRule>(block: B, nodes: ChildNode[]): B {
  // Emptied for a moment, so that all that it holds is not copied too.
  const own = block.nodes;
  block.nodes = [];
  const copy = block.clone() as B;
  block.nodes = own;
  for (const node of nodes) copy.push(node);
  return copy;
}

const hasSuffix = (rule: Rule): boolean => /(&|#\{&\})[\w-]/.test(rule.selector);

/** Whether a rule in it adds to its name, as `&--active` does. That works only on a name. */
export function isContinued(rule: Rule): boolean {
  return contentOf(rule).some((node) => node.type === 'rule' && hasSuffix(node));
}

/** `.mdc-tab { &--active {} }` puts a name together. Such a rule moves out, under its whole name. */
export function spellOutNames(container: Container): void {
  container.each((node) => {
    if (node.type === 'atrule') spellOutNames(node);
    if (node.type !== 'rule') return;
    let last: Rule = node;
    const definitions: ChildNode[] = [];
    for (const child of [...node.nodes]) {
      if (isDefinition(child)) definitions.push(child);
      if (child.type !== 'rule' || !hasSuffix(child)) continue;
      const [outers, inners] = [selectorsOf(node), selectorsOf(child)];
      if (outers.length * inners.length > MOST_SPELLED) continue;
      const whole = outers.flatMap((outer) =>
        inners.map((one) =>
          one.includes('&') ? one.replace(/#\{&\}|&/g, () => outer) : `${outer} ${one}`,
        ),
      );
      if (!whole.some((one) => mayNameTabs(one))) continue;
      if (definitions.length > 0 && !canSplit(node)) continue;
      const moved = outdented(child.remove().clone({ selectors: whole }), node);
      const before = moved.first?.raws.before;
      moved.prepend(definitions.map((one) => one.clone({ raws: { ...one.raws, before } })));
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
  if (block.type !== 'rule' && !/^(media|supports|container)$/.test((block as AtRule).name)) return;
  const parent = block.parent as Container | undefined;
  const next = block.next();
  if (next && !block.prev()) next.raws.before = block.raws.before;
  block.remove();
  removeIfEmpty(parent);
}

/** Lays a rule out as a sibling of another. */
function outdented(rule: Rule, sibling: Rule): Rule {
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
