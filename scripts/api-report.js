// Compares the built package's public types with api/*.md. With --write, it updates them.
// Angular's `ɵdir` and `ɵcmp` declarations carry the selectors, inputs and outputs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Drops what apps cannot use, so that only a change of the API changes the report. */
function publicOnly(context) {
  const isHidden = (member) =>
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    ['ɵfac', 'ɵinj', 'ɵprov'].includes(member.name?.text);
  const visit = (node) =>
    ts.isImportDeclaration(node) || (ts.isClassElement(node) && isHidden(node))
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit;
}

async function reportOf(entry, types) {
  const source = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest);
  const [stripped] = ts.transform(source, [publicOnly]).transformed;
  const code = ts
    .createPrinter({ removeComments: true })
    .printFile(stripped)
    .replace(/\b(_angular_\w+|i\d+|ngx_tabkit\w*)\./g, '');
  const markdown = `# ${entry}\n\nWritten by \`npm run api -- --write\`.\n\n\`\`\`ts\n${code}\`\`\`\n`;
  return format(markdown, { parser: 'markdown', printWidth: 100, singleQuote: true });
}

for (const [path, { types }] of Object.entries(exports)) {
  if (!types) continue;
  const entry = `ngx-tabkit${path.slice(1)}`;
  const file = `api/${entry.replace('/', '-')}.md`;
  const report = await reportOf(entry, types);

  if (process.argv.includes('--write')) {
    writeFileSync(file, report);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== report) {
    console.error(
      `The API of ${entry} differs from ${file}. If that is meant: npm run api -- --write`,
    );
    process.exitCode = 1;
  }
}
