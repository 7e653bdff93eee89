import ts from 'typescript';
import type { Plan } from '../plan';
import { propertyOf } from '../source/syntax';
import { inputOf } from '../template/markup';
import { fixedLabelOf, itemsOf } from './page';
import { matchesText } from './queries';
import { rolesAskedIn } from './signs';
import type { Spec } from './spec';

const LINKS =
  'A migrated link bar is a navigation landmark with links, so this test will no longer find a tab, tablist or tabpanel role in it. ' +
  "Look for the role 'link' instead, and for aria-current in place of aria-selected.";

/** Names the queries for a role that a moved link bar had, and has no more. */
export function noteLinkRoles(spec: Spec): void {
  // Material gives a bar the roles of tabs only if it has a panel.
  const bars = spec.moved('nav').filter(({ element }) => inputOf(element, 'tabPanel'));
  if (bars.length === 0) return;
  for (const node of rolesAskedIn(spec.source)) {
    const options = ts.isCallExpression(node.parent) && node.parent.arguments.at(1);
    const name = options && ts.isObjectLiteralExpression(options) && propertyOf(options, 'name');
    const isFixed = name && (ts.isStringLiteralLike(name) || ts.isRegularExpressionLiteral(name));
    if (!isFixed || node.text === 'tablist') {
      spec.note(node, LINKS, bars);
      continue;
    }
    const labelsOf = (plan: Plan): (string | undefined)[] =>
      itemsOf(plan).map((item) => inputOf(item, 'aria-label')?.value ?? fixedLabelOf(plan, item));
    const hasName = (plan: Plan): boolean =>
      labelsOf(plan).some((label) => label && matchesText(name, label));
    // A link whose text is bound may be meant, unless some tab or link is known to have that name.
    const concerned = spec.uses.some(hasName)
      ? bars.filter(hasName)
      : bars.filter((plan) => labelsOf(plan).includes(undefined));
    spec.note(node, LINKS, concerned);
  }
}
