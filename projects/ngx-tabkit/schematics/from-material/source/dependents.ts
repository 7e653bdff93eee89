import ts from 'typescript';
import { ancestorsOf, inputOf, type Markup } from '../template/markup';
import type { Template } from '../template/template';
import type { Code } from './code';
import { lineageOf } from './lineage';
import { mayNameTabs } from './material';
import { derived } from './memo';
import { findAll, isInImport } from './syntax';
import type { Component, Workspace } from './workspace';

const OUTLET_INPUTS = ['ngComponentOutlet', 'cdkPortalOutlet', 'portalOutlet'];
const CONTENT_QUERY = /^[cC]ontentChild(ren)?$/;
const LOOKUP = /^(inject|get|forwardRef|([vV]iew|[cC]ontent)Child(ren)?)$/;

/** The app's components and directives that would break if Material's tabs near them moved. */
export interface Dependents {
  /** They query their content for Material's tabs, or project them by name. */
  readonly around: readonly Component[];
  /** They inject or select Material's tabs, or hold something that does. */
  readonly inside: readonly Component[];
  /** One of those inside that a route or other code creates, so that no template tells where it is. */
  readonly unplaced: Component | undefined;
  /** If there is such a one, those that may show it: they have an outlet, or hold something that has. */
  readonly hosts: readonly Component[];
}

export const dependentsOf = derived(findDependents);

export function isOutlet(node: Markup): boolean {
  return node.name === 'router-outlet' || !!inputOf(node, ...OUTLET_INPUTS);
}

export function createsComponents(code: Code, { type }: Component): boolean {
  return lineageOf(code, type)
    .flatMap((one) => findAll(one, ts.isCallExpression))
    .some(({ expression }) => code.exportedName(expression) === 'createComponent');
}

function findDependents(workspace: Workspace): Dependents {
  const { code, components } = workspace;
  const injecting = declarationsThatInject(workspace);
  const inside = withHolders(
    workspace,
    components.filter((one) => injecting.has(one.type) || mayNameTabs(one.selector)),
  );
  const unplaced = inside.find((one) => isCreatedByCode(workspace, one));
  const hasOutlet = (one: Component): boolean =>
    createsComponents(code, one) ||
    !!one.template?.nodes.some((node) => isOutlet(node) && isOutsideGroups(node));
  const hosts = unplaced ? withHolders(workspace, components.filter(hasOutlet)) : [];
  return { around: findAround(workspace), inside, unplaced, hosts };
}

function findAround({ code, components }: Workspace): Component[] {
  const querying = code.mentions
    .filter(({ node }) => ts.findAncestor(node, (one) => isCallOf(code, one, CONTENT_QUERY)))
    .map(({ node }) => ts.findAncestor(node, ts.isClassLike));
  return components.filter(
    ({ type, template }) =>
      (template && projectsTabs(template)) ||
      lineageOf(code, type).some((one) => querying.includes(one)),
  );
}

function projectsTabs(template: Template): boolean {
  const selectsTabs = (node: Markup): boolean =>
    node.name === 'ng-content' && mayNameTabs(inputOf(node, 'select')?.value ?? '');
  return mayNameTabs(template.text) && template.nodes.some(selectsTabs);
}

/** The classes, functions and constants that inject Material's tabs, or do so through another. */
function declarationsThatInject({ code, heirsOf }: Workspace): Set<ts.NamedDeclaration> {
  const found = new Set(
    code.mentions
      .filter(({ name, node }) => name !== 'MatTabChangeEvent' && isInjected(code, node))
      .flatMap(({ node }) => declarationAround(node) ?? []),
  );
  // A set that grows is walked to its end.
  for (const declaration of found) {
    const isDirective = heirsOf(declaration).some(({ type }) => type === declaration);
    for (const use of code.referencesTo(declaration)) {
      const inherits = ts.findAncestor(use, ts.isHeritageClause) || isUnder(use, 'hostDirectives');
      const user = (inherits || (!isDirective && isValue(use))) && declarationAround(use);
      if (user) found.add(user);
    }
  }
  return found;
}

/** Adds the components that have one of these in their template, with no group in between. */
function withHolders(workspace: Workspace, first: readonly Component[]): Component[] {
  const found = new Set(first);
  for (const held of found) {
    for (const { template, node } of workspace.placesOf(held)) {
      if (isOutsideGroups(node)) workspace.ownersOf(template).forEach((owner) => found.add(owner));
    }
  }
  return [...found];
}

function isCreatedByCode(workspace: Workspace, component: Component): boolean {
  const { code } = workspace;
  if (!component.template || code.fileOf(component.type).isTest) return false;
  const isHandedOn = (use: ts.Identifier): boolean =>
    isValue(use) &&
    !code.fileOf(use).isTest &&
    !ts.isArrayLiteralExpression(use.parent) &&
    !ts.findAncestor(use, (one) => isCallOf(code, one, LOOKUP));
  return (
    code.referencesTo(component.type).some(isHandedOn) || workspace.placesOf(component).length === 0
  );
}

function isOutsideGroups(node: Markup): boolean {
  return ![node, ...ancestorsOf(node)].some(({ name }) => name === 'mat-tab-group');
}

export function isInjected(code: Code, node: ts.Node): boolean {
  const injects = (around: ts.Node): boolean =>
    (ts.isParameter(around) && ts.isConstructorDeclaration(around.parent)) ||
    ts.isHeritageClause(around) ||
    isCallOf(code, around, /^(inject|get)$/);
  return !!ts.findAncestor(node, injects) || isUnder(node, 'deps') || isUnder(node, 'useExisting');
}

/** The nearest class, or else the function or the constant at the top of the file. */
function declarationAround(node: ts.Node): ts.NamedDeclaration | undefined {
  const isTopLevel = (one: ts.Node): one is ts.FunctionDeclaration | ts.VariableDeclaration =>
    (ts.isFunctionDeclaration(one) && ts.isSourceFile(one.parent)) ||
    (ts.isVariableDeclaration(one) && ts.isSourceFile(one.parent.parent.parent));
  return ts.findAncestor(node, ts.isClassLike) ?? ts.findAncestor(node, isTopLevel);
}

export function isCallOf(code: Code, node: ts.Node, name: RegExp): boolean {
  return ts.isCallExpression(node) && name.test(code.exportedName(node.expression));
}

function isUnder(node: ts.Node, key: string): boolean {
  return !!ts.findAncestor(
    node,
    (one) => ts.isPropertyAssignment(one) && one.name.getText() === key,
  );
}

function isValue(use: ts.Identifier): boolean {
  return !isInImport(use) && !ts.isExportSpecifier(use.parent) && !ts.isPartOfTypeNode(use);
}
