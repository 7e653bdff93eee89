import ts from 'typescript';
import type { Job } from '../plan';
import { createsComponents, dependentsOf, isOutlet } from '../source/dependents';
import { membersOf } from '../source/lineage';
import { derived } from '../source/memo';
import { locatorsOf, queriesIn } from '../source/queries';
import type { Component, Workspace } from '../source/workspace';
import { ancestorsOf, descendantsOf, type Markup } from '../template/markup';

const configsIn = derived(({ code }: Workspace) =>
  code.mentions.filter(({ name, node }) => name === 'MAT_TABS_CONFIG' && !code.fileOf(node).isTest),
);

/** Leaves a use on Material if something around it or in it depends on that. */
export function checkSurroundings(job: Job): void {
  const { workspace, component, plan } = job;
  const { code } = workspace;
  for (const { node } of configsIn(workspace)) {
    plan.refuse(
      'The app provides MAT_TABS_CONFIG, whose settings would be lost. Write them as inputs on the tab groups, and remove the provider.',
      code.placeOf(node),
    );
  }
  const isTest = (node: ts.Node): boolean => code.fileOf(node).isTest;
  if (!workspace.scopesOf(component).some((scope) => isTest(component.type) || !isTest(scope))) {
    plan.refuse(
      'No NgModule was found that declares its component, so the import cannot be added. Delete it if it is unused, or migrate it by hand.',
    );
  }
  checkAround(job);
  checkInside(job);
}

function checkAround({ workspace, plan }: Job): void {
  const { around } = dependentsOf(workspace);
  const names = [plan.element, ...plan.element.children]
    .flatMap(({ attributes }) => attributes)
    .flatMap(({ kind, key }) => (kind === 'reference' ? key : []));
  const asksByName = ({ type }: Component): boolean =>
    queriesIn(workspace.code, membersOf(workspace.code, type), 'content').some((query) =>
      locatorsOf(workspace.code, query).some((name) => names.includes(name)),
    );
  for (const holder of ancestorsOf(plan.element).flatMap(workspace.directivesOn)) {
    if (around.includes(holder) || asksByName(holder)) {
      plan.refuse(
        `${holder.name} looks for Material's tabs in its content, and would find none. Migrate it and its tab groups by hand.`,
      );
    }
  }
}

function checkInside({ workspace, component, plan }: Job): void {
  const { around, inside, unplaced, hosts } = dependentsOf(workspace);
  const mayShowAny = (node: Markup): boolean =>
    isOutlet(node) ||
    workspace.directivesOn(node).some((one) => hosts.includes(one)) ||
    (node.attributes.some(({ kind }) => kind === 'reference') &&
      createsComponents(workspace.code, component));
  for (const node of descendantsOf([plan.element])) {
    // What stands in a nested group gets that one.
    const owner = [node, ...ancestorsOf(node)].find(({ name }) => name === 'mat-tab-group');
    if (plan.isGroup && owner !== plan.element) continue;
    for (const one of workspace.directivesOn(node)) {
      if (inside.includes(one) || around.includes(one)) {
        plan.refuse(
          `${one.name} depends on Material's tabs, which it injects or selects, and would break without them. Migrate it and its tab groups by hand.`,
          plan.placeOf(node),
        );
      }
    }
    if (unplaced && plan.isGroup && mayShowAny(node)) {
      plan.refuse(
        `An outlet in it may come to hold ${unplaced.name}, which depends on Material's tabs and would break without them. Remove that dependency, or migrate by hand.`,
        plan.placeOf(node),
      );
    }
  }
}
