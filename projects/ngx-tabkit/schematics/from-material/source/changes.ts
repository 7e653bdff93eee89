import ts from 'typescript';
import type { SourceText, Span } from './files';
import { derived } from './memo';
import { findAll, textOf } from './syntax';

export interface Edit extends Span {
  readonly text: string;
}

/** What a migrated file may have to import. */
export const ENTRY_POINTS = {
  StyledTabsModule: 'ngx-tabkit/styled',
  Tabs: 'ngx-tabkit/styled',
  TabNavModule: 'ngx-tabkit/nav',
  TabChange: 'ngx-tabkit',
  TabGroupHarness: 'ngx-tabkit/testing',
  TabHarness: 'ngx-tabkit/testing',
  TabNavHarness: 'ngx-tabkit/testing',
  TabLinkHarness: 'ngx-tabkit/testing',
  untracked: '@angular/core',
};
export type Export = keyof typeof ENTRY_POINTS;

/** The names that a file declares, and its name for each import, by module and export. */
const namesOf = derived(({ path, text }: SourceText) => {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const imported = findAll(source, ts.isImportSpecifier)
    // A type will not do where a class is needed.
    .filter((one) => !ts.isTypeOnlyImportDeclaration(one) || one.name.text.endsWith('TabChange'))
    .map(({ name, propertyName, parent }): [string, string] => [
      `${textOf(parent.parent.parent.moduleSpecifier)} ${(propertyName ?? name).text}`,
      name.text,
    ]);
  const declared = findAll(source, ts.isIdentifier)
    .filter((node) => (node.parent as ts.NamedDeclaration).name === node)
    .filter(
      ({ parent }) => !ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent),
    )
    .map((node) => node.text);
  return { imported: new Map(imported), declared: new Set(declared) };
});

const isSame = (a: Edit, b: Edit): boolean =>
  a.start === b.start && a.end === b.end && a.text === b.text;

const isWithin = (inner: Span, outer: Span): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

/** An insertion at either end of a span does not touch it. */
const clashes = (a: Edit, b: Edit): boolean => a.start < b.end && b.start < a.end && !isSame(a, b);

/** Edits in place, and the imports that they need. */
export class Changes {
  readonly imports = new Map<SourceText, Map<Export, string>>();
  readonly #edits = new Map<SourceText, Edit[]>();

  replace(file: SourceText, { start, end }: Span, text: string): void {
    this.#edits.set(file, [...this.#editsOf(file), { start, end, text }]);
  }

  insert(file: SourceText, at: number, text: string): void {
    this.replace(file, { start: at, end: at }, text);
  }

  /** Returns the name under which a file will have an export. It is another if that one is taken. */
  importInto(file: SourceText, name: Export): string {
    const { imported, declared } = namesOf(file);
    const present = imported.get(`${ENTRY_POINTS[name]} ${name}`);
    if (present) return present;
    let local: string = name;
    while (declared.has(local)) local = `Tk${local}`;
    this.imports.set(file, (this.imports.get(file) ?? new Map()).set(name, local));
    return local;
  }

  /** A span's text with the edits in it so far. */
  preview(file: SourceText, span: Span): string {
    const inside = this.#editsOf(file).filter((edit) => isWithin(edit, span));
    return apply(file.text, inside, span);
  }

  /** The same, but the edits are used up, since the text is about to move. */
  take(file: SourceText, span: Span): string {
    const text = this.preview(file, span);
    const rest = this.#editsOf(file).filter((edit) => !isWithin(edit, span));
    this.#edits.set(file, rest);
    return text;
  }

  /** Whether a span is replaced. */
  covers(file: SourceText, span: Span): boolean {
    return this.#editsOf(file).some((edit) => isWithin(span, edit));
  }

  /** Whether an edit falls in text that another has written anew, without it. */
  losesAnEdit(): boolean {
    return [...this.#edits.values()].some((edits) =>
      edits.some((a) => edits.some((b) => a.text && b.text && clashes(a, b))),
    );
  }

  clashesWith(other: Changes): boolean {
    return [...other.#edits].some(([file, edits]) =>
      edits.some((a) => this.#editsOf(file).some((b) => clashes(a, b))),
    );
  }

  /** Two uses may share a handler or a query, and then ask for the same edits. */
  addAll(other: Changes): void {
    for (const [file, edits] of other.#edits) {
      const own = this.#editsOf(file);
      this.#edits.set(file, [...own, ...edits.filter((a) => !own.some((b) => isSame(a, b)))]);
    }
    for (const [file, names] of other.imports) {
      this.imports.set(file, new Map([...(this.imports.get(file) ?? []), ...names]));
    }
  }

  get files(): SourceText[] {
    return [...this.#edits.keys()].filter((file) => this.#editsOf(file).length > 0);
  }

  *results(): Iterable<[SourceText, string]> {
    for (const file of this.files) {
      yield [file, this.preview(file, { start: 0, end: file.text.length })];
    }
  }

  #editsOf(file: SourceText): readonly Edit[] {
    return this.#edits.get(file) ?? [];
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
