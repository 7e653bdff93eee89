import postcss from 'postcss';
import type parser from 'postcss-selector-parser';
import ts from 'typescript';
import { Changes } from '../source/changes';
import { liveNameIn, mayNameTabs } from '../source/material';
import { findAll, spanOf } from '../source/syntax';
import { type Kind, SHARED, TOKENS } from '../styles/layers';
import { optionsFor } from '../styles/rules';
import { mapSelector } from '../styles/selector';
import { inputOf } from '../template/markup';
import { layerOf, parseSelectors, partsOf, textOfPart } from './css';
import { downstreamOf, nameOf, receiverOf } from './flow';
import { SEARCH } from './queries';
import type { Spec } from './spec';
import { dependsOnStructure } from './structure';

/** The functions that hold a selector against an element, or against those around it. */
const MATCH = /^(closest|matches(Selector)?|filter|not|is)$/;
const OUTPUT = /^selected(Tab|Index)Change$/;

const BY_ROLE =
  "Find the element by its role or text, or with the harnesses of 'ngx-tabkit/testing'.";
const NO_COUNTERPART = `The migrated tabs do not have this class, element or id of Material's, so this test will not find it. ${BY_ROLE}`;
const STRUCTURE = `This test relies on how Material nests the elements of its tabs, and the migrated tabs nest theirs differently. ${BY_ROLE}`;
const NO_OUTPUT =
  "The migrated group does not have this output of Material's, so triggering it calls no handler. Click a tab instead.";
const NAME_MOVED =
  "A group's aria-label and aria-labelledby are now on its list of tabs, so this selector no longer finds the group. Find it by a class or an id.";
const NAV_ELEMENT =
  'A migrated link bar is a <tk-tab-nav> element, so a selector for <nav> no longer finds it. If this one means that bar, write tk-tab-nav.';

/** Rewrites the selectors in a test's strings, and names those that would no longer mean the same. */
export function carrySelectors(spec: Spec): void {
  const isText = (node: ts.Node): node is ts.LiteralLikeNode =>
    ts.isStringLiteralLike(node) ||
    ts.isTemplateLiteralToken(node) ||
    ts.isRegularExpressionLiteral(node);
  for (const node of findAll(spec.source, isText)) {
    const callee = calleeOf(node);
    if (callee === 'triggerEventHandler' && OUTPUT.test(node.text)) {
      spec.note(node, NO_OUTPUT, spec.moved('group'));
    }
    const isTitle = /^[fx]?(it|test|describe|context)$|^(only|skip|step)$/.test(callee);
    if (isTitle || isInMetadata(node) || /<[/a-z]/.test(node.text)) continue;
    if (namesTabs(node)) carryText(spec, node);
    else if (SEARCH.test(callee)) noteOwnNames(spec, node);
  }
}

function namesTabs(node: ts.LiteralLikeNode): boolean {
  if (!mayNameTabs(node.text)) return false;
  const text = ts.isRegularExpressionLiteral(node) ? node.text.slice(1) : node.text;
  return (
    !!liveNameIn(text) ||
    partsOf(text).some(
      (part) =>
        TOKENS[textOfPart(part)] ||
        (part.type === 'attribute' && isOfMaterial(part)) ||
        // Angular's `By.css` finds a tab's own element, although that is not in the DOM.
        (part.value === 'mat-tab' && part.type === 'tag' && calleeOf(node) === 'css'),
    )
  );
}

/** A selector for a part of one of Material's ids or classes. */
function isOfMaterial({ attribute, value = '' }: parser.Attribute): boolean {
  return /^(id|class|aria-(controls|labelledby))$/.test(attribute) && mayNameTabs(value);
}

function carryText(spec: Spec, node: ts.LiteralLikeNode): void {
  const kind = kindNamedBy(node.text);
  const moved = spec.moved(kind);
  if (moved.length === 0) return;
  const changes = new Changes();
  if (!ts.isStringLiteralLike(node) || !isSelector(spec, node)) {
    if (carryClassTest(spec, node, changes)) spec.apply(changes, node);
    else if (!SHARED.includes(`.${node.text}`)) spec.note(node, NO_COUNTERPART, moved);
  } else if (findsGroupByName(node.text)) {
    spec.note(node, NAME_MOVED, moved);
  } else if (dependsOnStructure(spec.workspace.code, node)) {
    spec.note(node, STRUCTURE, moved);
  } else if (carrySelector(spec, node, kind, changes)) {
    spec.apply(changes, node);
  } else {
    spec.note(node, NO_COUNTERPART, moved);
  }
}

