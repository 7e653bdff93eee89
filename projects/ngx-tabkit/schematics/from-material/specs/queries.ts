// What a test looks for in the page, in the terms of the DOM, Angular, the CDK, Testing Library,
// Cypress and Playwright.
import ts from 'typescript';
import type { Code } from '../source/code';
import { propertyOf, textOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { TOKENS } from '../styles/layers';
import { ancestorsOf, inputOf, type Markup } from '../template/markup';
import { type Compound, isTabRole, layerOf, mayMatch, parseSelectors, textOfPart } from './css';
import { nameOf, receiverOf, upstreamOf } from './flow';
import { harnessDeclaredBy } from './harness-types';
import { type Shown, textIn } from './page';
import { hostSelectorOf } from './subjects';

/** The functions that look below an element, by a selector. */
export const SEARCH =
  /^(querySelector(All)?|css|locator|locatorFor\w*|harnessLoaderFor\w*|get(All)?ChildLoaders?|get|find|query(All|Last)?|\$\$?(eval)?|waitForSelector|click|element)$/;
const BY_CLASS =
  /^(get(All)?Harness(es|OrNull|AtIndex)?|hasHarness|countHarnesses|locatorFor\w*|directive|query(All)?)$/;
const BY_TEXT =
  /^((get|query|find)(All)?By(Text|Label(Text)?|Placeholder(Text)?|TestId)|contains)$/;

export interface Query {
  /** It takes `all` that match, the `first`, or the `only` one and fails on a second. */
  readonly takes: 'all' | 'first' | 'only';
  readonly finds: (shown: Shown) => boolean;
}

/** What a call looks for, if it is a query that also finds hidden elements. */
export function queryOf(workspace: Workspace, call: ts.CallExpression): Query | undefined {
  const { code } = workspace;
  const name = nameOf(call);
  const given = call.arguments.at(0);
  if (!given || !(SEARCH.test(name) || BY_CLASS.test(name) || BY_TEXT.test(name))) return undefined;
  const isTyped = !!code.sourceOf(code.fileOf(call));
  // Forms and maps have a `get` too.
  if (name === 'get' && nameOf(receiverOf(call) ?? call) !== 'cy') return undefined;
  const texts = upstreamOf(code, given, ts.isCallExpression).filter(ts.isStringLiteralLike);
  const text = texts.length > 0 ? texts.map((one) => one.text).join(', ') : undefined;
  const finds = BY_TEXT.test(name)
    ? byText(name, given)
    : text !== undefined
      ? bySelector(text)
      : isTyped && BY_CLASS.test(name)
        ? byClass(workspace, given)
        : undefined;
  // `By.css` and `By.directive` leave it to the call around them how many are taken.
  const taker = /^(css|directive)$/.test(name) ? nameOf(call.parent) : name;
  const takes = /All|count|hasHarness|AtIndex|Last|\$\$|^all$/.test(taker)
    ? 'all'
    : /By|^(locator|get|find)$/.test(taker)
      ? 'only'
      : 'first';
  return finds && { takes, finds };
}

/** Whether a query is made in the open panel alone. */
export function isInOpenPanel(code: Code, call: ts.CallExpression): boolean {
  const outer = /^(css|directive)$/.test(nameOf(call)) ? call.parent : call;
  const receiver = ts.isCallExpression(outer) && receiverOf(outer);
  return (receiver ? upstreamOf(code, receiver) : []).some((node) => {
    const text = textOf(node) ?? '';
    return (
      nameOf(node) === 'getSelectedTab' ||
      (text === 'tabpanel' && /ByRole$/.test(nameOf(node.parent))) ||
      parseSelectors(text).flat().some(isOpenPanel)
    );
  });
}

/** Whether a text or a regular expression in a test matches a text in the page. */
export function matchesText(pattern: ts.Node, text: string): boolean {
  if (!ts.isRegularExpressionLiteral(pattern)) {
    const expected = textOf(pattern);
    return !!expected && text.includes(expected);
  }
  const end = pattern.text.lastIndexOf('/');
  try {
    return new RegExp(pattern.text.slice(1, end), pattern.text.slice(end + 1)).test(text.trim());
  } catch {
    return false;
  }
}

function isOpenPanel(compound: Compound): boolean {
  return compound.some((part) => {
    const token = TOKENS[textOfPart(part)];
    return (token?.layer === 'body' && token.state) || part.value === ':visible';
  });
}

function bySelector(text: string): Query['finds'] {
  const selectors = parseSelectors(text).filter((compounds) => !compounds.some(isOpenPanel));
  return ({ node, template }) =>
    selectors.some((compounds) => {
      const last = compounds[compounds.length - 1];
      if (!mayMatch(last, node) && !mayRender(last, node)) return false;
      // What stands before it is around the element, or else in another template.
      const fits = (compound: Compound): boolean =>
        !!layerOf(compound) ||
        ancestorsOf(node).some((one) => mayMatch(compound, one)) ||
        !template.nodes.some((one) => mayMatch(compound, one)) ||
        (node.parent?.children ?? []).some((one) => /[+~]/.test(text) && mayMatch(compound, one));
      return compounds.slice(0, -1).every(fits);
    });
}

/** Whether Material makes an element that a selector finds for one of the tabs in a template. */
function mayRender(compound: Compound, node: Markup): boolean {
  const layer = layerOf(compound);
  if (!layer && !compound.some(isTabRole)) return false;
  return (
    (layer?.kind !== 'nav' && node.name === 'mat-tab') ||
    (layer?.kind !== 'group' && !!inputOf(node, 'mat-tab-link', 'matTabLink'))
  );
}

function byText(method: string, pattern: ts.Node): Query['finds'] {
  const keys = method.endsWith('TestId')
    ? ['data-testid']
    : method.includes('Placeholder')
      ? ['placeholder']
      : method.includes('Label')
        ? ['aria-label']
        : [];
  return (shown) => {
    const isLabel = /^(mat-)?label$/.test(shown.node.parent?.name ?? '');
    const readsText = keys.length === 0 || (method.includes('Label') && isLabel);
    const text = inputOf(shown.node, ...keys)?.value ?? (readsText ? textIn(shown) : '');
    return text !== '' && matchesText(pattern, text);
  };
}

function byClass(workspace: Workspace, query: ts.Expression): Query['finds'] | undefined {
  const { code } = workspace;
  if (ts.isCallExpression(query)) {
    const type = nameOf(query) === 'with' && receiverOf(query);
    const finds = type && byClass(workspace, type);
    const filters = query.arguments.at(0);
    const selector =
      filters && ts.isObjectLiteralExpression(filters) && textOf(propertyOf(filters, 'selector'));
    // A tab's harness has another element for its host than the one in the template.
    const isOfTabs = type && harnessDeclaredBy(code.declarationOf(type));
    const narrows = selector && !isOfTabs ? bySelector(selector) : () => true;
    return finds ? (shown) => finds(shown) && narrows(shown) : undefined;
  }
  const declaration = code.declarationOf(query);
  if (declaration && code.isTheApps(declaration)) {
    if (!ts.isClassDeclaration(declaration)) return undefined;
    const selectors = workspace.heirsOf(declaration).map(({ selector }) => selector);
    return bySelector(hostSelectorOf(code, declaration) ?? selectors.join(', '));
  }
  const name = harnessDeclaredBy(declaration) ?? code.exportedName(query);
  return ({ node }) => isNamedAfter(name.replace(/Harness$/, ''), node);
}

/** A package's class is not known here, but is as a rule named after its element or its attribute. */
function isNamedAfter(type: string, node: Markup): boolean {
  const plain = (name: string): string =>
    name
      .replace(/^mat-(\w+-button|(mini-)?fab)$|^mat(IconButton|(Mini)?Fab)$/, 'mat-button')
      .replaceAll('-', '')
      .toLowerCase();
  return [node.name, ...node.attributes.map(({ key }) => key)].some(
    (name) => plain(name) === type.toLowerCase(),
  );
}
