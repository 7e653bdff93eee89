import ts from 'typescript';
import { followGroup, retype } from '../convert/code-uses';
import { type Job, Plan, stay } from '../plan';
import { isCallOf } from '../source/dependents';
import { accessOn, isCondition, spanOf, wrapped } from '../source/syntax';
import type { Spec } from './spec';

const IS_GONE =
  "The migrated tabs no longer have this class of Material's, so this test will not find it. " +
  "Find the tabs by their role, or with the harnesses of 'ngx-tabkit/testing'.";

/** Carries `By.directive(MatTabGroup)` with what is done to its result, and names Material's other classes. */
export function carryDirectives(spec: Spec): void {
  const { workspace, file, source } = spec;
  const { code } = workspace;
  const mentions = code.mentionsIn(source);
  const [use] = spec.moved('group');

  for (const { name, node } of use && !spec.meetsStayed('group') ? mentions : []) {
    if (name !== 'MatTabGroup' || !isCallOf(code, node.parent, /^directive$/)) continue;
    // A plan of its own collects the edits, and the reasons against them.
    const plan = new Plan(use.template, use.element);
    const job = { workspace, component: workspace.ownersOf(use.template)[0], plan };
    retype(job, node);
    plan.attempt(() => followElement(job, node.parent.parent));
    plan.finish();
    if (!plan.stays) spec.apply(plan.changes, node);
  }

  for (const { name, node } of mentions) {
    const isHarmless =
      /^MatTab(ChangeEvent|sModule)$/.test(name) || ts.isArrayLiteralExpression(node.parent);
    const isOwnComponent =
      workspace.heirsOf(ts.findAncestor(node, ts.isClassLike) ?? node).length > 0;
    if (
      isHarmless ||
      isOwnComponent ||
      ts.isPartOfTypeNode(node) ||
      spec.run.changes.covers(file, spanOf(node))
    ) {
      continue;
    }
    spec.note(node, IS_GONE, spec.moved(/Nav|Link/.test(name) ? 'nav' : 'group'));
  }
}

/** Follows the `DebugElement` of a group. */
function followElement(job: Job, element: ts.Node): void {
  const { parent } = wrapped(element);
  const instance = accessOn(element, 'componentInstance');
  if (instance) return followGroup(job, instance, 'the group');
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    const uses = job.workspace.code.referencesTo(parent, parent.getSourceFile());
    return uses.forEach((use) => followElement(job, use));
  }
  const isExpected = ts.isCallExpression(parent) && parent.expression.getText() === 'expect';
  const isSame = ['nativeElement', 'query', 'queryAll', 'length'].some((name) =>
    accessOn(element, name),
  );
  if (!isExpected && !isSame && !isCondition(element)) stay('it is used in another way');
}
