import ts from 'typescript';
import type { Note, Plan } from '../plan';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import type { Workspace } from '../source/workspace';
import { noteClosedContent, noteInitialFocus } from './closed-content';
import { carryDirectives } from './directives';
import { carryHarnesses } from './harnesses';
import { noteLinkRoles } from './roles';
import { carrySelectors } from './selectors';
import { Spec } from './spec';
import { subjectsIn } from './subjects';

/** Rewrites what the tests of moved uses say of Material's tabs, and names what may now fail. */
export function carrySpecs(
  workspace: Workspace,
  plans: readonly Plan[],
  changes: Changes,
  notes: Note[],
): void {
  const { code } = workspace;
  const run = { workspace, plans, changes, notes };
  const usesMetBy = subjectsIn(workspace, plans);
  const specs = [...workspace.files.values()]
    .filter(({ isTest, problem }) => isTest && !problem)
    .map((file) => {
      const source = code.sourceOf(file);
      return new Spec(run, file, source ?? parseScript(file), source && usesMetBy(source));
    });

  // Harnesses come first, since they may take a selector out of a filter.
  carryHarnesses(
    workspace,
    specs.filter(({ file }) => code.sourceOf(file)),
  );
  for (const spec of specs.filter((one) => one.moved().length > 0)) {
    carrySelectors(spec);
    carryDirectives(spec);
    noteLinkRoles(spec);
    noteClosedContent(spec);
  }
  for (const plan of plans) if (!plan.stays) noteInitialFocus(workspace, plan);
}

function parseScript({ path, text }: SourceText): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}
