// The last check, of whole files as they would be written. A fault that a file had before is not ours.
import ts from 'typescript';
import { SourceText } from '../source/files';
import { propertyOf } from '../source/syntax';
import { Workspace } from '../source/workspace';
import { compileError, sheetsAround } from './compile';
import type { Results } from './write';

/** TypeScript's errors for a name that is not found, that is declared twice, or that is only a type. */
const NAME_ERRORS = [2304, 2552, 2503, 2300, 2440, 2451, 1361];

/** The files that the edits would break, each with how. */
export async function findBroken(
  before: Workspace,
  results: Results,
): Promise<Map<SourceText, string>> {
  const broken = new Map<SourceText, string>();
  if (results.size === 0) return broken;
  const files = new Map(before.files);
  for (const [file, text] of results) {
    files.set(file.path, new SourceText(file.path, file.encode(text)));
  }
  const after = new Workspace(files, before.project, '/');

  for (const file of results.keys()) {
    const errors = await errorsIn(after, file.path);
    const known = errors.length > 0 ? await errorsIn(before, file.path) : [];
    const error = errors.find((one) => !known.includes(one));
    if (error) broken.set(file, `it would no longer compile (${error})`);
  }
  return broken;
}

async function errorsIn(workspace: Workspace, path: string): Promise<string[]> {
  const { code, files, templates, components } = workspace;
  const file = files.get(path) as SourceText;
  const source = code.sourceOf(file);
  const inlineStyles = components
    .filter(({ type }) => type.getSourceFile() === source)
    .flatMap(({ metadata }) => code.entriesOf(propertyOf(metadata, 'styles')))
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => ({ path: `${path}.scss`, text }));

  const errors = [
    ...(source ? code.errorsIn(source, NAME_ERRORS) : []),
    // One with escapes is not parsed here. Its plan has checked it without them.
    ...templates.filter((one) => one.file === file && !one.problem).map(({ error }) => error),
  ];
  for (const sheet of [...inlineStyles, ...sheetsAround(workspace, file)]) {
    errors.push(await compileError(workspace, sheet));
  }
  return errors.filter((error) => error !== undefined);
}
