// The ways in which a harness can get out of the checker's sight. With any of them the command cannot
// know that the file would compile with our harnesses.
import ts from 'typescript';
import type { Code } from '../source/code';
import { findAll } from '../source/syntax';
import type { Kind } from '../styles/layers';
import { nameOf, upstreamOf } from './flow';
import { OF_CONTENT } from './harness-calls';
import {
  alternativesOf,
  COUNTERPARTS,
  type Harness,
  harnessOf,
  holdsHarness,
  isSame,
  typesWithin,
} from './harness-types';
import type { Spec } from './spec';

/** A place that keeps a file on Material's harnesses. */
export interface Loss {
  readonly node: ts.Node;
  readonly text: string;
}

const KEPT = "so this file keeps Material's harnesses, which will not find the migrated tabs.";
const BY_HAND = "Rewrite it with the harnesses of 'ngx-tabkit/testing'.";
const UNFOLLOWED = `The command cannot tell what is done with a tab harness here, ${KEPT} ${BY_HAND}`;
const SUBCLASS = `This member overrides one of Material's tab harness or clashes with one of its replacement, ${KEPT} ${BY_HAND}`;

/** The members whose calls have to be rewritten. */
const CHANGED: Record<Kind, RegExp> = {
  group: /^(getSelectedTab|selectTab|getTextContent|getAriaLabel(ledby)?)$/,
  nav: /^(getActiveLink|clickLink|isActive|getPanel)$/,
};

export function noCounterpart(name: ts.MemberName): Loss {
  return { node: name, text: `${name.text} has no counterpart here, ${KEPT} ${BY_HAND}` };
}

export function lossesIn({ workspace: { code }, source }: Spec, kind: Kind): Loss[] {
  const isLost = (node: ts.Node): node is ts.Node =>
    isUntypedUse(code, node, kind) ||
    isNamedIndirectly(code, node, kind) ||
    isGivenAsOtherType(code, node, kind);
  return [
    ...findAll(source, isLost).map((node) => ({ node, text: UNFOLLOWED })),
    ...findAll(source, ts.isClassLike)
      .flatMap((type) => clashesIn(code, type, kind))
      .map((node) => ({ node, text: SUBCLASS })),
  ];
}

function harnessIn(code: Code, type: ts.Type, kind: Kind): Harness | undefined {
  return alternativesOf(type)
    .map((one) => harnessOf(code, one))
    .find((harness) => harness && COUNTERPARTS[harness].kind === kind);
}

/** A member that would have to change, on something without a type that may be a tab harness. */
function isUntypedUse(code: Code, node: ts.Node, kind: Kind): boolean {
  if (!ts.isPropertyAccessExpression(node) || code.declarationOf(node)) return false;
  const { name, expression, parent } = node;
  const isOfContent = kind === 'group' && OF_CONTENT.test(name.text);
  const hasFilters =
    /^(selectTab|clickLink)$/.test(name.text) &&
    ts.isCallExpression(parent) &&
    parent.arguments.length > 0;
  if (hasFilters || !(isOfContent || CHANGED[kind].test(name.text))) return false;
  if (harnessIn(code, code.checker.getTypeAtLocation(expression), kind)) return false;

  // What a loader finds depends on the query alone, and not on the loader.
  const isQuery = (one: ts.Node): one is ts.CallExpression =>
    ts.isCallExpression(one) && /Harness|^locatorFor/.test(nameOf(one)) && one.arguments.length > 0;
  const origins = upstreamOf(code, expression, isQuery).flatMap((one) =>
    isQuery(one) ? one.arguments.flatMap((query) => upstreamOf(code, query)) : one,
  );
  // A declared type is unknown as a whole if one of its parts is from a package.
  const partsOf = (one: ts.Node): ts.Node[] => {
    const isDeclared =
      ts.isVariableDeclaration(one) || ts.isParameter(one) || ts.isPropertyDeclaration(one);
    if (isDeclared) return one.type ? findAll(one.type, ts.isTypeReferenceNode) : [];
    return ts.isExpression(one) ? [one] : [];
  };
  return origins.flatMap(partsOf).some((one) => holdsHarness(code, one, kind));
}

/** A member in a string or in a destructuring, as in `spyOn(link, 'isActive')`. */
function isNamedIndirectly(code: Code, node: ts.Node, kind: Kind): boolean {
  const { checker } = code;
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const name = (node.propertyName ?? node.name).getText();
    const harness = harnessIn(code, checker.getTypeAtLocation(node.parent), kind);
    const isClass = Object.hasOwn(COUNTERPARTS, name) && holdsHarness(code, node.name, kind);
    return isClass || (!!harness && !isSame(harness, name));
  }
  if (ts.isElementAccessExpression(node)) {
    const harness = harnessIn(code, checker.getTypeAtLocation(node.expression), kind);
    return !!harness && !isSame(harness, code.constantOf(node.argumentExpression) ?? '');
  }
  if (!ts.isStringLiteralLike(node) || !CHANGED[kind].test(node.text)) return false;
  const around = ts.findAncestor(
    node,
    (one) =>
      ts.isCallExpression(one) || ts.isTypeReferenceNode(one) || ts.isIndexedAccessTypeNode(one),
  );
  return !!around?.forEachChild((child) => holdsHarness(code, child, kind));
}

/** A harness that is handed to a package, or stands for a type that ours would not fit. */
function isGivenAsOtherType(code: Code, node: ts.Node, kind: Kind): boolean {
  const { checker } = code;
  if (!ts.isExpression(node) || ts.isFunctionLike(node)) return false;
  const { parent } = node;
  const expected = checker.getContextualType(node);
  if (!expected) return false;
  const given = checker.getTypeAtLocation(node);
  const harness = typesWithin(code, given)
    .filter((type) => type.getConstructSignatures().length === 0)
    .map((type) => harnessIn(code, type, kind))
    .find(Boolean);
  if (!harness || given.getCallSignatures().length > 0) return false;

  if (ts.isCallExpression(parent) && !code.declarationOf(parent.expression)) {
    const isQuery = given.getSymbol()?.name === 'HarnessPredicate';
    return !isQuery && !!code.moduleOf(parent.expression) && nameOf(parent) !== 'expect';
  }
  const types = typesWithin(code, expected);
  const own = checker.getApparentType(
    typesWithin(code, given).find((type) => harnessOf(code, type) === harness) ?? given,
  );
  const lacked = own
    .getProperties()
    .filter(
      ({ name, declarations = [] }) =>
        !isSame(harness, name) && !declarations.some((one) => code.isTheApps(one)),
    )
    .map(({ name }) => name);
  const lacks = ({ name }: ts.Symbol): boolean => lacked.includes(name);
  return (
    !types.some((type) => harnessOf(code, type)) &&
    types.some((type) => type.getProperties().some(lacks))
  );
}

function clashesIn(code: Code, type: ts.ClassLikeDeclaration, kind: Kind): ts.Node[] {
  const base = type.heritageClauses?.[0].types[0];
  const inherited = base && code.checker.getTypeAtLocation(base);
  const harness = inherited && harnessIn(code, inherited, kind);
  if (!harness) return [];
  const added: readonly string[] = COUNTERPARTS[harness].added;
  return type.members.filter(({ name }) => {
    const text = name?.getText() ?? '';
    const overrides = inherited
      .getProperty(text)
      ?.declarations?.some((one) => !code.isTheApps(one));
    return added.includes(text) || (overrides && !isSame(harness, text));
  });
}
