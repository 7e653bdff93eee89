import type { DirEntry, Tree } from '@angular-devkit/schematics';

const SOURCES = /(\.(ts|js|html|css|scss|sass|less)|\/tsconfig[^/]*\.json)$/;
const OUTPUT = ['dist', 'out-tsc', 'coverage'];

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A file as text. Its byte order mark and line endings are part of that, and so are written back. */
export class SourceText {
  readonly text: string;
  private readonly encoding: 'utf8' | 'utf16le' | 'latin1';

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
    // Latin-1 gives every byte of an unknown code page back as it was.
    const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
    this.encoding = isUtf16 ? 'utf16le' : isUtf8 ? 'utf8' : 'latin1';
    this.text = bytes.toString(this.encoding);
  }

  get newline(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  get isTest(): boolean {
    return /\.(spec|test|cy|e2e|e2e-spec|po)\.[jt]s$/.test(this.path);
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

export function readFiles(tree: Tree): Map<string, SourceText> {
  const files = new Map<string, SourceText>();
  const visit = (folder: DirEntry): void => {
    for (const name of folder.subfiles) {
      const entry = SOURCES.test(`/${name}`) && folder.file(name);
      if (entry) files.set(entry.path, new SourceText(entry.path, entry.content));
    }
    const isPackage = folder.subfiles.some((name) => /^(package|angular)\.json$/.test(name));
    for (const name of folder.subdirs) {
      const isOutput = isPackage && OUTPUT.includes(name);
      if (name !== 'node_modules' && !name.startsWith('.') && !isOutput) visit(folder.dir(name));
    }
  };
  visit(tree.root);
  return files;
}
