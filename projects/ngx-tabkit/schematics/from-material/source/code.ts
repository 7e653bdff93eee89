import ts from 'typescript';
import type { SourceText } from './files';
import { createProgram, MATERIAL, outlinePath } from './program';
import { findAll, isInImport } from './syntax';

/** A place where the app's code names something of Material's tabs. */
export interface Mention {
  readonly name: string;
  /** The identifier, with its namespace if it has one. */
  readonly node: ts.Node;
}

/** Answers questions about the app's TypeScript. */
export class Code {
  readonly checker: ts.TypeChecker;
  readonly sources: readonly ts.SourceFile[];
  readonly mentions: readonly Mention[];
  private readonly program: ts.Program;

  constructor(private readonly files: ReadonlyMap<string, SourceText>) {
    this.program = createProgram(files);
    this.checker = this.program.getTypeChecker();
    this.sources = this.program.getSourceFiles().filter(({ fileName }) => files.has(fileName));
    this.mentions = this.sources
      .filter(({ text }) => /MatTab(?!le)|MAT_TAB(?!LE)|material\/tabs/.test(text))
      .flatMap((source) => findAll(source, ts.isIdentifier))
      .flatMap((node) => this.mentionAt(node) ?? []);
  }

  fileOf(node: ts.Node): SourceText {
    return this.files.get(node.getSourceFile().fileName) as SourceText;
  }

  isTheApps(node: ts.Node): boolean {
    return this.files.has(node.getSourceFile().fileName);
  }

  parses(source: ts.SourceFile): boolean {
    return this.program.getSyntacticDiagnostics(source).length === 0;
  }

  mentionsIn(root: ts.Node): Mention[] {
    return this.mentions.filter(({ node }) => ts.findAncestor(node, (other) => other === root));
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

  /** Every other place that names a declaration. */
  referencesTo(declaration: ts.NamedDeclaration, within?: ts.Node): ts.Identifier[] {
    const name = declaration.name?.getText() ?? '';
    return (within ? [within] : this.sources.filter(({ text }) => text.includes(name)))
      .flatMap((root) => findAll(root, ts.isIdentifier))
      .filter((node) => node.text === name && node !== declaration.name)
      .filter(
        (node) => this.declarationOf(node) === declaration || this.destructures(node, declaration),
      );
  }

  /** A class, and those of the app's that it extends. */
  lineageOf(type: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
    const clause = type.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    const base = clause && this.declarationOf(clause.types[0].expression);
    const isClass = base && base !== type && ts.isClassLike(base) && this.isTheApps(base);
    return [type, ...(isClass ? this.lineageOf(base) : [])];
  }

  memberOf(type: ts.ClassLikeDeclaration, name: string): ts.ClassElement | undefined {
    return this.lineageOf(type)
      .flatMap(({ members }) => [...members])
      .find((member) => member.name?.getText() === name);
  }

  /** The items of an array such as `declarations`, through nested arrays, spreads and constants. */
  itemsOf(list: ts.Node | undefined): ts.Node[] {
    if (!list) return [];
    if (ts.isArrayLiteralExpression(list)) {
      return list.elements.flatMap((item) => this.itemsOf(item));
    }
    if (ts.isSpreadElement(list) || ts.isAsExpression(list)) return this.itemsOf(list.expression);
    const declaration = this.declarationOf(list);
    if (declaration && ts.isVariableDeclaration(declaration)) {
      return this.itemsOf(declaration.initializer);
    }
    return declaration ? [declaration] : [];
  }

  private destructures({ parent, text }: ts.Identifier, declaration: ts.Declaration): boolean {
    if (!ts.isBindingElement(parent)) return false;
    const property = this.checker.getTypeAtLocation(parent.parent).getProperty(text);
    return property?.declarations?.[0] === declaration;
  }

  private mentionAt(identifier: ts.Identifier): Mention | undefined {
    const declaration = isInImport(identifier) ? undefined : this.declarationOf(identifier);
    if (!declaration || !ts.isClassDeclaration(declaration)) return undefined;
    if (declaration.getSourceFile().fileName !== outlinePath(MATERIAL)) return undefined;
    const { parent } = identifier;
    const isQualified =
      (ts.isPropertyAccessExpression(parent) && parent.name === identifier) ||
      (ts.isQualifiedName(parent) && parent.right === identifier);
    return { name: declaration.name?.text ?? '', node: isQualified ? parent : identifier };
  }
}
