import { type Job, type Plan, stay } from '../plan';
import { type Attribute, contentOf, inputOf, type Markup } from '../template/markup';
import { convertLooks } from './looks';
import { refuseQueries } from './queries';
import { referencesOn, usesOf } from './references';
import { Tag } from './tag';

const LINK = ['mat-tab-link', 'matTabLink'];

/** The `mat-tab-nav-panel` that a bar's `tabPanel` names. */
export function panelOf(plan: Plan): Markup | undefined {
  const input = inputOf(plan.element, 'tabPanel');
  const isNamed = (panel: Markup, reference: Attribute): boolean =>
    reference.key === input?.value.trim() &&
    usesOf(plan, panel, reference).some(({ start }) => start > input.start && start < input.end);
  return plan.template.nodes.find(
    (node) =>
      node.name === 'mat-tab-nav-panel' && referencesOn(node).some((one) => isNamed(node, one)),
  );
}

/** Turns a `mat-tab-nav-bar` into a `tk-tab-nav`, which needs no panel. */
export function convertNav(job: Job): void {
  const { plan } = job;
  const tag = new Tag(plan, plan.element);
  const links = linksIn(plan, plan.element);
  if (!['nav', 'div'].includes(plan.element.name)) stay(`the bar is a <${plan.element.name}>`);
  if (links.length === 0 || !links.every((link) => inputOf(link, ...LINK))) {
    stay('it holds something other than mat-tab-links');
  }
  dropReferences(job, tag, 'MatTabNav');
  tag.rename('tk-tab-nav');
  tag.remove(
    ...['mat-tab-nav-bar', 'tabPanel', 'role', 'selectedIndex'].map((key) => tag.input(key)),
  );
  const event = plan.element.attributes.find(({ key }) =>
    /^(selectFocusedIndex|indexFocused)$/.test(key),
  );
  if (event) stay(`(${event.key}) has no counterpart`);
  tag.addStyles(convertLooks(job, tag));

  for (const link of links) convertLink(job, new Tag(plan, link));
  if (tag.input('tabPanel')) {
    removePanel(job, panelOf(plan) ?? stay('its panel is not in its template'));
  }
}

/** An element that is there only to repeat or hide links becomes a container, and so is no tab itself. */
function linksIn(plan: Plan, parent: Markup): Markup[] {
  return contentOf(parent).flatMap((node) => {
    const isWrapper =
      ['span', 'div'].includes(node.name) &&
      node.children.length > 0 &&
      node.attributes.every(({ kind }) => kind === 'structural');
    if (!isWrapper) return node;
    new Tag(plan, node).rename('ng-container');
    return linksIn(plan, node);
  });
}

function convertLink(job: Job, tag: Tag): void {
  const { name } = tag.element;
  if (!['a', 'button', 'div', 'span'].includes(name)) stay(`a link is a <${name}>`);
  if (tag.input('selected')) stay('the attribute selected on a link would begin to act');
  dropReferences(job, tag, 'MatTabLink');
  if (name === 'div' || name === 'span') tag.rename('a');
  tag.renameInput(tag.input(...LINK) as Attribute, 'tkTabLink');
  const active = tag.input('active');
  if (active) tag.renameInput(active, 'selected');
  // Material writes its own role and tabindex over these.
  tag.remove(
    ...['role', 'tabindex', 'tabIndex', 'disableRipple', 'fitInkBarToContent'].map((key) =>
      tag.input(key),
    ),
  );
}

function dropReferences(job: Job, tag: Tag, type: string): void {
  refuseQueries(job, tag.element, type);
  for (const reference of referencesOn(tag.element)) {
    if (usesOf(job.plan, tag.element, reference).length > 0) stay(`#${reference.key} is a ${type}`);
    tag.remove(reference);
  }
}

function removePanel(job: Job, panel: Markup): void {
  const { plan } = job;
  const { file, nodes } = plan.template;
  const references = referencesOn(panel);
  const inputs = nodes.flatMap((node) => inputOf(node, 'tabPanel') ?? []);
  const uses = references.flatMap((reference) => usesOf(plan, panel, reference));
  if (uses.some((use) => !inputs.some(({ start, end }) => use.start > start && use.end < end))) {
    stay('its panel is used by more than the bar');
  }
  refuseQueries(job, panel, 'MatTabNavPanel');

  const tag = new Tag(plan, panel);
  if (panel.attributes.length > references.length) {
    tag.rename('div');
    tag.remove(...references);
    if (!panel.endTag) plan.replace({ start: panel.end - 2, end: panel.end }, '></div>');
    return;
  }
  for (const { start, end } of [panel.startTag, panel.endTag ?? []].flat()) {
    const space = file.spaceBefore(start);
    const isAlone =
      space.includes('\n') && /^[ \t]*(\r?\n|<\/mat-tab-nav-panel|$)/.test(file.text.slice(end));
    plan.replace(
      { start: isAlone ? start - space.length + space.search(/\r?\n[ \t]*$/) : start, end },
      '',
    );
  }
  outdent(plan, panel);
}

/** Moves a panel's content to the panel's own indentation, where that can change nothing else. */
function outdent(plan: Plan, { startTag, endTag, children }: Markup): void {
  const { file } = plan.template;
  const content = file.text.slice(startTag.end, children.at(-1)?.end ?? startTag.end);
  if (!endTag || !content || /mat-tab|<pre|<textarea|`|selectedIndex|isActive/.test(content)) {
    return;
  }
  const indentOf = (at: number): number =>
    file.spaceBefore(at).split('\n').slice(1).at(-1)?.length ?? NaN;
  const extra = indentOf(children[0].start) - indentOf(startTag.start);
  if (!(extra > 0)) return;
  for (const { index } of content.matchAll(new RegExp(`\\n[ \\t]{${extra}}`, 'g'))) {
    const start = startTag.end + index + 1;
    plan.replace({ start, end: start + extra }, '');
  }
}
