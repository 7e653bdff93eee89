// The last check, of whole files as they would be written. A fault that a file had before is not ours.
import ts from 'typescript';
import { SourceText } from '../source/files';
import { indexBy } from '../source/memo';
import { propertyOf } from '../source/syntax';
import { Workspace } from '../source/workspace';
import { compileError, type Sheet } from './compile';
import type { Results } from './write';

/** TypeScript's errors for a name that is not found, that is declared twice, or that is only a type. */
const NAME_ERRORS = [2304, 2552, 2503, 2300, 2440, 2451, 1361];

/** A theme takes seconds to compile, and a partial that is broken is so for all that include it. */
const MOST_ENTRIES = 2;

/** A style sheet, and the files that include it. */
interface Included {
  readonly file: SourceText;
  readonly includers: readonly SourceText[];
}

/** The files that the edits would break, each with how. */
export async function findBroken(
  before: Workspace,
  results: Results,
  sheets: readonly Included[],
): Promise<Map<SourceText, string>> {
  const broken = new Map<SourceText, string>();
  if (results.size === 0) return broken;
  const files = new Map(before.files);
  for (const [file, text] of results) {
    files.set(file.path, new SourceText(file.path, file.encode(text)));
  }
  const after = new Workspace(files, before.project, '/');

  const sheetsIn = indexBy(sheets, ({ file }) => [file]);

  for (const file of results.keys()) {
    const entries = entriesOf(file, sheetsIn);
    const errors = await errorsIn(after, file.path, entries);
    const known = errors.length > 0 ? await errorsIn(before, file.path, entries) : [];
    const error = errors.find((one) => !known.includes(one));
    if (error) broken.set(file, `it would no longer compile (${error})`);
  }
  return broken;
}

/** Some of the outermost files that include a sheet, since a partial or a mixin may compile only as a part of those. */
function entriesOf(file: SourceText, sheetsIn: (file: SourceText) => Included[]): string[] {
  // A set that grows is walked to its end.
  const found = new Set([file]);
  const entries: string[] = [];
  for (const one of found) {
    const includers = sheetsIn(one).flatMap((sheet) => sheet.includers);
    includers.forEach((includer) => found.add(includer));
    if (includers.length === 0 && one !== file) entries.push(one.path);
  }
  return entries.slice(0, MOST_ENTRIES);
}

async function errorsIn(
  workspace: Workspace,
  path: string,
  entries: readonly string[],
): Promise<string[]> {
  const { code, files, templates } = workspace;
  const file = files.get(path) as SourceText;
  const source = code.sourceOf(file);
  const errors = [
    ...(source ? code.errorsIn(source, NAME_ERRORS) : []),
    // One with escapes is not parsed here. Its plan has checked it without them.
    ...templates.filter((one) => one.file === file && !one.problem).map(({ error }) => error),
  ];
  for (const sheet of [path, ...entries].flatMap((one) => stylesIn(workspace, one))) {
    errors.push(await compileError(workspace, sheet));
  }
  return errors.filter((error) => error !== undefined);
}

/** A style sheet itself, or the inline styles of a file's components. */
function stylesIn({ code, files, components }: Workspace, path: string): Sheet[] {
  const file = files.get(path) as SourceText;
  if (/\.(css|scss|less)$/.test(path)) return [file];
  const source = code.sourceOf(file);
  return components
    .filter(({ type }) => type.getSourceFile() === source)
    .flatMap(({ metadata }) => code.entriesOf(propertyOf(metadata, 'styles')))
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => ({ path: `${path}.scss`, text }));
}
