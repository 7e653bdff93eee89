import { posix } from 'node:path';
import ts from 'typescript';
import type { SourceText } from './files';

export const MATERIAL = '@angular/material/tabs';

const MATERIAL_NAMES =
  `MatTabsModule MatTabGroup MatTab MatTabLabel MatTabContent MatTabNav MatTabLink
  MatTabNavPanel MatTabChangeEvent MatTabHeader MatTabBody MatInkBar MatPaginatedTabHeader
  MAT_TAB MAT_TAB_GROUP MAT_TABS_CONFIG MAT_TAB_LABEL MAT_TAB_CONTENT`.split(/\s+/);

/** As much of these packages as the questions here need, so that none has to be installed. */
const OUTLINES: Record<string, string> = {
  [MATERIAL]: MATERIAL_NAMES.map(
    (name) => `export declare class ${name} { selectedIndex: number; index: number }`,
  ).join('\n'),
  '@angular/core': `
    export interface Signal<T> { (): T }
    export interface WritableSignal<T> extends Signal<T> { set(value: T): void; asReadonly(): Signal<T> }
    export type InputSignal<T> = Signal<T>;
    export type ModelSignal<T> = WritableSignal<T>;
    export declare function signal<T>(value: T): WritableSignal<T>;
    export declare function computed<T>(value: () => T): Signal<T>;
    export declare function linkedSignal<T>(value: () => T): WritableSignal<T>;
    export declare function inject<T>(type: abstract new (...args: never[]) => T): T;
    export declare const input: {
      <T>(): Signal<T | undefined>;
      <T>(value: T, options?: object): Signal<T>;
      required<T>(options?: object): Signal<T>;
    };
    export declare const model: {
      <T>(): WritableSignal<T | undefined>;
      <T>(value: T, options?: object): WritableSignal<T>;
      required<T>(options?: object): WritableSignal<T>;
    };`,
  rxjs: `
    export declare class Observable<T> { private value: T }
    export declare class Subject<T> extends Observable<T> { asObservable(): Observable<T> }
    export declare class ReplaySubject<T> extends Subject<T> {}
    export declare class BehaviorSubject<T> extends Subject<T> { constructor(value: T) }
    export declare function of<T>(...values: T[]): Observable<T>;`,
};

export const outlinePath = (name: string): string => `/.outlines/${name}.d.ts`;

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
      .flatMap((base) => [base, `${base.replace(/\.js$/, '')}.ts`, posix.join(base, 'index.ts')])
      .find((path) => path.endsWith('.ts') && files.has(path));
  };

  const roots = [...files.keys()].filter((path) => path.endsWith('.ts'));
  return ts.createProgram(roots, options, {
    getSourceFile: (path, version) => {
      if (libraryFiles.has(path)) return libraryFiles.get(path);
      const text = read(path);
      if (text === undefined) return undefined;
      const source = ts.createSourceFile(path, text, version, true);
      if (path.startsWith(library) && !files.has(path)) libraryFiles.set(path, source);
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
