// What a use puts into the page, as far as its templates tell.
import type { Plan } from '../plan';
import { reachedFrom } from '../source/import-graph';
import { derived } from '../source/memo';
import type { Workspace } from '../source/workspace';
import { ancestorsOf, descendantsOf, inputOf, isView, type Markup } from '../template/markup';
import type { Template } from '../template/template';

const LABEL = ['mat-tab-label', 'matTabLabel'];
const OVERLAYS = ['mat-select', 'mat-menu', 'mat-autocomplete'];

/** An element or a text in the page around a group. */
export interface Shown {
  readonly node: Markup;
  readonly template: Template;
  /** The tab that has it as content that is not lazy, and so keeps it in the DOM while closed. */
  readonly tab: Markup | undefined;
}

/** The tabs of a group, or the links of a bar. */
export const itemsOf = derived(({ element, isGroup }: Plan): Markup[] =>
  descendantsOf(element.children).filter((node) =>
    isGroup
      ? node.name === 'mat-tab' &&
        ancestorsOf(node).find(({ name }) => name === element.name) === element
      : inputOf(node, 'mat-tab-link', 'matTabLink'),
  ),
);

/** The markup that an item's label is made of. */
export function labelPartsOf(item: Markup): Markup[] {
  if (item.name !== 'mat-tab') return item.children;
  return descendantsOf(item.children)
    .filter((node) => inputOf(node, ...LABEL))
    .filter((node) => ancestorsOf(node).find(({ name }) => name === item.name) === item)
    .flatMap(({ children }) => children);
}

/** An item's text, unless it is bound. */
export function fixedLabelOf({ template }: Plan, item: Markup): string | undefined {
  const label = inputOf(item, 'label');
  const parts = descendantsOf(labelPartsOf(item));
  const text =
    parts.length > 0
      ? parts.map((node) => textIn({ node, template })).join(' ')
      : label?.kind === 'text' && label.value;
  return text && !text.includes('{{') ? text.replace(/\s+/g, ' ').trim() : undefined;
}

export function textIn({ node, template }: Pick<Shown, 'node' | 'template'>): string {
  return node.name === '#text' ? template.file.text.slice(node.start, node.end) : '';
}

/** Whether a tab stands for several, or may be missing. */
export function isDynamic({ element }: Plan, tab: Markup): boolean {
  const chain = [tab, ...ancestorsOf(tab)];
  return chain.slice(0, chain.indexOf(element)).some(isView);
}

/** Whether a tab may be closed before anyone has chosen one. */
export function mayStartClosed(plan: Plan, tab: Markup): boolean {
  const [first, ...others] = itemsOf(plan);
  const isChosen = others.length > 0 && !!inputOf(plan.element, 'selectedIndex');
  return tab !== first || isChosen || isDynamic(plan, tab);
}

/** Whether a group can have a closed tab whose content is in the DOM. */
export function hasClosedContent(plan: Plan): boolean {
  return itemsOf(plan).some(
    (tab) => mayClose(plan, tab) && tab.children.some((child) => !isKeptOut(child)),
  );
}

/** Whether a group has another in one of its tabs. */
export function holdsGroup(workspace: Workspace, plan: Plan): boolean {
  return descendantsOf(plan.element.children)
    .flatMap((node) => withViews(workspace, node, plan.template))
    .some(({ node }) => node.name === plan.element.name);
}

const pagesIn = derived((workspace: Workspace) =>
  derived((plan: Plan): Shown[] =>
    plan.template.nodes.flatMap((node) => {
      const chain = [node, ...ancestorsOf(node)];
      const at = chain.findIndex((one) => itemsOf(plan).includes(one));
      const isKept = at > 0 && !chain.slice(0, at).some(isKeptOut) && mayClose(plan, chain[at]);
      const tab = isKept ? chain[at] : undefined;
      return withViews(workspace, node, plan.template).map((one) => ({ ...one, tab }));
    }),
  ),
);

/** All that a group's template shows, with the views of the components in it, in the order of the page. */
export function pageOf(workspace: Workspace, plan: Plan): Shown[] {
  return pagesIn(workspace)(plan);
}

function mayClose(plan: Plan, tab: Markup): boolean {
  return itemsOf(plan).length > 1 || isDynamic(plan, tab);
}

/** A label is always shown, lazy content ends with its tab as it did, and an overlay has its own place. */
function isKeptOut(node: Markup): boolean {
  return !!inputOf(node, 'matTabContent', ...LABEL) || OVERLAYS.includes(node.parent?.name ?? '');
}

const shownIn = derived((template: Template) =>
  template.nodes
    .filter((node) => !ancestorsOf(node).some(({ name }) => OVERLAYS.includes(name)))
    .map((node) => ({ node, template })),
);

function withViews(workspace: Workspace, node: Markup, template: Template): Omit<Shown, 'tab'>[] {
  const viewsOn = (one: Markup): Template[] =>
    workspace.directivesOn(one).flatMap((component) => component.template ?? []);
  const views = reachedFrom(viewsOn(node), ({ nodes }) => nodes.flatMap(viewsOn));
  return [{ node, template }, ...[...views].flatMap((view) => shownIn(view))];
}
