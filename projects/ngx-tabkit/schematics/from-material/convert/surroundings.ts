import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { findAll, propertyOf, textOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { ancestorsOf, descendantsOf, type Markup } from '../template/markup';

const NAMES_MATERIAL = /(^|[\s.,[>])(mat-(mdc-)?tab|mdc-tab)(?!le)|\[matTab(?!le)/;
const PROJECTS_MATERIAL = /<ng-content\s[^>]*\bmat-tab-(group|nav)/;

/** Leaves a use on Material if something around it depends on that. */
export function checkSurroundings(job: Job): void {
  const { workspace, component, plan } = job;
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
    if (!code.parses(node.getSourceFile()))
      stay(`${code.fileOf(node).path.slice(1)} cannot be parsed`);
  }

  const strings = component.type.members.flatMap((member) =>
    findAll(member, ts.isStringLiteralLike),
  );
  if (strings.some(({ text }) => NAMES_MATERIAL.test(text)))
    stay("its component selects Material's elements");

  for (const node of ancestorsOf(plan.element)) {
    const holder = holdersOf(workspace).find((other) => matches(other, node));
    if (holder) stay(`${holder.type.name?.text} looks for Material's tabs in its content`);
  }

  for (const node of descendantsOf([plan.element])) {
    // What stands in a nested group gets that one.
    const owner = [node, ...ancestorsOf(node)].find(({ name }) => name === 'mat-tab-group');
    if (plan.isGroup && owner !== plan.element) continue;
    const dependent = dependentsOf(workspace).find((other) => matches(other, node));
    if (dependent) stay(`${dependent.type.name?.text} depends on Material's tabs`);
  }
}

const knownHolders = new WeakMap<Workspace, Component[]>();

/** The app's components and directives that query their content for Material's tabs, or project them by name. */
function holdersOf(workspace: Workspace): Component[] {
  const { code, components } = workspace;
  const isQuery = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /^[cC]ontentChild(ren)?$/.test(code.exportedName(node.expression));
  const querying = code.mentions
    .filter(({ node }) => ts.findAncestor(node, isQuery))
    .map(({ node }) => ts.findAncestor(node, ts.isClassLike));
  const holders =
    knownHolders.get(workspace) ??
    components.filter(
      ({ type, template }) =>
        PROJECTS_MATERIAL.test(template?.text ?? '') ||
        code.lineageOf(type).some((one) => querying.includes(one)),
    );
  knownHolders.set(workspace, holders);
  return holders;
}

const known = new WeakMap<Workspace, Component[]>();

/** The app's directives that inject Material's tabs or select them, and the components that hold one. */
function dependentsOf(workspace: Workspace): Component[] {
  const cached = known.get(workspace);
  if (cached) return cached;
  const { code, components } = workspace;
  const injecting = code.mentions
    .filter(({ name, node }) => name !== 'MatTabChangeEvent' && isInjected(workspace, node))
    .map(({ node }) => ts.findAncestor(node, ts.isClassLike));
  const found = new Set(
    components.filter(
      (one) =>
        NAMES_MATERIAL.test(selectorOf(one)) ||
        code.lineageOf(one.type).some((type) => injecting.includes(type)),
    ),
  );
  for (const dependent of found) {
    const words = selectorOf(dependent).match(/[\w-]+/g) ?? [];
    for (const other of components) {
      if (!other.template || !words.some((word) => other.template?.text.includes(word))) continue;
      const reachesOut = (node: Markup): boolean =>
        matches(dependent, node) &&
        ![node, ...ancestorsOf(node)].some(({ name }) => name === 'mat-tab-group');
      if (other.template.nodes.some(reachesOut)) found.add(other);
    }
  }
  known.set(workspace, [...found]);
  return [...found];
}

function isInjected({ code }: Workspace, node: ts.Node): boolean {
  return !!ts.findAncestor(
    node,
    (around) =>
      (ts.isParameter(around) && ts.isConstructorDeclaration(around.parent)) ||
      ts.isHeritageClause(around) ||
      (ts.isCallExpression(around) &&
        /^(inject|get|[cC]ontentChild(ren)?)$/.test(code.exportedName(around.expression))),
  );
}

function selectorOf({ metadata }: Component): string {
  return textOf(propertyOf(metadata, 'selector')) ?? '';
}

function matches(component: Component, { name, attributes }: Markup): boolean {
  const selector = selectorOf(component);
  if (!selector || /^[@#]/.test(name)) return false;
  const element = new ng.CssSelector();
  element.setElement(name);
  for (const { key, kind, value } of attributes) {
    element.addAttribute(key, kind === 'text' ? value : '');
    if (key === 'class') value.split(/\s+/).forEach((one) => element.addClassName(one));
  }
  const matcher = new ng.SelectorMatcher();
  matcher.addSelectables(ng.CssSelector.parse(selector));
  return matcher.match(element, null);
}
