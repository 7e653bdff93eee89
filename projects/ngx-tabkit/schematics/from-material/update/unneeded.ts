import ts from 'typescript';
import type { Plan } from '../plan';
import { hasMarkup, markupOf } from '../source/material';
import { indexBy, memo } from '../source/memo';
import { findAll, propertyOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import type { Markup } from '../template/markup';

type Scope = ts.ObjectLiteralExpression;

/** For each list, those of Material's classes in it that no template gets from there any more. */
export function unneededItems(
  workspace: Workspace,
  moved: readonly Plan[],
  edited: ReadonlyMap<Scope, unknown>,
): Map<ts.ArrayLiteralExpression, ts.Node[]> {
  const { code, project } = workspace;
  const { needed, served, keepsShared } = findNeeded(workspace, moved);
  const scopes = new Set(
    [...workspace.components, ...workspace.modules].map((one) => one.metadata),
  );
  const removed = new Map<ts.ArrayLiteralExpression, ts.Node[]>();

  for (const { name, node } of code.mentions) {
    const list = node.parent;
    if (!markupOf(name) || !ts.isArrayLiteralExpression(list) || needed.has(node)) continue;
    const file = code.fileOf(node);
    const { parent } = list;
    const scope = parent.parent as Scope;
    const key = ts.isPropertyAssignment(parent) && scopes.has(scope) && parent.name.getText();
    const isShared =
      key === 'exports' || ts.isVariableDeclaration(parent) || ts.isAsExpression(parent);
    // What no tabs here were served by is there for others, as in a library or a starter.
    const mayGo =
      key === 'imports' || (isShared && served.has(node) && !keepsShared && !file.isTest);
    const mayEdit = (edited.has(scope) || workspace.isInFolder(file)) && !project.obstacleIn(file);
    if (mayGo && mayEdit && code.parses(list.getSourceFile())) {
      removed.set(list, [...(removed.get(list) ?? []), node]);
    }
  }
  return removed;
}

/** Markup in strings that are no component's plain template, such as its pieces. */
export function looseMarkup({ code, templates }: Workspace): ts.LiteralLikeNode[] {
  const isText = (node: ts.Node): node is ts.LiteralLikeNode =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  const templatesIn = indexBy(templates, ({ file }) => [file]);
  return code.sources
    .filter(({ text }) => text.includes('<') && hasMarkup(text))
    .flatMap((source) => findAll(source, isText))
    .filter(
      (node) =>
        /<[a-z]/.test(node.text) &&
        hasMarkup(node.text) &&
        !templatesIn(code.fileOf(node)).some(
          ({ span }) => node.getStart() >= span.start - 1 && node.end <= span.end + 1,
        ),
    );
}

function findNeeded(
  workspace: Workspace,
  moved: readonly Plan[],
): { needed: Set<ts.Node>; served: Set<ts.Node>; keepsShared: boolean } {
  const { code } = workspace;
  const gone = new Set(moved.flatMap(({ elements }) => [...elements]));
  const names = new Map(code.mentions.map(({ node, name }) => [node, name]));
  const modulesOf = indexBy(workspace.modules, ({ type }) => [type]);
  /** What a scope imports, with what the modules among that export. */
  const visibleIn = memo((scope: Scope): ts.Node[] => {
    const found = new Set(code.entriesOf(propertyOf(scope, 'imports')));
    for (const entry of found) {
      // `SharedModule.forRoot()` stands for the module.
      const callee = ts.isCallExpression(entry) && entry.expression;
      const name = callee && ts.isPropertyAccessExpression(callee) ? callee.expression : entry;
      const type = code.declarationOf(name);
      for (const { metadata } of type ? modulesOf(type) : []) {
        code.entriesOf(propertyOf(metadata, 'exports')).forEach((one) => found.add(one));
      }
    }
    return [...found].filter((entry) => names.has(entry));
  });

  const loose = looseMarkup(workspace);
  const needed = new Set<ts.Node>();
  // Templates that are made while the app runs may use whatever a module exports.
  let keepsShared =
    loose.length > 0 ||
    code.sources.some(({ text }) => /['"]@angular\/compiler['"]/.test(text)) ||
    [...workspace.files.values()].some(({ problem, text }) => problem && hasMarkup(text)) ||
    workspace.templates.some((one) => hasMarkup(one.text) && !workspace.ownersOf(one).length);

  for (const component of workspace.components) {
    const remains = remainingIn(component, gone, loose.length > 0);
    if (remains.length === 0) continue;
    const visible = workspace.scopesOf(component).flatMap(visibleIn);
    // It gets them in a way that was not followed.
    keepsShared ||=
      visible.length === 0 &&
      hasMarkup(component.template?.text ?? '') &&
      remains.some((name) => name !== 'dir');
    for (const node of visible) {
      const markup = markupOf(names.get(node) ?? '');
      if (remains.some((name) => name === '*' || markup?.includes(name))) needed.add(node);
    }
  }
  // A test may give a component another template.
  for (const { metadata } of [...workspace.modules, ...workspace.components]) {
    const isBeside = loose.some((node) => node.getSourceFile() === metadata.getSourceFile());
    if (isBeside) visibleIn(metadata).forEach((node) => needed.add(node));
  }
  // An earlier run may have moved the tabs already.
  const served = workspace.components
    .filter(({ template }) => hasMarkup(template?.text ?? '') || template?.text.includes('<tk-tab'))
    .flatMap((component) => workspace.scopesOf(component).flatMap(visibleIn));
  // If some got them in a way that was not followed, any list may be where from.
  const isUnknown = moved.some(({ template }) =>
    workspace
      .ownersOf(template)
      .some((one) => !workspace.scopesOf(one).some((scope) => visibleIn(scope).length)),
  );
  return { needed, served: new Set(isUnknown ? names.keys() : served), keepsShared };
}

/** The names of Material's that a component's template still has. `*` stands for any. */
function remainingIn(
  { template, metadata }: Component,
  gone: ReadonlySet<Markup>,
  mayBeInPieces: boolean,
): string[] {
  if (!template) return propertyOf(metadata, 'templateUrl') ? ['*'] : [];
  if (template.problem && mayBeInPieces) return ['*'];
  if (!hasMarkup(template.text) && !/\bdir\b/.test(template.text)) return [];
  if (template.error) return ['*'];
  return template.nodes
    .filter((node) => !gone.has(node))
    .flatMap(({ name, attributes }) => [name, ...attributes.map(({ key }) => key)])
    .filter((name) => markupOf('MatTabsModule')?.includes(name));
}
