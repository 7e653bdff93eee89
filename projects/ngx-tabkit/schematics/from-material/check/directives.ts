import ts from 'typescript';
import type { Job } from '../plan';
import { lineageOf, unknownBasesOf } from '../source/lineage';
import { findAll, propertyOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { type Attribute, descendantsOf, inputOf, type Markup } from '../template/markup';

/** A listener for one of Material's outputs is never called again, and one for ours would begin to be. */
const OUTPUT =
  /^\(?(selectedTabChange|selectedIndexChange|focusChange|animationDone|selectFocusedIndex|indexFocused|selectionChange)\)?$/;
/** Material's inputs that are removed or renamed, and ours that are added. A directive may have them too. */
const CHANGED =
  /^(color|backgroundColor|disableRipple|disablePagination|dynamicHeight|headerPosition|animationDuration|preserveContent|active|selected|variant|align|activation|overflow|bar)$/;
/** The attributes of HTML, Angular, the CDK, Material and flex-layout, none of which looks for a group. */
const KNOWN =
  /^([a-z0-9-]+(\..*)?|@.*|(ng|cdk|mat|fx|gd|form|router|aria)[A-Z].*|selectedIndex|backgroundColor|disable(Ripple|Pagination)|dynamicHeight|headerPosition|animationDuration|preserveContent|contentTabIndex|fitInkBarToContent|tabPanel|tabIndex|i18n-.*)$/;

/** Leaves a use on Material for a directive on it that would act otherwise, or that cannot be read. */
export function checkDirectives({ workspace, plan }: Job): void {
  const links = plan.isGroup
    ? []
    : descendantsOf(plan.element.children).filter((node) =>
        inputOf(node, 'mat-tab-link', 'matTabLink'),
      );
  for (const element of [plan.element, ...links]) {
    const directives = workspace.directivesOn(element).flatMap((one) => withHosted(workspace, one));
    for (const directive of directives) {
      const reason = conflictOf(workspace, directive, element);
      if (reason) {
        plan.refuse(
          `The directive ${directive.name} ${reason}. Migrate the directive and its tab groups by hand.`,
        );
      }
    }
    // A link's other directives are common, and only one that injects the link could tell.
    if (element !== plan.element) continue;
    const isDeclared = ({ key }: Attribute): boolean =>
      directives.some(({ type }) =>
        lineageOf(workspace.code, type).some((one) => one.getText().includes(key)),
      );
    for (const one of element.attributes) {
      const isInput = one.kind === 'text' || one.kind === 'bound' || one.kind === 'two-way';
      if (isInput && !KNOWN.test(one.key) && !isDeclared(one) && !isStray(one)) {
        plan.refuse(
          `${one.key} belongs to a directive whose source is not in the workspace, and which may inject Material's tabs. If it does not, remove it, run the command again and put it back.`,
          plan.placeOf(one),
        );
      }
    }
  }
}

/** Material's names for inputs that it has under another, which therefore did nothing. */
function isStray({ kind, key }: Attribute): boolean {
  return kind === 'text' && /^(stretchTabs|alignTabs)$/.test(key);
}

function withHosted(workspace: Workspace, first: Component): Component[] {
  const found = new Set([first]);
  for (const { metadata } of found) {
    const list = propertyOf(metadata, 'hostDirectives');
    for (const name of list ? findAll(list, ts.isIdentifier) : []) {
      const type = workspace.code.declarationOf(name);
      const hosted = type && workspace.heirsOf(type).find((one) => one.type === type);
      if (hosted) found.add(hosted);
    }
  }
  return [...found];
}

function conflictOf({ code }: Workspace, { type }: Component, element: Markup): string | undefined {
  const lineage = lineageOf(code, type);
  const [base] = unknownBasesOf(code, type).filter(
    (one) => !code.moduleOf(one)?.startsWith('@angular/'),
  );
  if (base) {
    return `extends ${base.getText()}, whose source is not in the workspace, and which may use Material's tabs`;
  }

  const texts = lineage
    .flatMap((one) => findAll(one, (node) => ts.isStringLiteralLike(node) || ts.isIdentifier(node)))
    .map((node) => code.constantOf(node) ?? '');
  const output = texts.map((text) => OUTPUT.exec(text)?.[1]).find(Boolean);
  if (output) return `listens for ${output}, which would no longer fire as it did`;

  const inputs = lineage
    .flatMap(({ members }) => [...members])
    .filter((member) => /@Input\(|= (input|model)\b/.test(member.getText()))
    .map(({ name }) => name?.getText() ?? '');
  const isAdded = (name: string): boolean => /^(variant|align|activation|selected)$/.test(name);
  const shared = inputs.find(
    (name) => CHANGED.test(name) && (inputOf(element, name) || isAdded(name)),
  );
  return shared && `has an input ${shared} too, which would get another value`;
}
