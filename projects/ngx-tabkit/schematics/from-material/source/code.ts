import ts from 'typescript';
import type { SourceText } from './files';
import { derived, indexBy, memo } from './memo';
import { MATERIAL, MATERIAL_NAMES, outlinePath } from './outlines';
import { createProgram } from './program';
import { findAll, isInImport, textOf } from './syntax';

/** A place where the app's code names something of Material's tabs. */
export interface Mention {
  readonly name: string;
  /** The identifier, with its namespace if it has one. */
  readonly node: ts.Node;
}

const identifiersIn = derived((source: ts.SourceFile) =>
  indexBy(findAll(source, ts.isIdentifier), ({ text }) => [text]),
);

/** Answers questions about the app's TypeScript. Each name is looked up once, however often it is asked for. */
export class Code {
  readonly checker: ts.TypeChecker;
  readonly sources: readonly ts.SourceFile[];
  readonly mentions: readonly Mention[];
  readonly #program: ts.Program;
  readonly #mentionsOf: (source: ts.SourceFile) => Mention[];

  /** Every identifier with a text. */
  readonly named = memo((name: string): ts.Identifier[] =>
    this.sources
      .filter(({ text }) => text.includes(name))
      .flatMap((source) => identifiersIn(source)(name)),
  );

  readonly #byDeclaration = memo((name: string) =>
    indexBy(this.named(name), (node) => [this.#destructured(node) ?? this.declarationOf(node)]),
  );

  constructor(private readonly files: ReadonlyMap<string, SourceText>) {
    this.#program = createProgram(files);
    this.checker = this.#program.getTypeChecker();
    this.sources = this.#program.getSourceFiles().filter(({ fileName }) => files.has(fileName));
    this.mentions = this.#findMentions();
    this.#mentionsOf = indexBy(this.mentions, ({ node }) => [node.getSourceFile()]);
  }

  fileOf(node: ts.Node): SourceText {
    return this.files.get(node.getSourceFile().fileName) as SourceText;
  }

  sourceOf({ path }: SourceText): ts.SourceFile | undefined {
    return this.#program.getSourceFile(path);
  }

  placeOf(node: ts.Node): string {
    return this.fileOf(node).placeOf(node.getStart());
  }

  isTheApps(node: ts.Node): boolean {
    return this.files.has(node.getSourceFile().fileName);
  }

  parses(source: ts.SourceFile): boolean {
    return this.#program.getSyntacticDiagnostics(source).length === 0;
  }

  /** The messages of a file's syntax errors, and of its type errors with one of these codes. */
  errorsIn(source: ts.SourceFile, codes: readonly number[]): string[] {
    return [
      ...this.#program.getSyntacticDiagnostics(source),
      ...this.#program.getSemanticDiagnostics(source).filter(({ code }) => codes.includes(code)),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  }

  mentionsIn(root: ts.Node): Mention[] {
    return this.#mentionsOf(root.getSourceFile()).filter(
      ({ node }) => node.pos >= root.pos && node.end <= root.end,
    );
  }

  /** What a name stands for, through any imports. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const { checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
  }

  /** The module that a name, or the namespace before it, is imported from. */
  moduleOf(node: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node)) return this.moduleOf(node.expression);
    const declaration = this.checker.getSymbolAtLocation(node)?.declarations?.[0];
    return textOf(ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier);
  }

  /** The text that an expression always has. */
  constantOf(node: ts.Expression): string | undefined {
    const type = textOf(node) === undefined ? this.checker.getTypeAtLocation(node) : undefined;
    return type?.isStringLiteral() ? type.value : textOf(node);
  }

  /** The name under which a function or a decorator was exported, whatever it is called here. */
  exportedName(callee: ts.Expression): string {
    if (ts.isPropertyAccessExpression(callee)) {
      const { name, expression } = callee;
      return name.text === 'required' ? this.exportedName(expression) : name.text;
    }
    const declaration = this.checker.getSymbolAtLocation(callee)?.declarations?.[0];
    return declaration && ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : callee.getText();
  }

