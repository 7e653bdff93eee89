import { posix } from 'node:path';
import type { AtRule, Root } from 'postcss';
import type { SourceText } from '../source/files';
import { indexBy } from '../source/memo';

export interface Include {
  readonly file: SourceText;
  /** Whether it stands in a rule or a mixin, which may put `::ng-deep` before all that it brings. */
  readonly isNested: boolean;
}

/** The path by which a sheet is included, which has no ending, no `_` and no `index`. */
const stemOf = (path: string): string =>
  path
    .replace(/\.(css|scss|sass|less)$/, '')
    .replace(/(^|\/)_(?=[^/]*$)/, '$1')
    .replace(/\/index$/, '');

/** Returns the look-up of the sheets that a sheet includes. */
export function includesAmong(
  files: readonly SourceText[],
): (from: SourceText, root: Root | undefined) => Include[] {
  const named = indexBy(files, ({ path }) => [posix.basename(stemOf(path))]);
  const resolve = (from: SourceText, name: string): SourceText[] => {
    const whole = stemOf(posix.join(posix.dirname(from.path), name));
    const candidates = named(posix.basename(whole)).filter((file) => file !== from);
    const beside = candidates.filter(({ path }) => stemOf(path) === whole);
    // The build's load paths may lead to any folder.
    const end = stemOf(`/${name.replace(/^[~/]+/, '')}`);
    return beside.length > 0 ? beside : candidates.filter(({ path }) => stemOf(path).endsWith(end));
  };
  return (from, root) => {
    const includes: Include[] = [];
    root?.walkAtRules((node) => {
      const isNested = node.parent !== root;
      for (const file of namesIn(node).flatMap((name) => resolve(from, name))) {
        includes.push({ file, isNested });
      }
    });
    return includes;
  };
}

function namesIn({ name, params }: AtRule): string[] {
  const isLoad = name === 'include' && /^[\w.-]*load-css/.test(params);
  if (!isLoad && !/^(import|use|forward)$/.test(name)) return [];
  const names = [...params.matchAll(/['"]([^'"]+)['"]|url\(([^'")]+)\)/g)].map(
    ([, quoted, bare]) => quoted ?? bare,
  );
  return name === 'import' ? names : names.slice(0, 1);
}
