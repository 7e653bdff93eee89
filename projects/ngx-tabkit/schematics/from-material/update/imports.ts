import ts from 'typescript';
import { type Changes, ENTRY_POINTS, type Export } from '../source/changes';
import type { SourceText } from '../source/files';
import { MATERIAL } from '../source/outlines';
import { findAll, isInImport, spanOf, textOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { editList } from './lists';

/** Adds the `import`s that the changes need, and removes those of Material's that they left unused. */
export function updateImports({ code }: Workspace, changes: Changes): void {
  for (const file of changes.files) {
    const source = code.sourceOf(file);
    if (!source) continue;
    const imports = source.statements.filter(ts.isImportDeclaration);
    const uses = findAll(source, ts.isIdentifier).filter(
      (node) =>
        !isInImport(node) &&
        !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node),
    );
    const isLeftOver = ({ name }: ts.ImportSpecifier | ts.NamespaceImport): boolean => {
      const own = uses.filter(({ text }) => text === name.text);
      return own.length > 0 && own.every((node) => changes.covers(file, spanOf(node)));
    };

    const emptied: ts.ImportDeclaration[] = [];
    for (const declaration of imports) {
      const names = declaration.importClause?.namedBindings;
      if (!names) continue;
      const all = ts.isNamedImports(names) ? names.elements : [names];
      // They may come through a file of the app's that exports them again.
      const isMaterial = textOf(declaration.moduleSpecifier)?.startsWith(MATERIAL);
      const unused = all.filter(
        (one) => (isMaterial || /^MatTab/.test(one.name.text)) && isLeftOver(one),
      );
      if (unused.length > 0 && unused.length === all.length && !declaration.importClause?.name) {
        emptied.push(declaration);
      } else if (ts.isNamedImports(names)) {
        editList(changes, file, names, unused, []);
      }
    }
    writeImports(changes, file, imports, emptied);
  }
}

function writeImports(
  changes: Changes,
  file: SourceText,
  imports: readonly ts.ImportDeclaration[],
  emptied: readonly ts.ImportDeclaration[],
): void {
  const isPackage = ({ moduleSpecifier }: ts.ImportDeclaration): boolean =>
    !textOf(moduleSpecifier)?.startsWith('.');
  const model: ts.ImportDeclaration | undefined =
    emptied[0] ?? imports.findLast(isPackage) ?? imports[0];
  const quote = model?.moduleSpecifier.getText()[0] ?? "'";
  const end = !model || model.getText().endsWith(';') ? ';' : '';

  const byEntry = new Map<string, string[]>();
  for (const [name, local] of changes.imports.get(file) ?? new Map<Export, string>()) {
    const specifier = name === local ? name : `${name} as ${local}`;
    // An interface in a decorated method must be imported as a type under `isolatedModules`.
    const text = name === 'TabChange' ? `type ${specifier}` : specifier;
    byEntry.set(ENTRY_POINTS[name], [...(byEntry.get(ENTRY_POINTS[name]) ?? []), text]);
  }
  for (const { moduleSpecifier, importClause } of imports) {
    const entry = textOf(moduleSpecifier) ?? '';
    const list = !importClause?.isTypeOnly && importClause?.namedBindings;
    if (!list || !ts.isNamedImports(list) || !byEntry.has(entry)) continue;
    editList(changes, file, list, [], byEntry.get(entry) ?? []);
    byEntry.delete(entry);
  }
  const lines = [...byEntry]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(
      ([entry, names]) =>
        `import { ${names.sort().join(', ')} } from ${quote}${entry}${quote}${end}`,
    )
    .join(file.newline);

  const [replaced] = lines ? emptied : [];
  if (replaced) {
    changes.replace(file, spanOf(replaced), lines);
  } else if (lines && model) {
    changes.insert(file, endOfLine(file, model.end), file.newline + lines);
  } else if (lines) {
    changes.insert(file, file.text.startsWith('\uFEFF') ? 1 : 0, lines + file.newline);
  }
  for (const declaration of emptied.filter((one) => one !== replaced)) {
    const lineBreak = /^[ \t]*\r?\n/.exec(file.text.slice(declaration.end))?.[0] ?? '';
    changes.replace(
      file,
      { start: declaration.getStart(), end: declaration.end + lineBreak.length },
      '',
    );
  }
}

/** After the comment that may follow a statement on its line. */
function endOfLine({ text }: SourceText, offset: number): number {
  return offset + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(offset))?.[0].length ?? 0);
}
