// A use moves only if every way to it is understood. These are the places where a way could hide.
import ts from 'typescript';
import type { Job } from '../plan';
import { isCallOf, isInjected } from '../source/dependents';
import { lineageOf, membersOf, unknownBasesOf } from '../source/lineage';
import { mayNameTabs } from '../source/material';
import { derived } from '../source/memo';
import { queriesIn } from '../source/queries';
import { propertyOf } from '../source/syntax';
import type { Workspace } from '../source/workspace';

const QUERY = /^([vV]iew|[cC]ontent)Child(ren)?$/;
/** These lead to no group. */
const HARMLESS = ['MatTabChangeEvent', 'MatTabsModule', 'MAT_TABS_CONFIG'];

/** The places that use one of Material's classes as a value, in a way that is not followed. */
const strayMentions = derived(({ code }: Workspace) =>
  code.mentions.filter(
    ({ name, node }) =>
      !HARMLESS.includes(name) &&
      !code.fileOf(node).isTest &&
      !ts.isPartOfTypeNode(node) &&
      !ts.isTypeQueryNode(node.parent) &&
      !ts.isExportSpecifier(node.parent) &&
      !ts.isArrayLiteralExpression(node.parent) &&
      !isInjected(code, node) &&
      !ts.findAncestor(node, (one) => isCallOf(code, one, QUERY)),
  ),
);

const unparsedCode = derived(({ files }: Workspace) =>
  [...files.values()].filter(({ path, problem }) => problem && path.endsWith('.ts')),
);

export function checkUnknowns(job: Job): void {
  const { workspace, component, plan } = job;
  const { code } = workspace;
  for (const { name, node } of strayMentions(workspace)) {
    plan.refuse(
      `${name} is used as a value here, which cannot be followed and may reach any tab group. Name it directly in the query or in inject().`,
      code.placeOf(node),
    );
  }
  for (const file of unparsedCode(workspace)) {
    const { text, problem } = file;
    const namesIt = new RegExp(`\\b${component.name.replaceAll('$', '\\$')}\\b`).test(text);
    if (mayNameTabs(text) || (namesIt && text.includes('selectedIndex'))) {
      plan.refuse(
        `This file may use the tab group, and was not parsed: ${problem}. Fix that, or migrate by hand.`,
        file.placeOf(0),
      );
    }
  }
  for (const base of unknownBasesOf(code, component.type)) {
    if (mayQuery(workspace, base)) {
      plan.refuse(
        `The component extends ${base.getText()}, whose source is not in the workspace, and which may query the tabs. Install the app's packages, or migrate by hand.`,
        code.placeOf(base),
      );
    }
  }
  checkQueries(job);
}

function checkQueries({ workspace, component, plan }: Job): void {
  const { code } = workspace;
  const metadata = lineageOf(code, component.type).flatMap((type) =>
    workspace.heirsOf(type).filter((one) => one.type === type),
  );
  if (metadata.some((one) => propertyOf(one.metadata, 'queries'))) {
    plan.refuse(
      'The component has queries in its metadata, which may ask for the tabs. Write them with viewChild().',
    );
  }
  for (const { member, target } of queriesIn(code, membersOf(code, component.type), 'view')) {
    const name = member.name?.getText();
    const [mention] = code.mentionsIn(target);
    if (mention && !/^MatTab(Group|Nav|Link|NavPanel)?$/.test(mention.name)) {
      plan.refuse(
        `The query ${name} asks for a ${mention.name}, which has no counterpart. Remove the query, or migrate by hand.`,
        code.placeOf(member),
      );
    }
    const isClass =
      code.moduleOf(target) || ts.isCallExpression(target) || code.declarationOf(target);
    const isAnyText = code.checker.getTypeAtLocation(target).flags & ts.TypeFlags.String;
    if (code.constantOf(target) === undefined && (!isClass || isAnyText)) {
      plan.refuse(
        `The query ${name} has a locator that is not constant, and may ask for the tabs. Give it a string or a class.`,
        code.placeOf(member),
      );
    }
  }
}

/** A base class from a built library of the workspace is judged by its source, and a package's by its code. */
function mayQuery({ code, project }: Workspace, base: ts.Expression): boolean {
  const from = code.moduleOf(base);
  if (!from) return true;
  if (/^(@angular\/(?!material\/tabs)|rxjs)/.test(from)) return false;
  const sources = code
    .named(code.exportedName(base))
    .flatMap(({ parent }) => (ts.isClassDeclaration(parent) ? [parent] : []));
  if (sources.length === 0) {
    return !project.isFreeOfTabs(/^(@[^/]+\/)?[^/]+/.exec(from)?.[0] ?? from);
  }
  return sources.some(
    (type) =>
      unknownBasesOf(code, type).length > 0 ||
      queriesIn(code, membersOf(code, type), 'view').some(
        ({ target }) => code.mentionsIn(target).length > 0 || code.constantOf(target) !== undefined,
      ),
  );
}
