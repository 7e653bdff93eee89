import postcss from 'postcss';
import ts from 'typescript';
import { Changes } from '../source/changes';
import { hasMarkup, liveNameIn } from '../source/material';
import { findAll, spanOf } from '../source/syntax';
import { TOKENS } from '../styles/layers';
import { optionsFor } from '../styles/rules';
import { mapSelector } from '../styles/selector';
import type { Spec } from './spec';

/** The functions of the DOM, Angular and the test tools that take a selector. */
const FINDER =
  /^(querySelector(All)?|closest|matches|css|locator|locatorFor\w*|get(All)?Child(Loaders?)|get|find|query(All|Last)?|\$\$?|waitForSelector|click|element)$/;
const OUTPUT = /^selected(Tab|Index)Change$/;

/** Rewrites the selectors in a test's strings. */
export function carrySelectors(spec: Spec): void {
  const isText = (node: ts.Node): node is ts.LiteralLikeNode =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  for (const node of findAll(spec.source, isText)) {
    const callee = calleeOf(node);
    if (callee === 'triggerEventHandler' && OUTPUT.test(node.text)) {
      spec.note(node, `Tabs have no (${node.text}). Click a tab.`, 'group');
    }
    const namesTabs = liveNameIn(node.text) && !hasMarkup(node.text) && !node.text.includes('</');
    const isTitle = /^[fx]?(it|test|describe)$/.test(callee);
    if (!namesTabs || isTitle || isInMetadata(node)) continue;

    const changes = new Changes();
    const isCarried =
      callee === 'contains'
        ? carryClassTest(spec, node, changes)
        : carrySelector(spec, node, changes);
    if (isCarried) {
      spec.apply(changes, node);
    } else {
      spec.note(
        node,
        `"${node.text.trim().slice(0, 60)}" names Material's tabs, and has no counterpart here.`,
      );
    }
  }
}

function calleeOf({ parent }: ts.Node): string {
  if (!ts.isCallExpression(parent)) return '';
  const { expression } = parent;
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function isInMetadata(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (one) => ts.isDecorator(one) || ts.isImportDeclaration(one));
}

function carrySelector(spec: Spec, node: ts.LiteralLikeNode, changes: Changes): boolean {
  const { parent } = node;
  const isOption =
    ts.isPropertyAssignment(parent) && /^(selector|ancestor)$/.test(parent.name.getText());
  // A constant that starts with a class can hardly be anything else.
  const isConstant = !ts.isCallExpression(parent) && /^\.[a-z]/.test(node.text);
  if (!ts.isStringLiteralLike(node) || !(FINDER.test(calleeOf(node)) || isOption || isConstant)) {
    return false;
  }

  const options = { ...optionsFor(spec.moved()), hasNav: false, servesBoth: spec.meetsStayed() };
  const scene = { isDeep: true, isScoped: false, around: [], onHost: [], isMaterial: false };
  const selectors: string[] = [];
  for (const original of postcss.list.comma(node.text)) {
    try {
      const { text, verdict } = mapSelector(original, scene, false, options);
      // No test can find what we draw as a pseudo-element.
      if (verdict !== 'carried' || text.includes('::before')) return false;
      selectors.push(...(options.servesBoth ? [original] : []), text);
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
  const callee = (node.parent as ts.CallExpression).expression;
  const list = ts.isPropertyAccessExpression(callee) && callee.expression;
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
