import type { Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { rangeOf } from '../../versions';
import { ignoredBy, type SourceText } from './files';
import { memo } from './memo';

/** What is around the sources: the installed packages, and the formatter. */
export class Project {
  readonly #formats: (path: string) => boolean;

  /** Whether a package is installed, and does not use Material's tabs. */
  readonly isFreeOfTabs = memo((name: string): boolean => {
    const folder = `/node_modules/${name}`;
    const manifest = this.tree.read(`${folder}/package.json`)?.toString();
    if (!manifest?.includes('@angular/material')) return !!manifest;
    let namesTabs = false;
    this.tree.getDir(folder).visit((path, entry) => {
      namesTabs ||= /\.m?js$/.test(path) && !!entry?.content.includes('@angular/material/tabs');
    });
    return !namesTabs;
  });

  constructor(private readonly tree: Tree) {
    const isIgnored = ignoredBy(tree, '/.prettierignore');
    const runs = runsPrettier(tree);
    this.#formats = (path) => runs && !isIgnored(path);
  }

  /** Why a file must not be written, if there is a reason. */
  obstacleIn(file: SourceText): string | undefined {
    if (file.encoding === 'utf8' || !this.#formats(file.path)) return file.problem;
    return 'it is not in UTF-8, and the CLI would have Prettier garble its letters. Save it as UTF-8';
  }
}

/** After any schematic, the CLI formats the changed files, if it can find Prettier from the workspace. */
function runsPrettier(tree: Tree): boolean {
  const cli = '/node_modules/@angular/cli';
  const isOlderCli =
    tree.exists(`${cli}/src/command-builder/schematics-command-module.js`) &&
    !tree.exists(`${cli}/src/utilities/prettier.js`);
  if (isOlderCli) return false;
  if (rangeOf(tree, 'prettier') || tree.exists('/node_modules/prettier/package.json')) return true;

  // It may be installed above the workspace, where the tree does not reach.
  const config = tree.read('/angular.json');
  for (let folder = process.cwd(); config; folder = dirname(folder)) {
    const file = join(folder, 'angular.json');
    if (existsSync(file)) return readFileSync(file).equals(config) && resolvesPrettier(file);
    if (folder === dirname(folder)) break;
  }
  return false;
}

function resolvesPrettier(from: string): boolean {
  try {
    return !!createRequire(from).resolve('prettier/package.json');
  } catch {
    return false;
  }
}
