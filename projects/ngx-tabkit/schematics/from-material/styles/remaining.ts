import ts from 'typescript';
import { hasMarkup } from '../source/material';
import type { Workspace } from '../source/workspace';
import { looseMarkup } from '../update/unneeded';

/** Whether the app may show Material's tabs that are no use of its own, which any deep rule may reach. */
export function hasOtherTabs(workspace: Workspace): boolean {
  return (
    workspace.templates.some(({ text, error }) => error && hasMarkup(text)) ||
    looseMarkup(workspace).some((node) => !workspace.code.fileOf(node).isTest) ||
    packagesOf(workspace).some((name) => !workspace.project.isFreeOfTabs(name))
  );
}

/** The packages that the app imports, but for Angular's own. */
function packagesOf({ code }: Workspace): string[] {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const isDynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const isStatic = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    const from = isStatic ? node.moduleSpecifier : isDynamic ? node.arguments[0] : undefined;
    if (!from || !ts.isStringLiteralLike(from)) return ts.forEachChild(node, visit);
    if (/^([./]|@angular\/|(rxjs|zone\.js|ngx-tabkit)(\/|$)|node:)/.test(from.text)) return;
    // A path of the app's `tsconfig.json` looks like a package.
    const isOwn = code.checker
      .getSymbolAtLocation(from)
      ?.declarations?.some((one) => code.isTheApps(one));
    if (!isOwn) names.add(/^(@[^/]+\/)?[^/]+/.exec(from.text)?.[0] ?? from.text);
  };
  code.sources.filter((source) => !code.fileOf(source).isTest).forEach(visit);
  return [...names];
}
