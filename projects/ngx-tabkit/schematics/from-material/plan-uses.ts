import { checkSurroundings } from './convert/surroundings';
import { convertGroup, tiesOfGroup } from './convert/group';
import { convertNav, panelOf } from './convert/nav';
import { Plan, Stay, stay } from './plan';
import { type Component, MARKUP, type Workspace } from './source/workspace';
import { inputOf, type Markup } from './template/markup';
import type { Template } from './template/template';

/** Decides of every use in the workspace whether it moves, and how. */
export function planUses(workspace: Workspace): Plan[] {
  const plans = workspace.templates
    .filter(({ text }) => MARKUP.test(text))
    .flatMap((template) =>
      template.nodes
        .filter((node) => node.name === 'mat-tab-group' || inputOf(node, 'mat-tab-nav-bar'))
        .map((element) => planUse(workspace, template, element)),
    );

  for (const [index, plan] of plans.entries()) {
    const clashes = (other: Plan): boolean =>
      !other.stays && other.changes.clashesWith(plan.changes);
    if (plans.slice(0, index).some(clashes)) plan.stays ??= 'its bindings drive another group';
  }
  // A set that grows is walked to its end, so that staying spreads along every tie.
  const staying = new Set(plans.filter(({ stays }) => stays));
  for (const { ties, template, element } of staying) {
    for (const plan of plans) {
      if (plan.stays || ![...ties].some((tie) => plan.ties.has(tie))) continue;
      plan.stays = `it shares a handler, a query or a panel with ${template.file.placeOf(element.start)}, which stays`;
      staying.add(plan);
    }
  }
  return plans;
}

function planUse(workspace: Workspace, template: Template, element: Markup): Plan {
  const owners = workspace.ownersOf(template);
  // A template that several components share is planned for each, and the plans must agree.
  const [plan = new Plan(template, element), ...others] = owners.map((component) =>
    planFor(workspace, component, new Plan(template, element)),
  );
  if (owners.length === 0) plan.stays = 'no component was found that has this template';
  for (const other of others) {
    plan.stays ??= other.stays;
    if (other.changes.clashesWith(plan.changes)) {
      plan.stays ??= 'the components that share this template differ';
    }
    plan.changes.addAll(other.changes);
    other.ties.forEach((tie) => plan.ties.add(tie));
  }
  if (!workspace.isInFolder(template.file)) plan.stays = 'it is outside the folder';
  return plan;
}

function planFor(workspace: Workspace, component: Component, plan: Plan): Plan {
  const job = { workspace, component, plan };
  try {
    const ties = plan.isGroup ? tiesOfGroup(job) : [panelOf(plan) ?? plan];
    ties.forEach((tie) => plan.ties.add(tie));
    checkSurroundings(job);
    if (plan.isGroup) convertGroup(job);
    else convertNav(job);
    plan.finish();
    for (const file of plan.changes.files) {
      const source = workspace.code.sources.find(({ fileName }) => fileName === file.path);
      if (source && !workspace.code.parses(source)) stay(`${file.path.slice(1)} cannot be parsed`);
    }
  } catch (error) {
    plan.stays = error instanceof Stay ? error.message : `the command failed on it (${error})`;
  }
  return plan;
}
