// Material keeps the content of a closed tab out of the DOM. We keep it there, hidden.
import ts from 'typescript';
import type { Plan } from '../plan';
import type { Code } from '../source/code';
import { mayNameTabs } from '../source/material';
import { findAll, textOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';
import { inputOf } from '../template/markup';
import { declarationOf, downstreamOf, nameOf, receiverOf, upstreamOf } from './flow';
import {
  fixedLabelOf,
  hasClosedContent,
  isDynamic,
  itemsOf,
  mayStartClosed,
  pageOf,
  type Shown,
  textIn,
} from './page';
import { isInOpenPanel, matchesText, type Query, queryOf } from './queries';
import { drivesTabs } from './signs';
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
  const switches = drivesTabs(source);

  for (const call of findAll(source, ts.isCallExpression)) {
    const query = queryOf(workspace, call) ?? textQueryOf(spec, call);
    if (!query) continue;
    const seeing = groups.filter((plan) => sees(spec, call, query, plan, switches));
    if (seeing.length > 0 && !isInOpenPanel(workspace.code, call)) {
      spec.note(call.arguments.at(0) ?? call, SEES_CLOSED, seeing);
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
  { workspace, source, isOfWholeApp }: Spec,
  call: ts.CallExpression,
  { takes, finds }: Query,
  plan: Plan,
  switches: boolean,
): boolean {
  const isClosed = ({ tab }: Shown): boolean => !!tab && (switches || mayStartClosed(plan, tab));
  const found = pageOf(workspace, plan).filter(finds);
  if (!found.some(isClosed)) return false;
  if (isCounted(workspace.code, call)) return true;
  // Any page may have an `input`, so a test of the whole app must show that it is on this one.
  if (isOfWholeApp && !(opensTabOf(source, plan) && isOfWholePage(workspace, call))) return false;
  if (takes === 'all') return true;

  const hasRival = (one: Shown, index: number): boolean =>
    (!!one.tab && isDynamic(plan, one.tab)) ||
    found.slice(takes === 'first' ? index : 0).some(({ tab }) => tab !== one.tab);
  return found.some((one, index) => isClosed(one) && hasRival(one, index));
}

function opensTabOf(source: ts.SourceFile, plan: Plan): boolean {
  const labels = itemsOf(plan).map((tab) => fixedLabelOf(plan, tab));
  return (
    mayNameTabs(source.text) ||
    findAll(source, ts.isStringLiteralLike).some(({ text }) => labels.includes(text))
  );
}

/** Whether no other query or filter narrows what a call sees. */
function isOfWholePage(workspace: Workspace, call: ts.CallExpression): boolean {
  const { code } = workspace;
  const chain = [...upstreamOf(code, call.expression), ...downstreamOf(code, call).slice(1)];
  return !chain
    .filter(ts.isCallExpression)
    .some((one) => nameOf(one) === 'filter' || queryOf(workspace, one));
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

/** A matcher that says what text the page does not have, or all that it has. */
function textQueryOf(
  { workspace, isOfWholeApp }: Spec,
  call: ts.CallExpression,
): Query | undefined {
  const name = nameOf(call);
  const pattern = call.arguments.at(0);
  const reads = (member: RegExp): boolean =>
    upstreamOf(workspace.code, call.expression).some((node) => member.test(nameOf(node)));
  const readsText = (): boolean => name.includes('Text') || reads(/^(textContent|innerHTML|text)$/);

  if (pattern && /^to(Contain(Text)?|Match|HaveTextContent)$/.test(name) && isNegated(call)) {
    const finds = (shown: Shown): boolean => matchesText(pattern, textIn(shown));
    return readsText() ? { takes: 'all', finds } : undefined;
  }
  const isExact = /^to(Be|Equal)$/.test(name) ? readsText() : /^toMatch\w*Snapshot$/.test(name);
  const isOfPage =
    isExact &&
    !isOfWholeApp &&
    !isNegated(call) &&
    reads(/^(fixture|nativeElement|container)$/) &&
    !reads(/^component(Instance)?$|ByRole$|Harness/) &&
    isOfWholePage(workspace, call);
  return isOfPage ? { takes: 'all', finds: (shown) => textIn(shown) !== '' } : undefined;
}
