import * as ng from '@angular/compiler';
import { type Job, type Plan, stay } from '../plan';
import type { Span } from '../source/files';
import { ancestorsOf, type Attribute, isView, type Markup } from '../template/markup';
import { type Expression, isAssigning, readOn } from '../template/template';
import { mayBeNegative } from './negative';
import { asIndex, kindInTemplate } from './numbers';

const BESIDE_ENTITY =
  'An expression has an HTML entity where it must be edited. Write the character itself.';

export const usedForMore = (name: string): string =>
  `${name} is used for more than its selectedIndex, which is all of a MatTabGroup that can be carried over. ` +
  'Remove that use, or migrate by hand. realignInkBar() and updatePagination() are no longer needed.';

/** The `#names` of an element that stand for Material's directive, and not for another one. */
export function referencesOn(element: Markup): Attribute[] {
  return element.attributes.filter(
    ({ kind, value }) => kind === 'reference' && /^(matTab|$)/.test(value),
  );
}

/** Where the template uses a `#name`: in its view, except where an inner view has that name too. */
export function usesOf({ template }: Plan, element: Markup, { key }: Attribute): Expression[] {
  const scopeOf = (node: Markup): Span =>
    [node, ...ancestorsOf(node)].find(isView) ?? template.span;
  const scope = scopeOf(element);
  const inner = template.nodes
    .filter((node) => node.attributes.some((one) => one.kind === 'reference' && one.key === key))
    .map(scopeOf)
    .filter((other) => other !== scope && other.start >= scope.start && other.end <= scope.end);
  const hidden = inner.flatMap((span) => template.readsOf(key, span));
  return template.readsOf(key, scope).filter((use) => !hidden.includes(use));
}

export function convertGroupReferences(job: Job): void {
  const { plan } = job;
  for (const reference of referencesOn(plan.element)) {
    if (reference.value) plan.replace(reference.valueSpan, 'tkTabGroup');
    plan.each(checkedUsesOf(plan, plan.element, reference), (use) =>
      convertGroupUse(job, use, `#${reference.key}`),
    );
  }
}

/** `group.selectedIndex` is a signal here. */
export function convertGroupUse(job: Job, use: Expression, name: string): void {
  const { plan } = job;
  const read = readOn(use, 'selectedIndex') ?? stay(usedForMore(name), plan.placeOf(use));
  const { text } = plan.template.file;
  if (!text.slice(0, read.end).endsWith('selectedIndex')) {
    stay(BESIDE_ENTITY, plan.placeOf(use));
  }
  const { parent } = read;
  const binary =
    parent?.ast instanceof ng.Binary && parent.ast.left === read.ast ? parent.ast : undefined;

  if (parent && binary?.operation === '=') {
    const span = plan.template.spanOf(binary.right.sourceSpan);
    // Other uses of the group in the value are converted by then, since those come last in the text.
    const value = plan.take(span);
    const index = asIndex(
      value,
      kindInTemplate(job, binary.right),
      mayBeNegative(job, binary.right),
    );
    plan.replace({ start: read.end, end: span.end }, `.set(${index})`);
  } else if (binary && isAssigning(binary.operation)) {
    stay(
      `${name}.selectedIndex is changed by ${binary.operation}, which a signal does not allow. Assign to it with =.`,
      plan.placeOf(use),
    );
  } else if (parent && binary?.operation === '??' && read.ast instanceof ng.PropertyRead) {
    // It is never missing, and Angular warns of a needless `??`.
    plan.replace({ start: read.end, end: parent.end }, '()');
  } else {
    if (plan.template.attributeAt(read.start)?.kind === 'two-way') {
      stay(
        `${name}.selectedIndex is the target of a two-way binding. Bind both sides to a field of the component.`,
        plan.placeOf(use),
      );
    }
    plan.insert(read.end, '()');
  }
}

export function convertTabReferences(plan: Plan, tab: Markup): void {
  for (const reference of referencesOn(tab)) {
    const uses = checkedUsesOf(plan, tab, reference);
    if (reference.value || uses.length > 0) {
      plan.replace(reference, `#${reference.key}="tkTabPanel"`);
    }
    plan.each(uses, (use) => {
      const read =
        readOn(use, 'isActive') ??
        stay(
          `#${reference.key} is used for more than isActive, which is all of a MatTab that can be carried over. Keep the rest in the component.`,
          plan.placeOf(use),
        );
      const span = { start: read.end - 'isActive'.length, end: read.end };
      if (plan.template.file.text.slice(span.start, span.end) !== 'isActive') {
        stay(BESIDE_ENTITY, plan.placeOf(use));
      }
      plan.replace(span, 'selected()');
    });
  }
}

/** From the last to the first. */
function checkedUsesOf(plan: Plan, element: Markup, reference: Attribute): Expression[] {
  const uses = usesOf(plan, element, reference);
  if (uses.length > 0 && plan.template.locals.has(reference.key)) {
    plan.refuse(
      `${reference.key} names both Material's element and a template variable, so its uses cannot be told apart. Rename one.`,
      plan.placeOf(reference),
    );
  }
  return uses.sort((a, b) => b.start - a.start);
}
