import ts from 'typescript';
import type { Plan } from '../plan';
import type { Code } from '../source/code';
import { importGraphOf, reachedFrom } from '../source/import-graph';
import { membersOf } from '../source/lineage';
import { derived, indexBy, memo } from '../source/memo';
import { findAll, propertyOf, textOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { holdersOf } from '../styles/reach';
import { ancestorsOf, type Markup } from '../template/markup';
import { type Compound, mayMatch, parseSelectors, partsOf, textOfPart } from './css';
import { drivesTabs } from './signs';

/** Tells which uses a file of test code may meet, or `undefined` if that may be any. */
export function subjectsIn(
  workspace: Workspace,
  plans: readonly Plan[],
): (source: ts.SourceFile) => Plan[] | undefined {
  const { code } = workspace;
  const { importsOf, importersOf } = importGraphOf(code);
  const usesIn = indexBy(plans, (plan) =>
    [...holdersOf(workspace, plan)].map(({ type }): ts.Node => type),
  );
  const usesInFile = indexBy(plans, ({ template }) =>
    workspace.ownersOf(template).map(({ type }) => type.getSourceFile()),
  );

  const usesUnder = memo((hostSelector: string): Plan[] | undefined => {
    const selectors = parseSelectors(hostSelector);
    const hosts = workspace.components.filter((one) =>
      selectors.flat().some((compound) => isHost(compound, one)),
    );
    const around = plans.filter(({ element }) =>
      selectors.some((compounds) => isAround(compounds, element)),
    );
    const uses = [...hosts.flatMap(({ type }) => usesIn(type)), ...around];
    return hosts.length + around.length > 0 ? uses : undefined;
  });

  /** By the components that a file names, and the hosts of the harnesses that it names. */
  const usesNamedIn = derived((source: ts.SourceFile): Plan[] | undefined => {
    const classes = findAll(source, isNaming)
      .flatMap(({ name }) => (name && code.declarationOf(name)) || [])
      .filter(ts.isClassDeclaration);
    const components = classes.filter((type) => workspace.heirsOf(type).length > 0);
    const hostsOf = (types: readonly ts.ClassDeclaration[]): Plan[][] =>
      types
        .map((type) => usesUnder(hostSelectorOf(code, type) ?? ''))
        .filter((uses) => uses !== undefined);
    if (components.length === 0) {
      // A harness looks only into its host, whatever other harnesses it names.
      const own = hostsOf(classes.filter((type) => type.getSourceFile() === source));
      const hosts = own.length > 0 ? own : hostsOf(classes);
      const isKnown = hosts.flat().length > 0 || (hosts.length > 0 && !drivesTabs(source));
      return isKnown ? hosts.flat() : undefined;
    }
    const uses = components.flatMap(usesIn);
    // A test that drives tabs, of a component that has none, gets them from a dialog or a route.
    return uses.length > 0 || !drivesTabs(source)
      ? uses
      : [...reachedFrom([source], importsOf)].flatMap(usesInFile);
  });

  return (source) => {
    // A helper or a page object that names nothing meets what the tests that use it meet.
    const usersOf = (one: ts.SourceFile): ts.SourceFile[] =>
      usesNamedIn(one) ? [] : importersOf(one).filter((user) => code.fileOf(user).isTest);
    const found = [...reachedFrom([source], usersOf)]
      .filter((one) => usersOf(one).length === 0)
      .map(usesNamedIn);
    const isKnown = found.length > 0 && found.every((uses) => uses !== undefined);
    return isKnown ? [...new Set(found.flat())] : undefined;
  };
}

/** The selector of the element that a harness of the app's stands for. */
export function hostSelectorOf(code: Code, type: ts.ClassLikeDeclaration): string | undefined {
  const member = membersOf(code, type)
    .filter(ts.isPropertyDeclaration)
    .find(({ name }) => name.getText() === 'hostSelector');
  return member?.initializer && code.constantOf(member.initializer);
}

function isNaming(node: ts.Node): node is ts.ImportSpecifier | ts.ClassDeclaration {
  return ts.isImportSpecifier(node) || ts.isClassDeclaration(node);
}

const namesOfHost = derived(({ selector, metadata }: Component): string[] => {
  const host = propertyOf(metadata, 'host');
  const classes = host && ts.isObjectLiteralExpression(host) && textOf(propertyOf(host, 'class'));
  return [
    ...partsOf(selector).map(textOfPart),
    ...(classes ? classes.split(/\s+/).map((name) => `.${name}`) : []),
  ];
});

function isHost(compound: Compound, component: Component): boolean {
  // An element such as `div` or `button` says nothing of which component it is.
  return compound.some(
    (part) =>
      (part.type !== 'tag' || part.value.includes('-')) &&
      namesOfHost(component).includes(textOfPart(part)),
  );
}

/** Whether a selector names a use's own element, or one around it in its template. */
function isAround(compounds: readonly Compound[], element: Markup): boolean {
  const last = compounds[compounds.length - 1];
  return [element, ...ancestorsOf(element)].some((node) => mayMatch(last, node));
}
