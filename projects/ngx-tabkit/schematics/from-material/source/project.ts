import type { Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { rangeOf } from '../../versions';
import { ignoredBy, type SourceText } from './files';
import { memo } from './memo';

/** What is around the sources: the folder that they are in, and the installed packages. */
export class Project {
  /** Where the workspace is on disk, if it is. */
  readonly root: string | undefined;
  readonly #blocked = new Map<SourceText, string>();
  readonly #mayGarble: (path: string) => boolean;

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

  constructor(readonly tree: Tree) {
    this.root = rootOf(tree);
    const isIgnored = ignoredBy(tree, '/.prettierignore');
    // What the CLI has Prettier do to a file can only be undone on disk.
    const isBeyondUndo = !this.root && !!rangeOf(tree, 'prettier');
    this.#mayGarble = (path) => isBeyondUndo && !isIgnored(path);
  }

  /** The app's own copy of a package, or the one that Angular's builders bring. */
  load<Exports>(name: string): Exports | undefined {
    const own = createRequire(join(this.root ?? process.cwd(), 'package.json'));
    for (const builder of ['', '@angular/build', '@angular-devkit/build-angular']) {
      try {
        const from = builder ? createRequire(own.resolve(`${builder}/package.json`)) : own;
        return from(name) as Exports;
      } catch {
        // It is not installed there.
      }
    }
    return undefined;
  }

  /** Keeps later plans from changing a file. */
  block(file: SourceText, reason: string): void {
    this.#blocked.set(file, reason);
  }

  /** Why a file must not be written, if there is a reason. It reads on from "because". */
  obstacleIn(file: SourceText): string | undefined {
    if (file.encoding !== 'utf8' && this.#mayGarble(file.path)) {
      return 'it is not in UTF-8, and the CLI would have Prettier garble its letters';
    }
    return file.problem ?? this.#blocked.get(file);
  }
}

/** A tree does not tell where it is. The command runs in it, so its manifest is found on the way up. */
function rootOf(tree: Tree): string | undefined {
  // Not `angular.json`, which Nx makes up for the tree.
  const manifest = tree.read('package.json');
  for (let folder = process.cwd(); manifest; folder = dirname(folder)) {
    const file = join(folder, 'package.json');
    if (existsSync(file) && readFileSync(file).equals(manifest)) return folder;
    if (folder === dirname(folder)) break;
  }
  return undefined;
}
