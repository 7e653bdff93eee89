import type { Tree } from '@angular-devkit/schematics';

export const SUPPORTED = '21 or 22, or 20.3';

/** Where a range allows any later minor version, that is taken to be there. */
export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly text: string;
}

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>> & {
  version?: string;
};

export function rangeOf(tree: Tree, name: string): string | undefined {
  const manifest = manifestAt(tree, 'package.json');
  return manifest.dependencies?.[name] ?? manifest.devDependencies?.[name];
}

/** The installed version comes first, since a range can be a tag or a catalog entry. */
export function angularOf(tree: Tree): Version | undefined {
  const given =
    manifestAt(tree, 'node_modules/@angular/core/package.json').version ??
    rangeOf(tree, '@angular/core');
  const [, sign, major, minor] = /^\s*([\^~=v]?)\s*(\d+)(?:\.(\d+))?[^|]*$/.exec(given ?? '') ?? [];
  if (!major) return undefined;
  const isOpen = sign === '^' || !minor;
  return {
    major: +major,
    minor: isOpen ? Infinity : +minor,
    text: major === '20' && !isOpen ? `${major}.${minor}` : major,
  };
}

export function isTooOld({ major, minor }: Version): boolean {
  return major < 20 || (major === 20 && minor < 3);
}

function manifestAt(tree: Tree, path: string): Manifest {
  try {
    return (tree.readJson(path) ?? {}) as Manifest;
  } catch {
    return {};
  }
}
