import ts from 'typescript';
import { Changes } from '../source/changes';
import type { Code } from '../source/code';
import { importGraphOf, reachedFrom, specifiersIn } from '../source/import-graph';
import { membersOf } from '../source/lineage';
import { indexBy } from '../source/memo';
import { HARNESSES } from '../source/outlines';
import { findAll, isInImport, spanOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import type { Kind } from '../styles/layers';
import { noteAnswers } from './harness-answers';
import { carryCall, type HarnessCall, membersUsedIn } from './harness-calls';
import { type Loss, lossesIn, noCounterpart } from './harness-losses';
import { COUNTERPARTS, type Harness, harnessDeclaredBy, holdsHarness } from './harness-types';
import type { Spec } from './spec';

const MEETS_BOTH =
  "This test code meets both migrated tabs and tabs that are still Material's, and this harness finds only the latter. " +
  "For the migrated ones, use the harnesses of 'ngx-tabkit/testing'.";
const IS_HELD_BACK =
  "This harness of Material's will not find the migrated tabs, and was kept because it is shared with test code that could not be converted. " +
  "Replace it in all those files with one from 'ngx-tabkit/testing'.";

/** What one file does with the harnesses of one kind. */
interface Usage {
  readonly spec: Spec;
  /** Where it names their classes. */
  readonly names: readonly { readonly node: ts.Node; readonly harness: Harness }[];
  /** The other files that it gets harnesses from, or hands them to. */
  readonly partners: readonly ts.SourceFile[];
}

/** Exchanges Material's harnesses for ours. Files that pass them to each other change together or not at all, so that they still compile. */
export function carryHarnesses({ code }: Workspace, specs: readonly Spec[]): void {
  const importing = code.sources.filter((source) =>
    specifiersIn(source).some(({ text }) => text === HARNESSES),
  );
  const reached = reachedFrom(importing, importGraphOf(code).importersOf);
  for (const kind of ['group', 'nav'] as const) {
    const usages = specs
      .filter(({ source }) => reached.has(source))
      .map((spec) => usageIn(spec, kind, reached));
    const filesOf = ({ spec, partners }: Usage): ts.SourceFile[] => [spec.source, ...partners];
    const sharing = indexBy(usages, filesOf);
    const left = new Set(usages);
    for (const first of left) {
      const together = [...reachedFrom([first], (usage) => filesOf(usage).flatMap(sharing))];
      for (const usage of together) left.delete(usage);
      exchange(together, kind);
    }
  }
}

function usageIn(spec: Spec, kind: Kind, reached: ReadonlySet<ts.SourceFile>): Usage {
  const { code } = spec.workspace;
  const declared = findAll(spec.source, ts.isIdentifier)
    .filter((node) => !isInImport(node) && !ts.isExportSpecifier(node.parent))
    .flatMap((node) => {
      const declaration = code.declarationOf(node);
      return declaration ? { node, declaration } : [];
    });
  const names = declared.flatMap(({ node, declaration }) => {
    const harness = harnessDeclaredBy(declaration);
    return harness && COUNTERPARTS[harness].kind === kind ? { node: qualified(node), harness } : [];
  });
  const partners = declared
    .filter(({ node, declaration }) => {
      const source = declaration.getSourceFile();
      return source !== spec.source && reached.has(source) && passes(code, node, declaration, kind);
    })
    .map(({ declaration }) => declaration.getSourceFile());
  return { spec, names, partners };
}

/** Whether harnesses pass through a name that another file declares. */
function passes(code: Code, node: ts.Node, declaration: ts.Declaration, kind: Kind): boolean {
  // A subclass, a `new` and a destructuring reach members without naming their declarations.
  const { parent } = node;
  const members =
    ts.isClassLike(declaration) &&
    (ts.isHeritageClause(parent.parent) || ts.isNewExpression(parent))
      ? membersOf(code, declaration).flatMap((member): readonly ts.Node[] =>
          ts.isConstructorDeclaration(member) ? member.parameters : [member],
        )
      : ts.isInterfaceDeclaration(declaration)
        ? declaration.members
        : [];
  return [node, ...members].some((one) => holdsHarness(code, one, kind));
}

/** A name, with its namespace if it has one. */
function qualified(node: ts.Identifier): ts.Node {
  const { parent } = node;
  const isQualified =
    (ts.isPropertyAccessExpression(parent) && parent.name === node) ||
    (ts.isQualifiedName(parent) && parent.right === node);
  return isQualified ? parent : node;
}

function exchange(usages: readonly Usage[], kind: Kind): void {
  // Harnesses are looked for where their classes are named, whatever else the other files render.
  const naming = usages.filter(({ names }) => names.length > 0);
  const moved = naming.flatMap(({ spec }) => spec.moved(kind));
  if (moved.length === 0) return;
  if (naming.some(({ spec }) => spec.meetsStayed(kind))) {
    for (const { spec, names } of naming) spec.note(names[0].node, MEETS_BOTH, spec.moved(kind));
    return;
  }

  const changes = new Changes();
  const rewrites = usages.map((usage) => ({ ...usage, ...rewrite(usage, kind, changes) }));
  if (rewrites.some(({ losses }) => losses.length > 0)) {
    for (const { spec, names, losses } of rewrites) {
      for (const { node, text } of losses) spec.note(node, text, moved);
      if (losses.length === 0 && names.length > 0) spec.note(names[0].node, IS_HELD_BACK, moved);
    }
    return;
  }
  const changed = usages.filter(({ spec }) => changes.files.includes(spec.file));
  if (!changed.every(({ spec, names }) => spec.mayChange(names[0]?.node ?? spec.source))) return;
  usages[0].spec.run.changes.addAll(changes);
  for (const { spec, calls } of rewrites) for (const call of calls) noteAnswers(spec, call);
}

function rewrite(
  { spec, names }: Usage,
  kind: Kind,
  changes: Changes,
): { calls: HarnessCall[]; losses: Loss[] } {
  const calls: HarnessCall[] = [];
  const losses = lossesIn(spec, kind);
  for (const { node, harness } of names) {
    const name = changes.importInto(spec.file, COUNTERPARTS[harness].ours);
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
    changes.replace(spec.file, spanOf(node), key + name);
  }
  for (const use of membersUsedIn(spec, kind)) {
    const { access, call } = use;
    if (!carryCall(spec, use, changes)) losses.push(noCounterpart(access.name));
    else if (call) calls.push({ ...use, call });
  }
  return { calls, losses };
}
