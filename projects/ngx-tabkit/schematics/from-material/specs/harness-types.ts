import ts from 'typescript';
import type { Export } from '../source/changes';
import type { Code } from '../source/code';
import { reachedFrom } from '../source/import-graph';
import { HARNESSES, outlinePath } from '../source/outlines';
import type { Kind } from '../styles/layers';

interface Counterpart {
  readonly ours: Export;
  readonly kind: Kind;
  /** The members that ours has under the same name, and that are called in the same way. */
  readonly same: readonly string[];
  /** The members that only ours has, with which those of an app's subclass would clash. */
  readonly added: readonly string[];
}

export const COUNTERPARTS = {
  MatTabGroupHarness: {
    ours: 'TabGroupHarness',
    kind: 'group',
    same: ['getTabs'],
    added: ['getLabel', 'getSelectedPanel', 'own'],
  },
  MatTabHarness: {
    ours: 'TabHarness',
    kind: 'group',
    same: ['getLabel', 'isSelected', 'isDisabled', 'select'],
    added: ['getBadge', 'isInvalid', 'isPending', 'close', 'getPanel', 'has'],
  },
  MatTabNavBarHarness: {
    ours: 'TabNavHarness',
    kind: 'nav',
    same: ['getLinks'],
    added: ['getLabel', 'getSelectedLink'],
  },
  MatTabLinkHarness: {
    ours: 'TabLinkHarness',
    kind: 'nav',
    same: ['getLabel', 'isDisabled', 'click'],
    added: ['getBadge', 'isSelected'],
  },
} as const satisfies Record<string, Counterpart>;
export type Harness = keyof typeof COUNTERPARTS;

/** What every harness has from the CDK. */
const COMMON =
  /^(with|hostSelector|host|locatorFactory|locatorFor\w*|documentRootLocatorFactory|forceStabilize|waitForTasksOutsideAngular|\w*[hH]arnessLoaderFor\w*|rootHarnessLoader)$/;

export function isSame(harness: Harness, member: string): boolean {
  const { same }: Counterpart = COUNTERPARTS[harness];
  return same.includes(member) || COMMON.test(member);
}

/** Which of Material's harnesses a declaration is. */
export function harnessDeclaredBy(node: ts.Node | undefined): Harness | undefined {
  const isOutlined = node?.getSourceFile().fileName === outlinePath(HARNESSES);
  return isOutlined && ts.isClassDeclaration(node) ? (node.name?.text as Harness) : undefined;
}

/** Which of Material's harnesses a type is, extends, or is the class of. */
export function harnessOf({ checker }: Code, type: ts.Type): Harness | undefined {
  const basesOf = (symbol: ts.Symbol | undefined): (ts.Symbol | undefined)[] => {
    const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
    return declared?.isClassOrInterface()
      ? checker.getBaseTypes(declared).map((base) => base.getSymbol())
      : [];
  };
  const apparent = checker.getApparentType(type);
  const parts = apparent.isIntersection() ? apparent.types : [apparent];
  return [
    ...reachedFrom(
      parts.map((part) => part.getSymbol()),
      basesOf,
    ),
  ]
    .map((symbol) => harnessDeclaredBy(symbol?.declarations?.[0]))
    .find(Boolean);
}

/** The types that an expression may have, without `null` and `undefined`. */
export function alternativesOf(type: ts.Type): ts.Type[] {
  const present = type.getNonNullableType();
  return present.isUnion() ? present.types : [present];
}

/** A type, and those that it holds, takes or gives: a promise's, an array's or a function's. */
export function typesWithin({ checker }: Code, first: ts.Type): ts.Type[] {
  const found = new Set([first]);
  for (const type of found) {
    // A generic type may give a new one at each step.
    if (found.size > 200) break;
    const flags = type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
    const isRecord = type
      .getSymbol()
      ?.declarations?.some((one) => ts.isObjectLiteralExpression(one) || ts.isTypeLiteralNode(one));
    const inner = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(flags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : []),
      ...(isRecord ? type.getProperties().map((one) => checker.getTypeOfSymbol(one)) : []),
      ...type
        .getCallSignatures()
        .flatMap((one) => [
          one.getReturnType(),
          ...one.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
        ]),
    ];
    for (const one of inner) found.add(one);
  }
  return [...found];
}

/** Whether a harness of a kind is anywhere in the type of a node. */
export function holdsHarness(code: Code, node: ts.Node, kind: Kind): boolean {
  return typesWithin(code, code.checker.getTypeAtLocation(node)).some((type) => {
    const harness = harnessOf(code, type);
    return harness && COUNTERPARTS[harness].kind === kind;
  });
}
