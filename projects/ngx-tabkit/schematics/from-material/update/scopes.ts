import ts from 'typescript';
import type { Plan } from '../plan';
import type { Changes, Export } from '../source/changes';
import { propertyOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { editList } from './lists';
import { unneededItems } from './unneeded';

type Scope = ts.ObjectLiteralExpression;

/** Gives our modules to the components that now need them, and drops Material's where none does. */
export function updateScopes(workspace: Workspace, plans: readonly Plan[], changes: Changes): void {
  const moved = plans.filter(({ stays }) => !stays);
  if (moved.length === 0) return;
  const added = modulesToAdd(workspace, moved);
  const removed = unneededItems(workspace, moved, added);

  for (const [scope, modules] of added) {
    const file = workspace.code.fileOf(scope);
    const imports = propertyOf(scope, 'imports');
    const present = workspace.code.entriesOf(imports).map((entry) => entry.getText());
    const names = [...modules]
      .map((name) => changes.importInto(file, name))
      .filter((name) => !present.includes(name));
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

function withoutType(node: ts.Expression): ts.Expression {
  return ts.isAsExpression(node) || ts.isSatisfiesExpression(node)
    ? withoutType(node.expression)
    : node;
}
