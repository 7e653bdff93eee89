import type { ChildNode, Node, Rule } from 'postcss';
import { mayNameTabs } from '../source/material';
import { HOVER_LAYER, TOKENS } from './layers';
import type { Sheet } from './sheets';

const isName = (word: string): boolean => Object.hasOwn(TOKENS, word) || word === HOVER_LAYER;

function namesTabs(text: string): boolean {
  if (!mayNameTabs(text)) return false;
  // A variable may hold a class without its dot.
  return (text.match(/[.$@]?[\w-]+/g) ?? []).some((word) => isName(word) || isName(`.${word}`));
}

/** Where a sheet names Material's tabs outside a selector: in `@extend`, `@scope`, a variable or an argument. */
export function unfollowedIn({ root }: Sheet): ChildNode[] {
  const found: ChildNode[] = [];
  root?.walk((node) => {
    const isFound =
      (node.type === 'decl' &&
        (/^[$@]/.test(node.prop) || 'extend' in node) &&
        namesTabs(node.value)) ||
      (node.type === 'atrule' && isUse(node.name, node.params, 'mixin' in node)) ||
      (node.type === 'rule' && isTurnedDeep(node));
    if (isFound) found.push(node);
  });
  return found;
}

function isUse(name: string, params: string, isCallInLess: boolean): boolean {
  if (isCallInLess) return namesTabs(`.${name} ${params}`);
  // A mixin or a file may have any name.
  if (/^(include|mixin)$/.test(name)) return namesTabs(params.replace(/^[\w.-]+/, ''));
  return !/^(import|use|forward|.*keyframes|layer)$/.test(name) && namesTabs(params);
}

/** `::ng-deep &` brings a rule to life that matches nothing by itself, and so is not rewritten. */
function isTurnedDeep({ selector, parent }: Rule): boolean {
  const isInTabs = (node: Node | undefined): boolean =>
    !!node && (namesTabs((node as Rule).selector ?? '') || isInTabs(node.parent as Node));
  const deep = selector.indexOf('::ng-deep');
  return deep >= 0 && selector.includes('&', deep) && isInTabs(parent as Node);
}
