// Angular's CLI runs the app's Prettier over every file that a schematic changes, and Nx over none. Under
// both, a file that was formatted must stay so, and any other must get only our edits.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Prettier from 'prettier';
import type { SourceText } from '../source/files';
import type { Project } from '../source/project';

/** The new text of each changed file. */
export type Results = ReadonlyMap<SourceText, string>;

/** Formats the new text of the files that the app's Prettier had nothing to change in. */
export async function format(project: Project, results: Results): Promise<Results> {
  const { root } = project;
  const prettier = root && project.load<typeof Prettier>('prettier');
  if (!prettier) return results;
  const formatted = new Map(results);
  for (const [file, text] of results) {
    try {
      const options = await optionsFor(prettier, root, join(root, file.path));
      if (options && (await prettier.check(file.text, options))) {
        formatted.set(file, await prettier.format(text, options));
      }
    } catch {
      // Prettier cannot read this file or its own configuration, so the app does not format it.
    }
  }
  return formatted;
}

async function optionsFor(
  prettier: typeof Prettier,
  root: string,
  filepath: string,
): Promise<Prettier.Options | undefined> {
  const { ignored } = await prettier.getFileInfo(filepath, {
    ignorePath: join(root, '.prettierignore'),
  });
  return ignored
    ? undefined
    : { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath };
}

export function write(project: Project, results: Results): void {
  for (const [file, text] of results) project.tree.overwrite(file.path, file.encode(text));
  const { root } = project;
  // The CLI formats after the last task of a schematic, and has no option against it.
  if (root && project.load('prettier')) process.once('exit', () => undoFormatting(root, results));
}

function undoFormatting(root: string, results: Results): void {
  for (const [file, text] of results) {
    const path = join(root, file.path);
    const [before, wanted, now] = [file.encode(file.text), file.encode(text), readFileSync(path)];
    // After a dry run or an error, the file is as it was.
    if (!now.equals(before) && !now.equals(wanted)) writeFileSync(path, wanted);
  }
}