  /** Every other place that names a declaration, also under the name that an import gives it. */
  referencesTo(declaration: ts.NamedDeclaration, within?: ts.Node): ts.Identifier[] {
    const name = declaration.name?.getText() ?? '';
    if (within) {
      return identifiersIn(within.getSourceFile())(name).filter(
        (node) => node !== declaration.name && this.declarationOf(node) === declaration,
      );
    }
    const direct = this.#byDeclaration(name)(declaration);
    const aliases = direct.flatMap(({ parent }) => aliasIn(parent) ?? []);
    const renamed = [...new Set(aliases)].flatMap((alias) =>
      this.#byDeclaration(alias)(declaration),
    );
    return [...direct, ...renamed].filter((node) => node !== declaration.name);
  }

  /** The places where a name is asked of something whose type is unknown here. */
  unresolved(name: string): ts.Identifier[] {
    return this.#byDeclaration(name)(undefined).filter(
      (node) => ts.isPropertyAccessExpression(node.parent) && node.parent.name === node,
    );
  }

  /** The items of an array such as `declarations`, through nested arrays, spreads and constants. */
  entriesOf(list: ts.Node | undefined, seen = new Set<ts.Node>()): ts.Node[] {
    if (!list || seen.has(list)) return [];
    seen.add(list);
    if (ts.isArrayLiteralExpression(list)) {
      return list.elements.flatMap((item) => this.entriesOf(item, seen));
    }
    if (ts.isSpreadElement(list) || ts.isAsExpression(list) || ts.isSatisfiesExpression(list)) {
      return this.entriesOf(list.expression, seen);
    }
    const declaration = this.declarationOf(list);
    return declaration && ts.isVariableDeclaration(declaration)
      ? this.entriesOf(declaration.initializer, seen)
      : [list];
  }

  /** What those items stand for. */
  itemsOf(list: ts.Node | undefined): ts.Node[] {
    return this.entriesOf(list).flatMap((entry) => this.declarationOf(entry) ?? []);
  }

  #destructured(node: ts.Identifier): ts.Declaration | undefined {
    const { parent, text } = node;
    if (!ts.isBindingElement(parent) || (parent.propertyName ?? parent.name) !== node) {
      return undefined;
    }
    return this.checker.getTypeAtLocation(parent.parent).getProperty(text)?.declarations?.[0];
  }

  #findMentions(): Mention[] {
    // A set that grows is walked to its end, so names that imports and exports give are followed.
    const names = new Set(MATERIAL_NAMES);
    const mentions: Mention[] = [];
    for (const text of names) {
      for (const identifier of this.named(text)) {
        const name = this.#materialName(identifier);
        const { parent } = identifier;
        if (!name) continue;
        names.add(aliasIn(parent) ?? text);
        if (isInImport(identifier)) continue;
        const isQualified =
          (ts.isPropertyAccessExpression(parent) && parent.name === identifier) ||
          (ts.isQualifiedName(parent) && parent.right === identifier);
        mentions.push({ name, node: isQualified ? parent : identifier });
      }
    }
    return mentions;
  }

  #materialName(identifier: ts.Identifier): string | undefined {
    const declaration = this.declarationOf(identifier);
    if (!declaration) {
      // A library that cannot be read may export Material's classes again.
      const name = this.moduleOf(identifier) && this.exportedName(identifier);
      return name && MATERIAL_NAMES.includes(name) ? name : undefined;
    }
    const isMaterial = declaration.getSourceFile().fileName === outlinePath(MATERIAL);
    return isMaterial && ts.isClassDeclaration(declaration) ? declaration.name?.text : undefined;
  }
}

function aliasIn(node: ts.Node): string | undefined {
  const renames = (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) && node.propertyName;
  return renames ? node.name.text : undefined;
}
