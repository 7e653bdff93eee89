import ts from 'typescript';
import type { Plan } from '../plan';
import type { Changes, Export } from '../source/changes';
import { propertyOf, spanOf } from '../source/syntax';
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
  const { code } = workspace;
  const moved = plans.filter(({ stays }) => !stays);
  if (moved.length === 0) return;
  const added = new Map<Scope, Set<Export>>();
  for (const { template, isGroup } of moved) {
    for (const scope of workspace
      .ownersOf(template)
      .flatMap((owner) => workspace.scopesOf(owner))) {
      added.set(
        scope,
        (added.get(scope) ?? new Set<Export>()).add(isGroup ? 'StyledTabsModule' : 'TabNavModule'),
      );
    }
  }

  const gone = new Set(moved.flatMap(({ elements }) => [...elements]));
  const removed = new Map<ts.ArrayLiteralExpression, ts.Node[]>();
  for (const { name, node } of code.mentions) {
    const list = node.parent;
    if (
      !NEEDED_BY[name] ||
      !ts.isArrayLiteralExpression(list) ||
      !code.parses(list.getSourceFile())
    )
      continue;
    const scope = list.parent.parent as Scope;
    const users = usersOf(workspace, list);
    const mayEdit = added.has(scope) || workspace.isInFolder(code.fileOf(node));
    if (users && mayEdit && !users.some((template) => needs(template, NEEDED_BY[name], gone))) {
      removed.set(list, [...(removed.get(list) ?? []), node]);
    }
  }

  for (const [scope, modules] of added) {
    const file = code.fileOf(scope);
    const list = propertyOf(scope, 'imports');
    const has = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(list?.getText() ?? '');
    const names = [...modules]
      .map((name) => changes.importInto(file, name))
      .filter((name) => !has(name));
    if (list && ts.isArrayLiteralExpression(list)) {
      editList(changes, file, list, removed.get(list) ?? [], names);
      removed.delete(list);
    } else if (list) {
      const key = ts.isShorthandPropertyAssignment(list.parent) ? 'imports: ' : '';
      changes.replace(file, spanOf(list), `${key}[...${list.getText()}, ${names.join(', ')}]`);
    } else {
      const first = scope.properties[0].getStart();
      changes.insert(
        file,
        first,
        `imports: [${names.join(', ')}],${file.spaceBefore(first) || ' '}`,
      );
    }
  }
  for (const [list, items] of removed) editList(changes, code.fileOf(list), list, items, []);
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
