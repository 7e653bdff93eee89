// Compares the built package's public types with api/*.md. With --write, it updates them.
// Angular's `ɵdir` and `ɵcmp` declarations carry the selectors, inputs and outputs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

const manifest: { exports: Record<string, string | { types: string }> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

const isInternal = ({ name }: ts.ExportSpecifier): boolean => name.text.startsWith('ɵ');

function nameOf(node: ts.Node): string {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && ts.isIdentifier(name) ? name.text : '';
}

/** The declarations that are exported only as `ɵ…`. A base type stays, as its members are inherited. */
function internalNames(source: ts.SourceFile): Set<string> {
  const internal = new Set<string>();
  const kept = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isExportSpecifier(node)) {
      (isInternal(node) ? internal : kept).add((node.propertyName ?? node.name).text);
    } else if (ts.isExpressionWithTypeArguments(node) && ts.isIdentifier(node.expression)) {
      kept.add(node.expression.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return new Set([...internal].filter((name) => !kept.has(name)));
}

function isHiddenMember(member: ts.ClassElement): boolean {
  return (
    !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    ['ɵfac', 'ɵinj', 'ɵprov'].includes(nameOf(member))
  );
}

function exportsOnlyInternals({ exportClause: clause }: ts.ExportDeclaration): boolean {
  return !!clause && ts.isNamedExports(clause) && clause.elements.every(isInternal);
}

/** Drops what apps cannot use, so that only a change of the API changes the report. */
const publicOnly: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const internal = internalNames(source);
  const isHidden = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    (ts.isClassElement(node) && isHiddenMember(node)) ||
    (ts.isExportDeclaration(node) && exportsOnlyInternals(node)) ||
    (ts.isExportSpecifier(node) && isInternal(node)) ||
    (ts.isStatement(node) && internal.has(nameOf(node)));
  const visit: ts.Visitor = (node) =>
    isHidden(node) ? undefined : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(source, visit, context);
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
  const source = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest);
  const [stripped] = ts.transform(source, [publicOnly, sorted]).transformed;
  const code = ts
    .createPrinter({ removeComments: true })
    .printFile(stripped)
    .replace(/\b(_angular_\w+|i\d+|ngx_tabkit\w*)\./g, '');
  const markdown = `# ${entry}\n\nWritten by \`npm run api -- --write\`.\n\n\`\`\`ts\n${code}\`\`\`\n`;
  return format(markdown, { parser: 'markdown', printWidth: 100, singleQuote: true });
}

for (const [path, target] of Object.entries(manifest.exports)) {
  // The private entry point is outside the compatibility promise.
  if (typeof target === 'string' || path === './private') continue;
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
