import ts from 'typescript';
import type { Job } from '../plan';
import { animatedGroupsIn } from '../source/animations';
import { isOutlet } from '../source/dependents';
import { hasMarkup, liveNameIn, mayNameTabs } from '../source/material';
import { derived } from '../source/memo';
import { findAll } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { SHARED } from '../styles/layers';

/** A place where code or a template names one of those, to find the element or to borrow its looks. */
interface Naming {
  readonly place: string;
  readonly name: string;
  /** The components and directives that it is in. None if it is in other code. */
  readonly owners: readonly Component[];
}

const namingsIn = derived((workspace: Workspace): Naming[] => [
  ...namingsInCode(workspace),
  ...namingsInTemplates(workspace),
]);

/** Leaves a use on Material if a script or a template may reach it by one of Material's names. */
export function checkNames(job: Job): void {
  for (const { place, name, owners } of namingsIn(job.workspace)) {
    if (owners.length === 0 || owners.some((owner) => mayReach(job, owner))) {
      job.plan.refuse(
        `This selects Material's elements by ${name}, and would find nothing. Use a template reference or a class of your own.`,
        place,
      );
    }
  }
}

function mayReach({ workspace, component, plan }: Job, owner: Component): boolean {
  const holders = workspace.holdersOf(component);
  if (holders.has(owner) || owner.template?.nodes.some(isOutlet)) return true;
  // A directive looks into what it is on. A component may look around it, or into its content.
  const near = owner.template ? [plan.template] : [...holders].map(({ template }) => template);
  return workspace.placesOf(owner).some(({ template }) => near.includes(template));
}

function namingsInCode(workspace: Workspace): Naming[] {
  const { code, project } = workspace;
  const isText = (node: ts.Node): node is ts.LiteralLikeNode =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  const isMetadata = (node: ts.Node): boolean =>
    ts.isPropertyAssignment(node) &&
    /^(selector|template|styles|\w+Urls?)$/.test(node.name.getText());
  return code.sources
    .filter((source) => mayNameTabs(source.text) && !code.fileOf(source).isTest)
    .flatMap((source) => findAll(source, isText))
    .flatMap((node) => {
      // The moved tabs have some of the classes too.
      const rest = node.text.replace(/\.[\w-]+/g, (name) => (SHARED.includes(name) ? '' : name));
      const name = liveNameIn(rest);
      const isMarkup =
        (hasMarkup(node.text) && node.text.includes('<')) || node.text.includes('</mat-tab');
      const isStyle = ts.findAncestor(node, ts.isDecorator) && ts.findAncestor(node, isMetadata);
      const isCarried = animatedGroupsIn(code, node) && !project.obstacleIn(code.fileOf(node));
      if (!name || isMarkup || isStyle || isCarried) return [];
      const type = ts.findAncestor(node, ts.isClassLike);
      return { place: code.placeOf(node), name, owners: type ? workspace.heirsOf(type) : [] };
    });
}

function namingsInTemplates(workspace: Workspace): Naming[] {
  return workspace.templates
    .filter(({ text, file }) => mayNameTabs(text) && !file.isTest)
    .flatMap((template) =>
      template.nodes
        .flatMap(({ attributes }) => attributes)
        .flatMap(({ key, value, start }) => {
          // As a class, the name of one of Material's elements is the app's own.
          const isClass = /^(class|ngClass|labelClass|bodyClass)/.test(key);
          const name = key !== 'select' && liveNameIn(isClass ? `${key} ${value}` : value);
          if (!name || (isClass && !name.includes('mdc'))) return [];
          return {
            place: template.file.placeOf(start),
            name,
            owners: workspace.ownersOf(template),
          };
        }),
    );
}
