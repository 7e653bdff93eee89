import parser from 'postcss-selector-parser';
import ts from 'typescript';
import type { Code } from './code';
import { liveNameIn } from './material';

/**
 * If a string is the selector of an animation's `query()`, and names of Material's tabs only the group,
 * returns the selectors that find the migrated groups too.
 */
export function animatedGroupsIn(code: Code, node: ts.Node): string[] | undefined {
  const { parent } = node;
  const isQuery =
    ts.isStringLiteralLike(node) &&
    ts.isCallExpression(parent) &&
    parent.arguments[0] === node &&
    code.moduleOf(parent.expression) === '@angular/animations' &&
    code.exportedName(parent.expression) === 'query';
  if (!isQuery) return undefined;

  try {
    const given = parser().astSync(node.text);
    const list = given.clone();
    list.walkTags((tag) => void (tag.value === 'mat-tab-group' && (tag.value = 'tk-tabs')));
    const textsOf = (root: parser.Root): string[] => root.map((one) => one.toString().trim());
    const added = textsOf(list).filter((one) => !textsOf(given).includes(one));
    return liveNameIn(list.toString()) ? undefined : added;
  } catch {
    return undefined;
  }
}
