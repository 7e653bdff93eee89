import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { membersOf } from '../source/lineage';
import { hasMarkup } from '../source/material';
import { locatorsOf, queriesIn, type Query } from '../source/queries';
import { wrapped } from '../source/syntax';
import type { Markup } from '../template/markup';
import { followGroup, retype } from './code-uses';
import { hiddenUsesOf } from './members';
import { convertGroupUse, referencesOn } from './references';

/** What only a group has, so that whatever it is asked of may be one. */
const OF_A_GROUP =
  /^(\(\))?[?!]*\.(selectedIndex|_(all)?[tT]abs|realignInkBar|updatePagination|focusTab|selected(Tab|Index)Change)\b/;

/** The queries that find an element: by one of its `#names`, or by Material's class. */
export function queriesFor({ workspace, component }: Job, element: Markup, type: string): Query[] {
  const { code } = workspace;
  const names = referencesOn(element).map(({ key }) => key);
  const isType = (node: ts.Node | undefined): boolean =>
    !!node && code.mentionsIn(node).some(({ name }) => name === type);
  return queriesIn(code, membersOf(code, component.type), 'view').filter(
    (query) =>
      isType(query.target) ||
      isType(query.read) ||
      locatorsOf(code, query).some((name) => names.includes(name)),
  );
}

/** Leaves the use on Material if the component's class asks for this element. */
export function refuseQueries(job: Job, element: Markup, type: string): void {
  for (const { member } of queriesFor(job, element, type)) {
    job.plan.refuse(
      `The query ${member.name?.getText()} asks for a ${type}, which has no counterpart. Remove the query, or migrate by hand.`,
      job.workspace.code.placeOf(member),
    );
  }
}

export function convertGroupQuery(job: Job, { member, read, isSignal, isSingle }: Query): void {
  const { workspace, plan } = job;
  const { code } = workspace;
  const name = member.name?.getText() ?? '';
  const place = code.placeOf(member);
  if (!isSingle || !ts.isPropertyDeclaration(member) || !ts.isIdentifier(member.name)) {
    stay(
      `The query ${name} is a list, a setter or a #private field, whose uses cannot be followed. Make it a plain viewChild(), or migrate by hand.`,
      place,
    );
  }
  const other = code.mentionsIn(member).find((one) => one.name !== 'MatTabGroup');
  if (other) {
    stay(
      `The query ${name} names ${other.name}, which has no counterpart. Declare it as a MatTabGroup.`,
      place,
    );
  }
  retype(job, member);
  for (const { template, name: heir } of workspace.heirsOf(member.parent)) {
    if (template && hasMarkup(template.text) && template.error) {
      plan.refuse(
        `${heir} inherits the query ${name}, and its template cannot be parsed. Fix that template.`,
        place,
      );
    } else if (template?.readsOf(name).length && !template.text.includes('<mat-tab-group')) {
      plan.refuse(
        `The template of ${heir} uses the query ${name} too, and has no tab group. Give that component a query of its own.`,
        place,
      );
    }
  }
  // It asks for the element or its container, rather than for Material's directive.
  if (read && code.mentionsIn(read).length === 0) return;

  for (const use of hiddenUsesOf(job, member, OF_A_GROUP)) {
    plan.refuse(
      `The query ${name} may be used here in a way that cannot be followed, and its selectedIndex becomes a signal. Use it through its component's type, or migrate by hand.`,
      use,
    );
  }
  const isReference = referencesOn(plan.element).some(({ key }) => key === name);
  plan.each(isReference ? [] : plan.template.readsOf(name).reverse(), (use) => {
    const isCalled = use.parent?.ast instanceof ng.Call && use.parent.ast.receiver === use.ast;
    convertGroupUse(job, isSignal && isCalled && use.parent ? use.parent : use, name);
  });

  const uses = code.referencesTo(member);
  const type =
    member.type ?? (member.initializer as ts.CallExpression | undefined)?.typeArguments?.[0];
  const isOwnType = type && type.kind !== ts.SyntaxKind.AnyKeyword && !code.mentionsIn(type).length;
  if (isOwnType && uses.length > 0) {
    stay(
      `The query ${name} has a type of its own, which the new tab group may not fit. Declare it as a MatTabGroup.`,
      place,
    );
  }
  plan.each(uses, (use) => {
    const access = wrapped(use.parent);
    const isCalled = ts.isCallExpression(access.parent) && access.parent.expression === access;
    if (!ts.isPropertyAccessExpression(use.parent) || isSignal !== isCalled) {
      stay(
        `The query ${name} is passed on, to code that may use all of a MatTabGroup. Pass its selectedIndex.`,
        code.placeOf(use),
      );
    }
    followGroup(job, isCalled ? access.parent : use.parent, name);
  });
}