/** The one kind of use that a selector can match in, if there is one. */
function kindNamedBy(text: string): Kind | undefined {
  const kinds = new Set(
    parseSelectors(text).map(
      (compounds) => compounds.map(layerOf).findLast((one) => one?.kind)?.kind,
    ),
  );
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

function findsGroupByName(text: string): boolean {
  return parseSelectors(text)
    .flat()
    .some(
      (compound) =>
        layerOf(compound)?.box === 'group' &&
        compound.some(
          (part) => part.type === 'attribute' && part.attribute.startsWith('aria-label'),
        ),
    );
}

/** Names a selector that finds a use by what the app's own template said, and says no more. */
function noteOwnNames(spec: Spec, node: ts.LiteralLikeNode): void {
  for (const part of /nav|aria-label/.test(node.text) ? partsOf(node.text) : []) {
    if (part.type === 'tag' && part.value === 'nav' && !spec.isOfWholeApp) {
      const bars = spec.moved('nav').filter(({ element }) => element.name === 'nav');
      spec.note(node, NAV_ELEMENT, bars);
    } else if (part.type === 'attribute' && part.attribute.startsWith('aria-label') && part.value) {
      const isOfList = partsOf(node.text).some(({ value }) => value === 'tablist');
      const named = spec
        .moved('group')
        .filter(({ element }) => inputOf(element, part.attribute)?.value === part.value);
      if (!isOfList) spec.note(node, NAME_MOVED, named);
    }
  }
}

function isSelector({ workspace }: Spec, node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  // A piece of a selector may end in the middle of a name.
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return false;
  }
  const isOption =
    (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) &&
    /^(selector|ancestor|hostSelector)$/.test(parent.name.getText());
  // A constant that starts with a class can hardly be anything else.
  const isConstant = !ts.isCallExpression(parent) && /^\.[a-z]/.test(node.text);
  const calls = downstreamOf(workspace.code, node, ts.isCallExpression).filter(ts.isCallExpression);
  const takesSelector = (call: ts.CallExpression): boolean =>
    SEARCH.test(nameOf(call)) ||
    MATCH.test(nameOf(call)) ||
    (nameOf(call) === 'contains' && call.arguments.length > 1);
  return isOption || isConstant || (calls.length > 0 && calls.every(takesSelector));
}

function calleeOf({ parent }: ts.Node): string {
  return ts.isCallExpression(parent) ? nameOf(parent) : '';
}

function isInMetadata(node: ts.Node): boolean {
  return !!ts.findAncestor(
    node,
    (one) => ts.isDecorator(one) || ts.isImportDeclaration(one) || ts.isExportDeclaration(one),
  );
}

function carrySelector(
  spec: Spec,
  node: ts.StringLiteralLike,
  kind: Kind | undefined,
  changes: Changes,
): boolean {
  const options = { ...optionsFor(spec.moved(kind)), servesBoth: spec.meetsStayed(kind) };
  const scene = { isDeep: true, isScoped: false, around: [], isMaterial: false };
  const selectors: string[] = [];
  for (const original of postcss.list.comma(node.text)) {
    try {
      const { text, verdict, doubt } = mapSelector(original, scene, false, options);
      // No test can find what we draw as a pseudo-element.
      if (verdict !== 'carried' || doubt || text.includes('::before')) return false;
      const rest = partsOf(text).filter((part) => !SHARED.includes(textOfPart(part)));
      const isLeft = (part: parser.Node): boolean =>
        part.type === 'attribute'
          ? isOfMaterial(part)
          : part.type !== 'pseudo' && (!!liveNameIn(textOfPart(part)) || part.value === 'mat-tab');
      if (rest.some(isLeft)) return false;
      if (options.servesBoth) selectors.push(original);
      // A `nav` by itself may be the bar, or an element around it.
      const hasBareNav = parseSelectors(original)
        .flat()
        .some((compound) => !layerOf(compound) && compound.map(textOfPart).includes('nav'));
      if (hasBareNav) {
        selectors.push(mapSelector(original, scene, false, { ...options, hasNav: false }).text);
      }
      selectors.push(text);
    } catch {
      return false;
    }
  }
  const [quote] = node.getText();
  const text = [...new Set(selectors)]
    .join(', ')
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, quote === "'" ? '"' : "'");
  if (text !== node.text) changes.replace(spec.file, spanOf(node), quote + text + quote);
  return true;
}

/** `classList.contains('mdc-tab--active')` asks for a state, which is an attribute here. */
function carryClassTest(spec: Spec, node: ts.LiteralLikeNode, changes: Changes): boolean {
  const attribute = /^\[([\w-]+)\]$/.exec(TOKENS[`.${node.text}`]?.state ?? '')?.[1];
  const { parent } = node;
  const list = ts.isCallExpression(parent) && nameOf(parent) === 'contains' && receiverOf(parent);
  const isClassList = list && ts.isPropertyAccessExpression(list) && list.name.text === 'classList';
  if (!attribute || !isClassList || spec.meetsStayed()) return false;
  const [quote] = node.getText();
  changes.replace(
    spec.file,
    { start: list.name.getStart(), end: node.end },
    `hasAttribute(${quote}${attribute}${quote}`,
  );
  return true;
}
