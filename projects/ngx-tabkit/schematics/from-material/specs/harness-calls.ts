import ts from 'typescript';
import type { Changes } from '../source/changes';
import type { Code } from '../source/code';
import { findAll, propertyOf, spanOf, textOf } from '../source/syntax';
import type { Kind } from '../styles/layers';
import { partsOf } from './css';
import { nameOf, upstreamOf } from './flow';
import { alternativesOf, COUNTERPARTS, type Harness, harnessOf, isSame } from './harness-types';
import { hasClosedContent } from './page';
import type { Spec } from './spec';

/** A member of one of Material's harnesses, where a test uses it. */
export interface MemberUse {
  readonly harness: Harness;
  readonly access: ts.PropertyAccessExpression;
  readonly call: ts.CallExpression | undefined;
  /** Whether it is always this harness, and never something else with such a member. */
  readonly isCertain: boolean;
}

export interface HarnessCall extends MemberUse {
  readonly call: ts.CallExpression;
}

/** Material's tab loads from its content, as our panel does. */
export const OF_CONTENT =
  /^(get(All)?(Harness(es|OrNull|AtIndex)?|ChildLoaders?)|hasHarness|countHarnesses)$/;

export function membersUsedIn({ workspace: { code }, source }: Spec, kind: Kind): MemberUse[] {
  return findAll(source, ts.isPropertyAccessExpression).flatMap((access) => {
    const harnesses = alternativesOf(code.checker.getTypeAtLocation(access.expression)).map(
      (type) => {
        const member = code.checker.getApparentType(type).getProperty(access.name.text);
        const isOwn = member?.declarations?.some((one) => code.isTheApps(one));
        return isOwn ? undefined : harnessOf(code, type);
      },
    );
    const harness = harnesses.find((one) => one && COUNTERPARTS[one].kind === kind);
    if (!harness) return [];
    const { parent } = access;
    const call = ts.isCallExpression(parent) && parent.expression === access ? parent : undefined;
    return { harness, access, call, isCertain: harnesses.every((one) => one === harness) };
  });
}

/** Rewrites the use of a member for our harness. Returns `false` if it has no counterpart. */
export function carryCall(spec: Spec, use: MemberUse, changes: Changes): boolean {
  const { file } = spec;
  const { code } = spec.workspace;
  const { harness, access, call, isCertain } = use;
  const method = access.name.text;
  if (method === 'with') {
    // Ours makes a query for its own class, and not for the subclass that it is called on.
    const type = code.checker.getTypeAtLocation(access.expression).getSymbol();
    if (type?.name !== harness) return false;
    if (call && harness === 'MatTabGroupHarness') carryLabelFilter(spec, call, changes);
  }
  if (isSame(harness, method)) return true;
  if (!call || !isCertain) return false;

  const rest = { start: access.name.getStart(), end: call.end };
  if (method === 'selectTab' || method === 'clickLink') {
    return requireFilters(spec, call, changes);
  } else if (method === 'isActive') {
    changes.replace(file, spanOf(access.name), 'isSelected');
  } else if (method === 'getSelectedTab' || method === 'getActiveLink') {
    if (method === 'getActiveLink') changes.replace(file, spanOf(access.name), 'getSelectedLink');
    assertPresent(spec, call, changes);
  } else if (method === 'getTextContent') {
    // Material has no content in a closed tab.
    const mayBeClosed =
      spec.moved('group').some(hasClosedContent) && !isOfSelectedTab(code, access);
    const read = mayBeClosed
      ? "async (panel) => ((await panel.isSelected()) ? panel.getText() : '')"
      : '(panel) => panel.getText()';
    changes.replace(file, rest, `getPanel().then(${read})`);
  } else if (OF_CONTENT.test(method)) {
    const inside = call.arguments.flatMap((one) => findAll(one, ts.isExpression));
    const name = inside.some((one) => nameOf(one) === 'panel') ? 'tabPanel' : 'panel';
    const head = `${inside.some(ts.isAwaitExpression) ? 'async ' : ''}(${name})`;
    changes.insert(file, rest.start, `getPanel().then(${head} => ${name}.`);
    changes.insert(file, rest.end, ')');
  } else if (method === 'getAriaLabel' || method === 'getAriaLabelledby') {
    const name = method.replace('getAria', 'aria-').toLowerCase();
    changes.replace(file, rest, `host().then((host) => host.getAttribute('${name}'))`);
  } else {
    return false;
  }
  return true;
}

/** Whether a tab is known to come from `getSelectedTab`. */
function isOfSelectedTab(code: Code, tab: ts.Node): boolean {
  const calls = upstreamOf(code, tab, ts.isCallExpression).filter(ts.isCallExpression);
  return calls.length > 0 && calls.every((call) => nameOf(call) === 'getSelectedTab');
}

/** A group's name is on its list now, where the filter `label` reads it. */
function carryLabelFilter({ file }: Spec, call: ts.CallExpression, changes: Changes): void {
  const filters = call.arguments.at(0);
  const value = filters && ts.isObjectLiteralExpression(filters) && propertyOf(filters, 'selector');
  const [part, ...more] = partsOf((value && textOf(value)) || '');
  if (!value || more.length > 0 || part?.type !== 'attribute') return;
  const isExact = part.attribute === 'aria-label' && part.operator === '=' && !part.insensitive;
  if (!isExact || !part.value) return;
  const [quote] = value.getText();
  const label = part.value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  changes.replace(file, spanOf(value.parent), `label: ${quote}${label}${quote}`);
}

/** Ours cannot be called without filters. */
function requireFilters(spec: Spec, call: ts.CallExpression, changes: Changes): boolean {
  const { file, workspace } = spec;
  const filters = call.arguments.at(0);
  if (!filters) {
    changes.insert(file, call.end - 1, '{}');
    return true;
  }
  if (ts.isSpreadElement(filters)) return false;
  const isPlain = ts.isIdentifier(filters) || ts.isPropertyAccessExpression(filters);
  const declaration = isPlain ? workspace.code.declarationOf(filters) : undefined;
  const type = workspace.code.checker.getTypeAtLocation(filters);
  // The type of an optional parameter hides its `undefined` if it comes from a package.
  const isOptional =
    type !== type.getNonNullableType() ||
    (declaration && ts.isParameter(declaration) && declaration.questionToken);
  if (isOptional && isPlain) changes.insert(file, filters.end, ' ?? {}');
  return !isOptional || isPlain;
}

/** Ours gives `null` where Material's throws. */
function assertPresent({ file }: Spec, call: ts.CallExpression, changes: Changes): void {
  const { parent } = call;
  if (!ts.isAwaitExpression(parent)) return changes.insert(file, call.end, '.then((one) => one!)');
  if (ts.isExpressionStatement(parent.parent)) return;
  if (ts.isParenthesizedExpression(parent.parent)) {
    return changes.insert(file, parent.parent.end, '!');
  }
  changes.insert(file, parent.getStart(), '(');
  changes.insert(file, parent.end, ')!');
}
