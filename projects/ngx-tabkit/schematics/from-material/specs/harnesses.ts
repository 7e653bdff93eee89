import ts from 'typescript';
import { Changes, type Export } from '../source/changes';
import { HARNESSES } from '../source/outlines';
import { findAll, isInImport, spanOf, textOf } from '../source/syntax';
import type { Kind } from '../styles/layers';
import type { Spec } from './spec';

const CLASSES: Record<string, [Export, Kind]> = {
  MatTabGroupHarness: ['TabGroupHarness', 'group'],
  MatTabHarness: ['TabHarness', 'group'],
  MatTabNavBarHarness: ['TabNavHarness', 'nav'],
  MatTabLinkHarness: ['TabLinkHarness', 'nav'],
};

/** Names that nothing else in a test is likely to have, for a harness whose type is unknown here. */
const TELLTALE: Record<string, string> = {
  getSelectedTab: 'MatTabGroupHarness',
  selectTab: 'MatTabGroupHarness',
  getActiveLink: 'MatTabNavBarHarness',
  clickLink: 'MatTabNavBarHarness',
  getTextContent: 'MatTabHarness',
};
const SAME =
  /^(with|host|getTabs|getLinks|getLabel|isSelected|isDisabled|select|click|selectTab|clickLink)$/;
/** Material's tab loads from its content, as our panel does. */
const OF_CONTENT =
  /^(get(All)?(Harness(es|OrNull|AtIndex)?|ChildLoaders?)|hasHarness|countHarnesses)$/;

/** Exchanges the harnesses of one kind all together, or not at all, so that the file still compiles. */
export function carryHarnesses(spec: Spec): void {
  const imported = spec.source.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => textOf(moduleSpecifier) === HARNESSES)
    .flatMap((one) =>
      findAll(one, (node) => ts.isImportSpecifier(node) || ts.isNamespaceImport(node)),
    );

  for (const kind of ['group', 'nav'] as const) {
    const own = imported.filter(
      (one) => ts.isNamespaceImport(one) || CLASSES[exportOf(one)]?.[1] === kind,
    );
    if (own.length === 0 || spec.moved(kind).length === 0) continue;
    const changes = new Changes();
    const calls = findAll(spec.source, ts.isCallExpression);
    const lost: ts.Node[] = [
      ...own.filter(ts.isNamespaceImport),
      ...calls
        .filter((call) => !carryCall(spec, call, kind, changes))
        .map(({ expression }) => expression),
    ];

    if (spec.meetsStayed(kind)) {
      spec.note(
        own[0],
        'This harness finds only the tabs that stayed. Ours are in ngx-tabkit/testing.',
        kind,
      );
    } else if (lost.length > 0) {
      for (const node of lost) {
        const name = (ts.isPropertyAccessExpression(node) ? node.name : node).getText();
        spec.note(
          node,
          `${name} has no counterpart, so this file keeps Material's harnesses.`,
          kind,
        );
      }
    } else {
      for (const one of own.filter(ts.isImportSpecifier)) rename(spec, one, changes);
      spec.apply(changes, own[0]);
    }
  }
}

function exportOf({ propertyName, name }: ts.ImportSpecifier): string {
  return (propertyName ?? name).text;
}

function rename({ file, source }: Spec, specifier: ts.ImportSpecifier, changes: Changes): void {
  const name = changes.importInto(file, CLASSES[exportOf(specifier)][0]);
  for (const node of findAll(source, ts.isIdentifier)) {
    if (node.text === specifier.name.text && !isInImport(node)) {
      changes.replace(file, spanOf(node), name);
    }
  }
}

/** Returns `false` for a call on a harness of this kind that has no counterpart. */
function carryCall(
  { workspace, file }: Spec,
  call: ts.CallExpression,
  kind: Kind,
  changes: Changes,
): boolean {
  const { expression: callee, arguments: given } = call;
  if (!ts.isPropertyAccessExpression(callee)) return true;
  const method = callee.name.text;
  const type = workspace.code.checker.getTypeAtLocation(callee.expression).getNonNullableType();
  const harness = type.flags & ts.TypeFlags.Any ? TELLTALE[method] : type.getSymbol()?.name;
  if (!harness || !Object.hasOwn(CLASSES, harness) || CLASSES[harness][1] !== kind) return true;

  const from = { start: callee.name.getStart(), end: call.end };
  if (/^(selectTab|clickLink)$/.test(method) && given.length === 0) {
    changes.insert(file, call.end - 1, '{}');
  } else if (method === 'isActive') {
    changes.replace(file, spanOf(callee.name), 'isSelected');
  } else if (method === 'getSelectedTab' || method === 'getActiveLink') {
    if (method === 'getActiveLink') changes.replace(file, spanOf(callee.name), 'getSelectedLink');
    assertPresent(file, call, changes);
  } else if (harness === 'MatTabHarness' && method === 'getTextContent') {
    changes.replace(file, from, 'getPanel().then((panel) => panel.getText())');
  } else if (harness === 'MatTabHarness' && OF_CONTENT.test(method)) {
    changes.insert(file, from.start, 'getPanel().then((panel) => panel.');
    changes.insert(file, from.end, ')');
  } else if (/^getAriaLabel(ledby)?$/.test(method)) {
    const name = method.replace('getAria', 'aria-').toLowerCase();
    changes.replace(file, from, `host().then((host) => host.getAttribute('${name}'))`);
  } else {
    return SAME.test(method);
  }
  return true;
}

/** Ours gives `null` where Material's throws. */
function assertPresent(file: Spec['file'], call: ts.CallExpression, changes: Changes): void {
  const { parent } = call;
  if (!ts.isAwaitExpression(parent)) return changes.insert(file, call.end, '.then((one) => one!)');
  if (ts.isParenthesizedExpression(parent.parent)) {
    return changes.insert(file, parent.parent.end, '!');
  }
  changes.insert(file, parent.getStart(), '(');
  changes.insert(file, parent.end, ')!');
}
