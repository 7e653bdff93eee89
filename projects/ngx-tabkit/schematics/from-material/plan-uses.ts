import { checkDirectives } from './check/directives';
import { checkNames } from './check/names';
import { checkResult } from './check/result';
import { checkSurroundings } from './check/surroundings';
import { checkUnknowns } from './check/unknowns';
import { convertGroup, tiesOfGroup } from './convert/group';
import { convertNav, panelOf } from './convert/nav';
import { type Job, Plan } from './plan';
import { Changes } from './source/changes';
import { indexBy } from './source/memo';
import { hasMarkup } from './source/material';
import type { Workspace } from './source/workspace';
import { inputOf, type Markup } from './template/markup';
import type { Template } from './template/template';

/** Decides of every use in the workspace whether it can move, and how. */
export function planUses(workspace: Workspace): Plan[] {
  const plans = workspace.templates
    .filter(({ text }) => hasMarkup(text))
    .flatMap((template) =>
      template.nodes
        .filter((node) => node.name === 'mat-tab-group' || inputOf(node, 'mat-tab-nav-bar'))
        .map((element) => planUse(workspace, template, element)),
    );

  const earlier = new Changes();
  for (const plan of plans.filter(({ stays }) => !stays)) {
    if (earlier.clashesWith(plan.changes)) {
      plan.refuse(
        'Its bindings use another tab group, and both need an edit in the same place. Move that expression into a method.',
      );
    } else {
      earlier.addAll(plan.changes);
    }
  }
  return plans;
}

/** Has the uses stay that share something with one that does. */
export function spreadStaying(plans: readonly Plan[]): void {
  const tiedBy = indexBy(plans, ({ ties }) => ties);
  // A set that grows is walked to its end.
  const staying = new Set(plans.filter(({ stays }) => stays));
  for (const { ties, place } of staying) {
    for (const plan of [...ties].flatMap(tiedBy)) {
      if (plan.stays) continue;
      plan.refuse(
        'It shares a handler, a query or a panel with a tab group that was not migrated. Fix the cause for that one.',
        place,
      );
      staying.add(plan);
    }
  }
}

function planUse(workspace: Workspace, template: Template, element: Markup): Plan {
  const owners = workspace.ownersOf(template);
  // A template that several components share is planned for each, and the plans must agree.
  const [plan = new Plan(template, element), ...others] = owners.map((component) =>
    planFor({ workspace, component, plan: new Plan(template, element) }),
  );
  if (owners.length === 0) {
    plan.refuse(
      'No component was found that has this template, so its imports cannot be updated. Delete it if it is unused, or migrate it by hand.',
    );
  }
  for (const other of others) {
    other.reasons.forEach(({ text, place }) => plan.refuse(text, place));
    const [own, theirs] = [plan, other].map((one) =>
      one.changes.preview(template.file, template.span),
    );
    if (own !== theirs || other.changes.clashesWith(plan.changes)) {
      plan.refuse(
        'Several components share this template, and would need different edits in it. Give each its own template.',
      );
    }
    plan.changes.addAll(other.changes);
    other.ties.forEach((tie) => plan.ties.add(tie));
  }
  if (!workspace.isInFolder(template.file)) {
    plan.refuse('It is outside the folder. Run the command without --path.');
  }
  return plan;
}

function planFor(job: Job): Plan {
  const { plan } = job;
  const ties = plan.attempt(() => (plan.isGroup ? tiesOfGroup(job) : [panelOf(plan) ?? plan]));
  ties?.forEach((tie) => plan.ties.add(tie));
  const convert = plan.isGroup ? convertGroup : convertNav;
  const steps = [checkSurroundings, checkUnknowns, checkDirectives, checkNames, convert];
  plan.each(steps, (step) => step(job));
  plan.finish();
  plan.attempt(() => checkResult(job));
  return plan;
}
