// Compiles style sheets with the app's own Sass and Less, from the workspace's texts and not the disk's.
import { posix } from 'node:path';
import postcss from 'postcss';
import type * as Sass from 'sass';
import { derived, memo } from '../source/memo';
import type { Workspace } from '../source/workspace';

export interface Sheet {
  readonly path: string;
  readonly text: string;
}

/** What is used of Less, which has no types of its own. */
interface Less {
  render(text: string, options: { filename: string }): Promise<unknown>;
}

const SCHEME = 'workspace:';
/** The first line of the compiler's error. Nothing if there is none, or if the app has no such compiler. */
export function compileError(workspace: Workspace, sheet: Sheet): Promise<string | undefined> {
  return compilerFor(workspace)(sheet);
}

const compilerFor = derived((workspace: Workspace) =>
  memo(async ({ path, text }: Sheet): Promise<string | undefined> => {
    const { project } = workspace;
    try {
      if (path.endsWith('.css')) {
        postcss.parse(text);
      } else if (path.endsWith('.less')) {
        await project.load<Less>('less')?.render(text, { filename: (project.root ?? '') + path });
      } else {
        const sass = project.load<typeof Sass>('sass');
        const importer = importerFor(workspace);
        const logger = sass?.Logger.silent;
        sass?.compileString(text, { url: urlOf(path), importer, importers: [importer], logger });
      }
      return undefined;
    } catch (error) {
      const { reason, message } = error as { reason?: string; message: string };
      return reason ?? message.split('\n')[0];
    }
  }),
);

const urlOf = (path: string): URL => new URL(SCHEME + encodeURI(path));

function importerFor({ files, project: { tree } }: Workspace): Sass.Importer<'sync'> {
  const exists = (path: string): boolean => files.has(path) || tree.exists(path);
  return {
    canonicalize(url) {
      const isRelative = url.startsWith(SCHEME);
      const given = decodeURI(url.slice(isRelative ? SCHEME.length : 0)).replace(/^~/, '');
      const partial = posix.join(posix.dirname(given), `_${posix.basename(given)}`);
      const names = [given, partial, `${given}/_index`, `${given}/index`].flatMap((stem) =>
        /\.(s[ac]|c)ss$/.test(stem) ? [stem] : [`${stem}.scss`, `${stem}.sass`, `${stem}.css`],
      );
      // Any folder of the workspace may be one of the builder's `includePaths`.
      const path = isRelative
        ? names.find(exists)
        : (names.flatMap((name) => [`/${name}`, `/node_modules/${name}`]).find(exists) ??
          [...files.keys()].find((one) => names.some((name) => one.endsWith(`/${name}`))));
      return path ? urlOf(path) : null;
    },
    load({ pathname }) {
      const path = decodeURI(pathname);
      const syntax = path.endsWith('.sass') ? 'indented' : path.endsWith('.css') ? 'css' : 'scss';
      return { contents: files.get(path)?.text ?? tree.readText(path), syntax };
    },
  };
}
