import ts from 'typescript';
import type { Note, Plan } from '../plan';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import { mayNameTabs } from '../source/material';
import { indexBy } from '../source/memo';
import { findAll } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { MAY_NAME_TABS } from '../styles/layers';
import { holdersOf } from '../styles/reach';
import { carryDirectives } from './directives';
import { carryHarnesses } from './harnesses';
import { carrySelectors } from './selectors';
import { Spec } from './spec';

/** Rewrites what the tests of moved uses say of Material's tabs, and names what has no counterpart. */
export function carrySpecs(
  workspace: Workspace,
  plans: readonly Plan[],
  changes: Changes,
  notes: Note[],
): void {
  const { code } = workspace;
  const usesIn = indexBy(plans, (plan) =>
    [...holdersOf(workspace, plan)].map(({ type }): ts.Node => type),
  );
  for (const file of workspace.files.values()) {
    const isTest = file.isTest || file.text.includes('material/tabs/testing');
    const namesTabs =
      MAY_NAME_TABS.test(file.text) ||
      mayNameTabs(file.text) ||
      /selected(Tab|Index)Change/.test(file.text);
    if (!isTest || !namesTabs || !/\.[jt]s$/.test(file.path) || file.problem) continue;

    const source = code.sourceOf(file) ?? parseScript(file);
    const classes = code.sourceOf(file)
      ? findAll(source, (node) => ts.isImportSpecifier(node) || ts.isClassDeclaration(node))
          .flatMap(({ name }) => (name && code.declarationOf(name)) || [])
          .filter((type) => workspace.heirsOf(type).length > 0)
      : [];
    // A test that renders no component of its own, as one of the whole app, may meet any use.
    const uses = classes.length > 0 ? [...new Set(classes.flatMap(usesIn))] : plans;
    if (uses.every(({ stays }) => stays)) continue;

    const spec = new Spec(workspace, file, source, uses, changes);
    carrySelectors(spec);
    if (!code.sourceOf(file)) continue;
    carryHarnesses(spec);
    carryDirectives(spec);
  }
}

function parseScript({ path, text }: SourceText): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}
