import { posix } from 'node:path';
import ts from 'typescript';
import type { SourceText } from './files';
import { derived } from './memo';
import { outlinePath, OUTLINES } from './outlines';
import { depthOf } from './syntax';

const MOST_DEPTH = 400;

/** TypeScript's own declarations are the same for every program, and slow to parse. */
const libraryFiles = new Map<string, ts.SourceFile>();

/** A program of all the workspace's TypeScript, for names and types. It need not compile. */
export function createProgram(files: ReadonlyMap<string, SourceText>): ts.Program {
  const outlines = new Map(
    Object.entries(OUTLINES).map(([name, text]) => [outlinePath(name), text]),
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const library = posix.dirname(ts.getDefaultLibFilePath(options).replaceAll('\\', '/'));
  const read = (path: string): string | undefined =>
    files.get(path)?.text ??
    outlines.get(path) ??
    (path.startsWith(library) ? ts.sys.readFile(path) : undefined);
  const aliases = readAliases(files);

  const resolve = (name: string, from: string): string | undefined => {
    if (Object.hasOwn(OUTLINES, name)) return outlinePath(name);
    const bases = name.startsWith('.')
      ? [posix.join(posix.dirname(from), name)]
      : aliases.filter(({ folder }) => from.startsWith(folder)).flatMap(({ map }) => map(name));
    return bases
      .flatMap((base) => [
        base,
        `${base.replace(/\.js$/, '')}.ts`,
        `${base}.d.ts`,
        posix.join(base, 'index.ts'),
      ])
      .find((path) => path.endsWith('.ts') && files.has(path));
  };

  const roots = [...files.keys()].filter((path) => path.endsWith('.ts'));
  return ts.createProgram(roots, options, {
    getSourceFile: (path, version) => {
      if (libraryFiles.has(path)) return libraryFiles.get(path);
      const text = read(path);
      if (text === undefined) return undefined;
      const file = files.get(path);
      if (file) return parseWithinLimits(file) ?? ts.createSourceFile(path, '', version);
      const source = ts.createSourceFile(path, text, version, true);
      if (path.startsWith(library)) libraryFiles.set(path, source);
      return source;
    },
    resolveModuleNameLiterals: (names, from) =>
      names.map(({ text }) => {
        const resolvedFileName = resolve(text, from);
        return {
          resolvedModule: resolvedFileName ? { resolvedFileName, extension: '.ts' } : undefined,
        };
      }),
    getDefaultLibFileName: () => `${library}/lib.d.ts`,
    getDefaultLibLocation: () => library,
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
    writeFile: () => undefined,
  });
}

/** Gives the file its `problem` if the checker's recursion would overflow on it. Programs share the result. */
const parseWithinLimits = derived((file: SourceText): ts.SourceFile | undefined => {
  if (file.problem) return undefined;
  try {
    const source = ts.createSourceFile(file.path, file.text, ts.ScriptTarget.ES2022, true);
    if (depthOf(source) <= MOST_DEPTH) return source;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // A parse that ends clears what the broken one has left in TypeScript's parser.
    ts.createSourceFile(file.path, '', ts.ScriptTarget.ES2022);
  }
  file.problem = `its code is nested more than ${MOST_DEPTH} levels deep`;
  return undefined;
});

interface Aliases {
  /** Where they hold. */
  readonly folder: string;
  readonly map: (name: string) => string[];
}

/** The `paths` and `baseUrl` of each tsconfig, the innermost first. */
function readAliases(files: ReadonlyMap<string, SourceText>): Aliases[] {
  return [...files.values()]
    .filter(({ path }) => path.endsWith('.json'))
    .map(({ path, text }): Aliases => {
      const folder = posix.join(posix.dirname(path), '/');
      const options: ts.CompilerOptions =
        ts.parseConfigFileTextToJson(path, text).config?.compilerOptions ?? {};
      const base = posix.join(folder, options.baseUrl ?? '');
      const map = (name: string): string[] =>
        Object.entries({ ...options.paths, ...(options.baseUrl && { '*': ['*'] }) })
          .flatMap(([pattern, targets]) => {
            const [prefix, rest] = pattern.split('*');
            const matches = rest === undefined ? name === prefix : name.startsWith(prefix);
            return matches ? targets.map((to) => to.replace('*', name.slice(prefix.length))) : [];
          })
          .map((target) => posix.join(base, target));
      return { folder, map };
    })
    .sort((a, b) => b.folder.length - a.folder.length);
}
