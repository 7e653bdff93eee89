import ts from 'typescript';
import { type Job, stay } from '../plan';
import { createsComponents, dependentsOf, isOutlet } from '../source/dependents';
import { matches, NAMES_MATERIAL } from '../source/matching';
import { findAll } from '../source/syntax';
import { ancestorsOf, descendantsOf, type Markup } from '../template/markup';

/** Leaves a use on Material if something around it depends on that. */
export function checkSurroundings(job: Job): void {
  const { workspace, component } = job;
  const { code } = workspace;
  const config = code.mentions.find(
    ({ name, node }) => name === 'MAT_TABS_CONFIG' && !code.fileOf(node).isTest,
  );
  if (config) stay('the app provides MAT_TABS_CONFIG. Write its settings on the groups first');

  const scopes = workspace.scopesOf(component);
  const isDeclared = scopes.some(
    (scope) => code.fileOf(component.type).isTest || !code.fileOf(scope).isTest,
  );
  if (!isDeclared) stay('the NgModule that declares its component was not found');
  for (const node of [component.type, ...scopes]) {
    if (!code.parses(node.getSourceFile())) {
      stay(`${code.fileOf(node).path.slice(1)} cannot be parsed`);
    }
  }

  const strings = component.type.members.flatMap((member) =>
    findAll(member, ts.isStringLiteralLike),
  );
  if (strings.some(({ text }) => NAMES_MATERIAL.test(text))) {
    stay("its component selects Material's elements");
  }

  checkDependents(job);
}

function checkDependents({ workspace, component, plan }: Job): void {
  const { around, inside, unplaced, hosts } = dependentsOf(workspace);
  for (const node of ancestorsOf(plan.element)) {
    const holder = around.find((other) => matches(other, node));
    if (holder) stay(`${holder.type.name?.text} looks for Material's tabs in its content`);
  }

  const mayShowAny = (node: Markup): boolean =>
    isOutlet(node) ||
    hosts.some((host) => matches(host, node)) ||
    (node.attributes.some(({ kind }) => kind === 'reference') &&
      createsComponents(workspace.code, component));
  for (const node of descendantsOf([plan.element])) {
    // What stands in a nested group gets that one.
    const owner = [node, ...ancestorsOf(node)].find(({ name }) => name === 'mat-tab-group');
    if (plan.isGroup && owner !== plan.element) continue;
    const dependent = [...inside, ...around].find((other) => matches(other, node));
    if (dependent) stay(`${dependent.type.name?.text} depends on Material's tabs`);
    if (unplaced && plan.isGroup && mayShowAny(node)) {
      stay(`it may come to hold ${unplaced.type.name?.text}, which depends on Material's tabs`);
    }
  }
}
