import type { SourceText, Span } from './files';

export interface Edit extends Span {
  readonly file: SourceText;
  readonly text: string;
}

/** What the library exports that a migrated file may need. */
export const ENTRY_POINTS = {
  StyledTabsModule: 'ngx-tabkit/styled',
  Tabs: 'ngx-tabkit/styled',
  TabNavModule: 'ngx-tabkit/nav',
  TabChange: 'ngx-tabkit',
};
export type Export = keyof typeof ENTRY_POINTS;

const isSame = (a: Edit, b: Edit): boolean =>
  a.file === b.file && a.start === b.start && a.end === b.end && a.text === b.text;

const isWithin = (inner: Span, outer: Span): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

/** An insertion at either end of a span does not touch it. */
const touches = (a: Edit, b: Edit): boolean =>
  a.file === b.file && a.start < b.end && b.start < a.end;

/** Edits in place, and the imports that they need. */
export class Changes {
  readonly imports = new Map<SourceText, Map<Export, string>>();
  private edits: Edit[] = [];

  replace(file: SourceText, { start, end }: Span, text: string): void {
    this.edits.push({ file, start, end, text });
  }

  insert(file: SourceText, at: number, text: string): void {
    this.replace(file, { start: at, end: at }, text);
  }

  /** Returns the name under which a file will have an export. It is another if that one is taken. */
  importInto(file: SourceText, name: Export): string {
    const isOurs = new RegExp(`[{,]\\s*(type )?${name}\\s*(,[^}]*)?}\\s*from\\s*.ngx-tabkit`);
    if (isOurs.test(file.text)) return name;
    const isTaken = new RegExp(
      `\\b(class|interface|type|enum|const|let|function|as) ${name}\\b|import[^;'"]*\\b${name}\\b[^;'"]*from`,
    ).test(file.text);
    const local = isTaken ? `Tk${name}` : name;
    const isAliased = isTaken && file.text.includes(`${name} as ${local}`);
    if (!isAliased) this.imports.set(file, (this.imports.get(file) ?? new Map()).set(name, local));
    return local;
  }

  /** A span's text with the edits in it so far. They are used up, since the text is about to move. */
  take(file: SourceText, span: Span): string {
    const inside = this.edits.filter((edit) => edit.file === file && isWithin(edit, span));
    this.edits = this.edits.filter((edit) => !inside.includes(edit));
    return apply(file.text, inside, span);
  }

  /** Whether a span is replaced. */
  covers(file: SourceText, span: Span): boolean {
    return this.edits.some((edit) => edit.file === file && isWithin(span, edit));
  }

  /** Whether an edit falls in text that another has written anew, without it. */
  losesAnEdit(): boolean {
    return this.edits.some((a) =>
      this.edits.some((b) => a.text && b.text && touches(a, b) && !isSame(a, b)),
    );
  }

  clashesWith(other: Changes): boolean {
    return this.edits.some((a) => other.edits.some((b) => touches(a, b) && !isSame(a, b)));
  }

  /** Two uses may share a handler or a query, and then ask for the same edits. */
  addAll(other: Changes): void {
    this.edits.push(...other.edits.filter((a) => !this.edits.some((b) => isSame(a, b))));
    for (const [file, names] of other.imports) {
      this.imports.set(file, new Map([...(this.imports.get(file) ?? []), ...names]));
    }
  }

  get files(): Set<SourceText> {
    return new Set(this.edits.map(({ file }) => file));
  }

  *results(): Iterable<[SourceText, Buffer]> {
    for (const file of this.files) {
      const edits = this.edits.filter((edit) => edit.file === file);
      yield [file, file.encode(apply(file.text, edits, { start: 0, end: file.text.length }))];
    }
  }
}

function apply(source: string, edits: readonly Edit[], span: Span): string {
  let result = '';
  let at = span.start;
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    // It was in something that has been removed.
    if (start < at) continue;
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at, span.end);
}
