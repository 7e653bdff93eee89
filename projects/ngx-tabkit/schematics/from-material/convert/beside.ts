import { type Job, stay } from '../plan';
import { contentOf, descendantsOf, inputOf, type Markup } from '../template/markup';
import { Tag } from './tag';

/** On an element that Material leaves out of the page, these did nothing. */
const INERT = /^((class|style)(\..*)?|ng(Class|Style)|fx[A-Z].*)$/;
/** These work through injection, with an element or without. */
const OF_FORMS = /^(form(Group|GroupName|ArrayName)|ngModelGroup)$/;

/** A group's tabs, also those in elements that are only around them. */
export function tabsOf(parent: Markup): Markup[] {
  return contentOf(parent).flatMap((node) =>
    node.name === 'mat-tab' ? node : isWrapper(node) ? tabsOf(node) : [],
  );
}

/**
 * Material creates what stands beside or around its tabs, and never puts it in the page. So an element
 * around tabs becomes a container, and one beside them is hidden.
 */
export function convertBeside(job: Job, parent: Markup): void {
  job.plan.each(parent.children, (node) => {
    if (node.name === 'mat-tab') return;
    const isContainer = node.name[0] === '@' || /^ng-(container|template)$/.test(node.name);
    if (isWrapper(node) && !isContainer) unwrap(job, node);
    if (isWrapper(node) || node.name[0] === '@') convertBeside(job, node);
    else if (!isOnlyDeclared(job, node)) hide(job, node);
  });
}

function isWrapper(node: Markup): boolean {
  if (node.name === 'mat-tab-group') return false;
  return node.children.some((child) => child.name === 'mat-tab' || isWrapper(child));
}

function unwrap({ plan }: Job, element: Markup): void {
  const tag = new Tag(plan, element);
  const others = element.attributes.filter(
    ({ kind, key }) => kind !== 'structural' && !OF_FORMS.test(key),
  );
  const isPlain = /^(div|span|section)$/.test(element.name);
  if (!isPlain || others.some(({ kind, key }) => kind === 'reference' || !INERT.test(key))) {
    stay(
      `The tab group has <${element.name}> around its tabs. Material leaves that out, and it would begin to show. Make it an <ng-container>.`,
      plan.placeOf(element),
    );
  }
  tag.rename('ng-container');
  tag.remove(...others);
}

/** A template that is stamped somewhere else, if at all. */
function isOnlyDeclared({ plan }: Job, node: Markup): boolean {
  if (node.name !== 'ng-template') return false;
  if (node.attributes.some(({ kind, key }) => kind !== 'reference' && !key.startsWith('let-'))) {
    return false;
  }
  const tabs = tabsOf(plan.element);
  const isBesideTabs = (at: number): boolean =>
    at < plan.element.end && !tabs.some((tab) => at > tab.startTag.end && at < tab.end);
  const uses = node.attributes.flatMap(({ key }) => plan.template.readsOf(key, plan.element));
  if (uses.some(({ start }) => isBesideTabs(start))) {
    stay(
      'The tab group renders a template beside its tabs. Material leaves that out, and it would begin to show. Move it out of the group.',
      plan.placeOf(node),
    );
  }
  return true;
}

function hide({ workspace, plan }: Job, node: Markup): void {
  const what = node.name === '#text' ? 'text' : `<${node.name}>`;
  const mayAct = (one: Markup): boolean =>
    /^(ng-content|mat-tab.*|input|select|textarea|iframe|video|audio|.*outlet)$/.test(one.name) ||
    one.attributes.some(({ kind, key }) => kind === 'reference' || key.endsWith('Outlet')) ||
    !!inputOf(one, 'autofocus') ||
    workspace.directivesOn(one).some(({ template }) => template?.text.includes('<mat-tab'));
  if (descendantsOf([node]).some(mayAct)) {
    stay(
      `The tab group has ${what} beside its tabs. Material leaves that out, and it would begin to act. Move it out of the group, or into a tab.`,
      plan.placeOf(node),
    );
  }
  const { text } = plan.template.file;
  const shown = text.slice(node.start, node.end);
  plan.insert(node.end - shown.trimStart().length, '<div hidden>');
  plan.insert(node.start + shown.trimEnd().length, '</div>');
}
