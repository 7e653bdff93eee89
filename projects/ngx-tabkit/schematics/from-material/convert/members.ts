import ts from 'typescript';
import type { Job } from '../plan';
import { membersOf } from '../source/lineage';
import { derived, memo } from '../source/memo';
import { findAll, propertyOf, textOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';

/** For a name, the places in code and in templates that may mean a member, though no checker says so. */
const suspectsIn = derived(({ code, templates }: Workspace) =>
  memo((name: string) => {
    const isKey = (node: ts.Node): node is ts.StringLiteralLike =>
      textOf(node) === name && ts.isElementAccessExpression(node.parent);
    const throughInterface = code.named(name).filter((node) => {
      const declaration = ts.isPropertyAccessExpression(node.parent) && code.declarationOf(node);
      return (
        declaration &&
        code.isTheApps(declaration) &&
        ts.isTypeElement(declaration) &&
        !ts.isClassElement(declaration)
      );
    });
    const keys = code.sources
      .filter(({ text }) => text.includes(`['${name}']`) || text.includes(`["${name}"]`))
      .flatMap((source) => findAll(source, isKey));
    return {
      inCode: [...code.unresolved(name), ...throughInterface, ...keys].map(({ parent }) => parent),
      inTemplates: templates
        .filter(({ text }) => text.includes(`.${name}`))
        .flatMap((template) => template.accessesOf(name).map((use) => ({ template, use }))),
    };
  }),
);

/**
 * The places that may use a member of a component in a way that cannot be followed: through a value of
 * unknown type, from another template, from `host`, or as another class's member of that name.
 *
 * @param telltale Matches what follows such a use, wherever it stands. Other uses count only near the class.
 */
export function hiddenUsesOf(
  { workspace }: Job,
  member: ts.ClassElement,
  telltale?: RegExp,
): string[] {
  const { code } = workspace;
  const name = member.name?.getText() ?? '';
  const heirs = workspace.heirsOf(member.parent);
  const { inCode, inTemplates } = suspectsIn(workspace)(name);
  const follows = (text: string, at: number): boolean => !!telltale?.test(text.slice(at, at + 40));
  const isNear = ({ text }: { text: string }): boolean =>
    heirs.some((heir) => text.includes(heir.name));
  // A query is never called with arguments, as `builder.group({})` is.
  const isOtherCall = ({ parent }: ts.Node): boolean =>
    !!telltale && ts.isCallExpression(parent) && parent.arguments.length > 0;
  const isOfPackage = (node: ts.Node): boolean => {
    const receiver = ts.isPropertyAccessExpression(node) && code.declarationOf(node.expression);
    const declared = receiver && (receiver as ts.PropertyDeclaration).type;
    return (
      !!declared &&
      ts.isTypeReferenceNode(declared) &&
      !declared.typeArguments &&
      !!code.moduleOf(declared.typeName)?.startsWith('@angular/')
    );
  };

  const word = new RegExp(`(?<![\\w$.-])${name.replaceAll('$', '\\$')}(?![\\w$-])`);
  const inHost = heirs.flatMap(({ metadata }) => {
    const host = propertyOf(metadata, 'host');
    return (host ? findAll(host, ts.isPropertyAssignment) : []).filter(
      (one) => /^['"][[(]/.test(one.name.getText()) && word.test(one.initializer.getText()),
    );
  });
  const namesakes = heirs
    .flatMap(({ type }) => membersOf(code, type))
    .filter((other) => other !== member && other.name?.getText() === name);

  return [
    ...[...inHost, ...namesakes].map((node) => code.placeOf(node)),
    ...inCode
      .filter(
        (node) =>
          follows(node.getSourceFile().text, node.end) ||
          (isNear(node.getSourceFile()) && !isOtherCall(node) && !isOfPackage(node)),
      )
      .map((node) => code.placeOf(node)),
    ...inTemplates
      .filter(
        ({ template, use }) =>
          follows(template.file.text, use.end) ||
          heirs.some((heir) => workspace.placesOf(heir).some((one) => one.template === template)),
      )
      .map(({ template, use }) => template.file.placeOf(use.start)),
  ];
}
