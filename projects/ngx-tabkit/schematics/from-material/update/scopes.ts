import ts from 'typescript';
import type { Plan } from '../plan';
import type { Changes, Export } from '../source/changes';
import { propertyOf } from '../source/syntax';
import { MARKUP, type Workspace } from '../source/workspace';
import { inputOf, type Markup } from '../template/markup';
import type { Template } from '../template/template';
import { editList } from './lists';

type Scope = ts.ObjectLiteralExpression;

/** For each of Material's importable classes, the markup that needs it. */
const NEEDED_BY: Record<string, RegExp> = {
  MatTabsModule: /^mat-?[tT]ab(?!le)/,
  MatTabGroup: /^mat-tab-group$/,
  MatTab: /^mat-tab$/,
  MatTabLabel: /^(mat-tab-label|matTabLabel)$/,
  MatTabContent: /^matTabContent$/,
  MatTabNav: /^mat-tab-nav-bar$/,
  MatTabLink: /^(mat-tab-link|matTabLink)$/,
  MatTabNavPanel: /^mat-tab-nav-panel$/,
};

/** Gives our modules to the components that now need them, and drops Material's where none does. */
export function updateScopes(workspace: Workspace, plans: readonly Plan[], changes: Changes): void {
  const moved = plans.filter(({ stays }) => !stays);
  if (moved.length === 0) return;
  const added = modulesToAdd(workspace, moved);
  const removed = itemsToRemove(workspace, moved, added);

  for (const [scope, modules] of added) {
    const file = workspace.code.fileOf(scope);
    const imports = propertyOf(scope, 'imports');
    const names = [...modules]
      .map((name) => changes.importInto(file, name))
      .filter((name) => !new RegExp(`\\b${name}\\b`).test(imports?.getText() ?? ''));
    const list = imports && withoutType(imports);
    if (names.length === 0) continue;
    if (list && ts.isArrayLiteralExpression(list)) {
      editList(changes, file, list, removed.get(list) ?? [], names);
      removed.delete(list);
    } else if (imports) {
      const key = ts.isShorthandPropertyAssignment(imports.parent) ? 'imports: ' : '';
      changes.insert(file, imports.getStart(), `${key}[...`);
      changes.insert(file, imports.end, `, ${names.join(', ')}]`);
    } else {
      const first = scope.properties[0].getStart();
      const gap = file.spaceBefore(first) || ' ';
      changes.insert(file, first, `imports: [${names.join(', ')}],${gap}`);
    }
  }
  for (const [list, items] of removed) {
    // An empty constant would have no type, which a strict app refuses.
    const losesType =
      items.length === list.elements.length &&
      ts.isVariableDeclaration(list.parent) &&
      !list.parent.type;
    if (!losesType) editList(changes, workspace.code.fileOf(list), list, items, []);
  }
}

function modulesToAdd(workspace: Workspace, moved: readonly Plan[]): Map<Scope, Set<Export>> {
  const added = new Map<Scope, Set<Export>>();
  for (const { template, isGroup } of moved) {
    const name = isGroup ? 'StyledTabsModule' : 'TabNavModule';
    const scopes = workspace.ownersOf(template).flatMap((owner) => workspace.scopesOf(owner));
    for (const scope of scopes) added.set(scope, new Set(added.get(scope)).add(name));
  }
  return added;
}

/** For each list, those of Material's classes in it that no template needs any more. */
function itemsToRemove(
  workspace: Workspace,
  moved: readonly Plan[],
  edited: ReadonlyMap<Scope, unknown>,
): Map<ts.ArrayLiteralExpression, ts.Node[]> {
  const { code } = workspace;
  const gone = new Set(moved.flatMap(({ elements }) => [...elements]));
  const removed = new Map<ts.ArrayLiteralExpression, ts.Node[]>();
  for (const { name, node } of code.mentions) {
    const list = node.parent;
    if (!NEEDED_BY[name] || !ts.isArrayLiteralExpression(list)) continue;
    const mayEdit =
      edited.has(list.parent.parent as Scope) || workspace.isInFolder(code.fileOf(node));
    if (!mayEdit || !code.parses(list.getSourceFile())) continue;
    const users = usersOf(workspace, list);
    if (users?.every((template) => !needs(template, NEEDED_BY[name], gone))) {
      removed.set(list, [...(removed.get(list) ?? []), node]);
    }
  }
  return removed;
}

function withoutType(node: ts.Expression): ts.Expression {
  return ts.isAsExpression(node) || ts.isSatisfiesExpression(node)
    ? withoutType(node.expression)
    : node;
}

/** The templates that may get their directives from a list, or nothing if it is no such list. */
function usersOf(workspace: Workspace, list: ts.ArrayLiteralExpression): Template[] | undefined {
  const { parent } = list;
  const key = ts.isPropertyAssignment(parent) ? parent.name.getText() : undefined;
  const scope = parent.parent as Scope;
  const isOwn = key === 'imports' && !propertyOf(scope, 'exports');
  const isKnown = [...workspace.components, ...workspace.modules].some(
    ({ metadata }) => metadata === scope,
  );
  const isShared =
    key === 'imports' ||
    key === 'exports' ||
    ts.isVariableDeclaration(parent) ||
    ts.isAsExpression(parent);
  // A test's module is left to its author.
  if (workspace.code.fileOf(list).isTest && !isKnown) return undefined;
  if (!isOwn || !isKnown) return isShared ? workspace.templates : undefined;
  return workspace.components
    .filter((component) => workspace.scopesOf(component).includes(scope))
    .flatMap(({ template }) => template ?? []);
}

function needs(template: Template, pattern: RegExp, gone: ReadonlySet<Markup>): boolean {
  if (!MARKUP.test(template.text)) return false;
  const isMaterial = (node: Markup): boolean =>
    pattern.test(node.name) ||
    !!inputOf(node, ...node.attributes.map(({ key }) => key).filter((key) => pattern.test(key)));
  return !!template.error || template.nodes.some((node) => !gone.has(node) && isMaterial(node));
}
