import { type Job, type Plan, stay } from '../plan';
import { hasMarkup } from '../source/material';
import {
  ancestorsOf,
  type Attribute,
  descendantsOf,
  inputOf,
  type Markup,
} from '../template/markup';
import type { Template } from '../template/template';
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
  const { element } = plan;
  const tag = new Tag(plan, element);
  const links = descendantsOf(element.children).filter((node) => inputOf(node, ...LINK));
  if (!['nav', 'div'].includes(element.name)) {
    plan.refuse(
      `The nav bar is a <${element.name}>, whose meaning would be lost. Make it a <nav>.`,
    );
  }
  checkContent(job);
  dropReferences(job, tag, 'MatTabNav');
  tag.rename('tk-tab-nav');
  tag.remove(
    ...['mat-tab-nav-bar', 'tabPanel', 'role', 'selectedIndex'].map((key) => tag.input(key)),
  );
  for (const { key } of element.attributes) {
    if (/^(selectFocusedIndex|indexFocused)$/.test(key)) {
      plan.refuse(
        `(${key}) has no counterpart. Use a (focusin) or a (click) listener on the links.`,
      );
    }
  }
  tag.add('variant="material"');
  tag.addStyles(convertLooks(job, tag));

  plan.each(links, (link) => convertLink(job, new Tag(plan, link)));
  // Without a binding ours would go by the URL, where Material marks no link.
  if (!links.some((link) => inputOf(link, 'active'))) {
    for (const link of links.filter((one) => inputOf(one, 'routerLink'))) {
      new Tag(plan, link).add('[selected]="false"');
    }
  }
  if (tag.input('tabPanel')) {
    convertPanel(
      job,
      panelOf(plan) ??
        stay(
          'The [tabPanel] of the nav bar is not in its template, so it cannot be changed with it. Migrate both by hand.',
        ),
    );
  }
}

/** Anything may stand among the links, unless it can bring links from another template. */
function checkContent({ workspace, plan }: Job): void {
  const hasLooseLinks = ({ text, nodes }: Template): boolean =>
    hasMarkup(text) &&
    nodes.some(
      (node) =>
        inputOf(node, ...LINK) && !ancestorsOf(node).some((one) => inputOf(one, 'mat-tab-nav-bar')),
    );
  for (const node of descendantsOf(plan.element.children)) {
    const isOutlet = node.attributes.some(({ key }) => key.endsWith('Outlet'));
    const templates = isOutlet
      ? [plan.template]
      : workspace.directivesOn(node).flatMap(({ template }) => template ?? []);
    if (node.name === 'ng-content' || templates.some(hasLooseLinks)) {
      plan.refuse(
        `<${node.name}> may bring links from another template, which cannot be changed with the nav bar. Migrate both by hand.`,
        plan.placeOf(node),
      );
    }
  }
}

function convertLink(job: Job, tag: Tag): void {
  const { name } = tag.element;
  if (!['a', 'button', 'div', 'span'].includes(name)) {
    job.plan.refuse(
      `A link of the nav bar is a <${name}>, which may have behaviour of its own. Make it an <a>.`,
      job.plan.placeOf(tag.element),
    );
  }
  if (tag.input('selected')) {
    job.plan.refuse(
      'The attribute selected on a link would begin to act as an input. Remove it.',
      job.plan.placeOf(tag.element),
    );
  }
  dropReferences(job, tag, 'MatTabLink');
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
  const { plan } = job;
  refuseQueries(job, tag.element, type);
  for (const reference of referencesOn(tag.element)) {
    if (usesOf(plan, tag.element, reference).length > 0) {
      plan.refuse(
        `#${reference.key} is used as a ${type}, which has no counterpart. Remove that use, or migrate by hand.`,
        plan.placeOf(reference),
      );
    }
    tag.remove(reference);
  }
}

/** The panel's box stays, or its content would become items of a flex or grid layout around it. */
function convertPanel(job: Job, panel: Markup): void {
  const { plan } = job;
  const references = referencesOn(panel);
  const inputs = plan.template.nodes.flatMap((node) => inputOf(node, 'tabPanel') ?? []);
  const uses = references.flatMap((reference) => usesOf(plan, panel, reference));
  if (uses.some((use) => !inputs.some(({ start, end }) => use.start > start && use.end < end))) {
    plan.refuse(
      'The panel of the nav bar becomes a plain <div>, and its reference is used for more than [tabPanel]. Remove that use.',
      plan.placeOf(panel),
    );
  }
  refuseQueries(job, panel, 'MatTabNavPanel');

  const tag = new Tag(plan, panel);
  tag.rename('div');
  tag.remove(...references);
  tag.addClasses(['tk-nav-panel']);
  if (!panel.endTag) {
    const start = panel.end - 2 - plan.template.file.spaceBefore(panel.end - 2).length;
    plan.replace({ start, end: panel.end }, '></div>');
  }
}
