// Material keeps the content of a closed tab out of the DOM. We keep it there, hidden.
import ts from 'typescript';
import type { Plan } from '../plan';
import { type Code, NAMES_TABS } from '../source/code';
import { findAll, textOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { MAY_NAME_TABS } from '../styles/layers';
import { inputOf } from '../template/markup';
import { declarationOf, downstreamOf, nameOf, receiverOf, upstreamOf } from './flow';
import { hasClosedContent, isDynamic, mayStartClosed, pageOf, type Shown, textIn } from './page';
import { isInOpenPanel, matchesText, type Query, queryOf } from './queries';
import { rolesAskedIn } from './roles';
import type { Spec } from './spec';

const SEES_CLOSED =
  'The content of closed tabs is now in the DOM, hidden, so this test may find more than it did. ' +
  'Search only the open panel ([role="tabpanel"][data-selected]), or put the content in <ng-template tkTabContent> and set [keepAlive]="false" on the group.';
const INITIAL_FOCUS =
  'This cdkFocusInitial is now in the DOM while its tab is closed, so a dialog will try to focus a hidden element and fail. ' +
  "Put the tab's content in <ng-template tkTabContent>, or remove the attribute.";

/** Names the queries of a test that may now find what is in a closed tab. */
export function noteClosedContent(spec: Spec): void {
  const { workspace, source } = spec;
  const groups = spec.moved('group').filter(hasClosedContent);
  if (groups.length === 0) return;
  const switches =
    MAY_NAME_TABS.test(source.text) ||
    NAMES_TABS.test(source.text) ||
    rolesAskedIn(source).length > 0;

  for (const call of findAll(source, ts.isCallExpression)) {
    const query = queryOf(workspace, call) ?? textQueryOf(workspace.code, call);
    if (!query) continue;
    const seeing = groups.filter((plan) => sees(spec, call, query, plan, switches));
    if (seeing.length > 0 && !isInOpenPanel(workspace.code, call)) {
      spec.note(call.arguments[0], SEES_CLOSED, seeing);
    }
  }
}

export function noteInitialFocus(workspace: Workspace, plan: Plan): void {
  if (!plan.isGroup || !hasClosedContent(plan)) return;
  for (const { node, template, tab } of pageOf(workspace, plan)) {
    const marker = inputOf(node, 'cdkFocusInitial', 'cdk-focus-initial');
    if (marker && tab && mayStartClosed(plan, tab)) {
      plan.notes.push({ place: template.file.placeOf(marker.start), text: INITIAL_FOCUS });
    }
  }
}

function sees(
  { workspace, isOfWholeApp }: Spec,
  call: ts.CallExpression,
  { takes, finds }: Query,
  plan: Plan,
  switches: boolean,
): boolean {
  const isClosed = ({ tab }: Shown): boolean => !!tab && (switches || mayStartClosed(plan, tab));
  const found = pageOf(workspace, plan).filter(finds);
  if (!found.some(isClosed)) return false;
  if (isCounted(workspace.code, call)) return true;
  // Of all the app's pages, a test that never touches a tab is most likely on another.
  if (isOfWholeApp && !switches) return false;
  if (takes === 'all') return true;

  const hasRival = (one: Shown, index: number): boolean =>
    (!!one.tab && isDynamic(plan, one.tab)) ||
    found.slice(takes === 'first' ? index : 0).some(({ tab }) => tab !== one.tab);
  return found.some((one, index) => isClosed(one) && hasRival(one, index));
}

/** Whether a test asserts how many there are of something, or that there is none. */
function isCounted(code: Code, query: ts.CallExpression): boolean {
  return downstreamOf(code, query).some((node) => {
    const name = nameOf(node);
    if (/^(length|count|toHave(Count|Length|Size))$/.test(name)) return true;
    if (!ts.isCallExpression(node)) return false;
    const given = node.arguments.at(0);
    if (/^(should|and)$/.test(name)) return /^(not\.exist|have\.length)/.test(textOf(given) ?? '');
    const saysNone =
      /^(toBe(Null|Falsy|False|Undefined|Rejected\w*)|toThrow\w*)$/.test(name) ||
      (/^to(Be|Equal)$/.test(name) && /^(null|false|undefined)$/.test(given?.getText() ?? ''));
    const saysSome =
      /^to(Be(Truthy|Defined|InTheDocument|Attached)|Exist|Contain|Match|ContainText|HaveTextContent)$/.test(
        name,
      );
    return (isNegated(node) ? saysSome : saysNone) && !isReadOn(code, node, query);
  });
}

/** Whether a matcher is about a member of what was found, as in `expect(input.disabled)`. */
function isReadOn(code: Code, matcher: ts.CallExpression, query: ts.CallExpression): boolean {
  if (matcher === query) return false;
  const isMember = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) &&
    !/^(not|rejects|resolves|to[A-Z]\w*|native(Element|Node))$/.test(node.name.text) &&
    !declarationOf(code, node);
  return !downstreamOf(code, query, isMember).includes(matcher);
}

function isNegated(matcher: ts.CallExpression): boolean {
  const receiver = receiverOf(matcher);
  return !!receiver && nameOf(receiver) === 'not';
}

/** `expect(page.textContent).not.toContain('…')` looks for a text in all of the page. */
function textQueryOf(code: Code, call: ts.CallExpression): Query | undefined {
  const name = nameOf(call);
  const pattern = call.arguments.at(0);
  if (!pattern || !/^to(Contain(Text)?|Match|HaveTextContent)$/.test(name) || !isNegated(call)) {
    return undefined;
  }
  const readsText =
    name.includes('Text') ||
    upstreamOf(code, call.expression).some((node) =>
      /^(textContent|inner(HTML|Text)|text)$/.test(nameOf(node)),
    );
  return readsText
    ? { takes: 'all', finds: (shown) => matchesText(pattern, textIn(shown)) }
    : undefined;
}
