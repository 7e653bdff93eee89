import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Job } from '../plan';
import { membersOf } from '../source/lineage';
import { queriesIn } from '../source/queries';
import { findAll } from '../source/syntax';
import { type Attribute, eventOf } from '../template/markup';
import { rootName } from '../template/template';

/** The ways from a component to the page, besides its queries. */
const TO_THE_PAGE = ['document', 'window', 'nativeElement'];

/**
 * Returns a group's `(animationDone)` if it can run on the selection, as panels no longer slide. It then
 * runs before the panel is shown, so it must be a call of a method that does not reach for the page.
 */
export function animationDoneOf({
  workspace: { code },
  component,
  plan,
}: Job): Attribute | undefined {
  const event = eventOf(plan.element, 'animationDone');
  if (!event) return undefined;
  const call = plan.template.expressionOf(event);
  const members = membersOf(code, component.type);
  const named = (name: string | undefined): ts.ClassElement[] =>
    members.filter((member) => name && member.name?.getText() === name);
  const queries = queriesIn(code, members, 'view').map(({ member }) => member);

  // A set that grows is walked to its end.
  const reached = new Set(
    call instanceof ng.Call && call.args.length === 0 ? named(rootName(call.receiver)) : [],
  );
  let needsPanel = reached.size === 0;
  for (const member of reached) {
    const names = findAll(member, ts.isIdentifier).map(({ text }) => text);
    needsPanel ||= queries.includes(member) || names.some((name) => TO_THE_PAGE.includes(name));
    names.flatMap(named).forEach((other) => reached.add(other));
  }
  if (needsPanel) {
    plan.refuse(
      '(animationDone) has no counterpart, and its handler may need the panel to be shown. Call it from (selectedTabChange), inside afterNextRender().',
    );
    return undefined;
  }
  plan.note(
    '(animationDone) now runs on the selection, before the panel is shown. If it needs the panel, wrap its code in afterNextRender().',
    event,
  );
  return event;
}
