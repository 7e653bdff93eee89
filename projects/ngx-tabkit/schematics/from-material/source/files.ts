import type { DirEntry, Tree } from '@angular-devkit/schematics';
import ignore from 'ignore';
import { posix } from 'node:path';

const SOURCES = /(\.(ts|js|html|css|scss|sass|less)|\/tsconfig[^/]*\.json)$/;
const MINIFIED = /\.min\.\w+$/;
const OUTPUT = ['dist', 'out-tsc', 'coverage'];
const MOST_BYTES = 2_000_000;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A file as text. Its byte order mark and line endings are part of that, and so are written back. */
export class SourceText {
  readonly text: string;
  readonly encoding: 'utf8' | 'utf16le' | 'latin1';
  /** Why the file is left unparsed, and as it is. */
  problem: string | undefined;
  /** Whether it is a test, or serves only tests. `markTests` decides, once the imports are known. */
  isTest = false;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
    // Latin-1 gives every byte of an unknown code page back as it was.
    const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
    this.encoding = isUtf16 ? 'utf16le' : isUtf8 ? 'utf8' : 'latin1';
    this.text = bytes.toString(this.encoding);
    if (bytes.length > MOST_BYTES) this.problem = 'it is larger than 2 MB';
    else if (this.text.includes('\0') && !isUtf8) this.problem = 'its encoding is unknown';
  }

  get newline(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  encode(text: string): Buffer {
    return Buffer.from(text, this.encoding);
  }

  /** `path:line`, as editors open it. */
  placeOf(offset: number): string {
    return `${this.path.slice(1)}:${this.text.slice(0, offset).split('\n').length}`;
  }

  /** The white space that ends at an offset. */
  spaceBefore(offset: number): string {
    let start = offset;
    while (/\s/.test(this.text[start - 1] ?? '')) start--;
    return this.text.slice(start, offset);
  }
}

/** The workspace's sources, without its packages, its build output and whatever git ignores. */
export function readFiles(tree: Tree): Map<string, SourceText> {
  const files = new Map<string, SourceText>();
  const visit = (folder: DirEntry, outer: readonly IsIgnored[]): void => {
    const base = posix.join(folder.path, '/');
    const rules = folder.subfiles.some((name) => name === '.gitignore')
      ? [...outer, ignoredBy(tree, `${base}.gitignore`)]
      : outer;
    const isKept = (path: string): boolean => !rules.some((isIgnored) => isIgnored(path));

    for (const path of folder.subfiles.map((name) => base + name)) {
      if (SOURCES.test(path) && !MINIFIED.test(path) && isKept(path)) {
        files.set(path, readFile(tree, path));
      }
    }
    const isPackage = folder.subfiles.some((name) => /^(package|angular)\.json$/.test(name));
    for (const name of folder.subdirs) {
      const isOutput = isPackage && OUTPUT.includes(name);
      const isSource = name !== 'node_modules' && !name.startsWith('.') && !isOutput;
      if (isSource && isKept(`${base}${name}/`)) visit(folder.dir(name), rules);
    }
  };
  visit(tree.root, []);
  return files;
}

export type IsIgnored = (path: string) => boolean;

/** The test that a file in the form of `.gitignore` makes of the paths under its folder. */
export function ignoredBy(tree: Tree, file: string): IsIgnored {
  const rules = ignore().add(readFile(tree, file).text);
  const base = posix.join(posix.dirname(file), '/');
  return (path) => rules.ignores(path.slice(base.length));
}

function readFile(tree: Tree, path: string): SourceText {
  try {
    return new SourceText(path, tree.read(path) ?? Buffer.alloc(0));
  } catch (error) {
    const file = new SourceText(path, Buffer.alloc(0));
    file.problem = `it cannot be read (${(error as NodeJS.ErrnoException).code ?? error})`;
    return file;
  }
}
