// Compares the built package's public types with api/*.md. With --write, it updates them.
// Angular's `ɵdir` and `ɵcmp` declarations carry the selectors, inputs and outputs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

const manifest: { exports: Record<string, string | { types: string }> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

function nameOf(node: ts.Node): string {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && ts.isIdentifier(name) ? name.text : '';
}

function isHiddenMember(member: ts.ClassElement): boolean {
  return (
    !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    (!!member.name && ts.isPrivateIdentifier(member.name)) ||
    ['ɵfac', 'ɵinj', 'ɵprov'].includes(nameOf(member))
  );
}

function typeNamedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isQualifiedName(node)) return node.right;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isTypeReferenceNode(node) ? node.typeName : undefined;
}

const parse = (file: string): ts.SourceFile =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);

/** The private entry points are outside the promise, except for what a public one passes on. */
const isPrivate = (path: string): boolean => path.startsWith('./private');
const shared = Object.entries(manifest.exports).flatMap(([path, target]) =>
  isPrivate(path) && typeof target !== 'string' ? parse(target.types).statements : [],
);

/** Keeps what apps can import, and what that names, so that only a change of the API changes the report. */
const publicOnly: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const { factory } = context;
  const names = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause: list }) => (list && ts.isNamedExports(list) ? list.elements : []))
    .map(({ name }) => name.text)
    .filter((name) => !name.startsWith('ɵ'))
    .sort();
  const reached = new Set(names);
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (ts.isClassElement(node) && isHiddenMember(node)) return undefined;
    const type = typeNamedBy(node);
    if (type && ts.isIdentifier(type)) reached.add(type.text);
    // Literals are printed from the text of their own file, which may be another than this.
    if (ts.isStringLiteral(node)) return factory.createStringLiteral(node.text);
    return ts.visitEachChild(node, visit, context);
  };

  const declarations: ts.Statement[] = [];
  for (const name of reached) {
    for (const statement of [...source.statements, ...shared]) {
      if (nameOf(statement) === name) declarations.push(visit(statement) as ts.Statement);
    }
  }
  const list = names.map((name) => factory.createExportSpecifier(false, undefined, name));
  const exported = factory.createExportDeclaration(
    undefined,
    false,
    factory.createNamedExports(list),
  );
  return factory.updateSourceFile(source, [...declarations, exported]);
};

/** Sorts what the compiler emits in the order in which it met it, so that moving code changes nothing. */
const sorted: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const { factory } = context;
  const by = <N>(nodes: readonly N[], key: (node: N) => string): N[] =>
    [...nodes].sort((a, b) => key(a).localeCompare(key(b), 'en'));
  // What is no string comes last, and keeps its order.
  const text = (type: ts.TypeNode): string =>
    ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal) ? `a${type.literal.text}` : 'b';
  const visit = (node: ts.Node): ts.Node => {
    const next = ts.visitEachChild(node, visit, context);
    return ts.isUnionTypeNode(next) ? factory.createUnionTypeNode(by(next.types, text)) : next;
  };
  const { statements } = ts.visitEachChild(source, visit, context);
  return factory.updateSourceFile(
    source,
    by(statements, (node) => nameOf(node) || 'zzz'),
  );
};

async function reportOf(entry: string, types: string): Promise<string> {
  const [stripped] = ts.transform(parse(types), [publicOnly, sorted]).transformed;
  const code = ts
    .createPrinter({ removeComments: true })
    .printFile(stripped)
    .replace(/\b(_angular_\w+|i\d+|ngx_tabkit\w*)\./g, '');
  const markdown = `# ${entry}\n\nWritten by \`npm run api -- --write\`.\n\n\`\`\`ts\n${code}\`\`\`\n`;
  return format(markdown, { parser: 'markdown', printWidth: 100, singleQuote: true });
}

for (const [path, target] of Object.entries(manifest.exports)) {
  if (typeof target === 'string' || isPrivate(path)) continue;
  const entry = `ngx-tabkit${path.slice(1)}`;
  const file = `api/${entry.replace('/', '-')}.md`;
  const report = await reportOf(entry, target.types);

  if (process.argv.includes('--write')) {
    writeFileSync(file, report);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== report) {
    console.error(
      `The API of ${entry} differs from ${file}. If that is meant: npm run api -- --write`,
    );
    process.exitCode = 1;
  }
}
