// Parses what a plan would write, and compares it with what is there. That catches a whole kind of
// harm, whichever edit does it.
import type { Job } from '../plan';
import { SourceText } from '../source/files';
import { matcherOf } from '../source/matching';
import { derived } from '../source/memo';
import type { Component, Workspace } from '../source/workspace';
import { contentOf, inputOf } from '../template/markup';
import { Template } from '../template/template';

const BY_HAND = 'Fix that, or migrate by hand.';

/** The look-up of the slots of a component that an element fits. */
const slotsOf = derived(({ template }: Component) => {
  const slots = template?.text.includes('select')
    ? template.nodes.flatMap(
        (node) => (node.name === 'ng-content' && inputOf(node, 'select')) || [],
      )
    : [];
  return matcherOf(slots, ({ value }) => value);
});

export function checkResult({ workspace, component, plan }: Job): void {
  const { code, project } = workspace;
  const scopes = workspace.scopesOf(component).map((scope) => code.fileOf(scope));
  for (const file of new Set([plan.template.file, ...plan.changes.files, ...scopes])) {
    const source = code.sourceOf(file);
    const obstacle = project.obstacleIn(file);
    if (obstacle) {
      plan.refuse(`This file cannot be changed, because ${obstacle}. ${BY_HAND}`, file.placeOf(0));
    }
    if (source && !code.parses(source)) {
      plan.refuse('This file cannot be parsed. Fix its syntax error.', file.placeOf(0));
    }
  }

  const before = plan.template;
  const text = plan.changes.preview(before.file, before.span);
  const plain = before.quote ? text.replaceAll(`\\${before.quote}`, before.quote) : text;
  const file = new SourceText(before.file.path, Buffer.from(plain));
  const after = new Template(file, { start: 0, end: plain.length });
  if (after.error) {
    // The edits of a use that stays are not whole.
    if (!plan.stays) {
      plan.refuse(`The migrated template would be broken: ${after.error}. ${BY_HAND}`);
    }
    return;
  }
  if (differences([...before.messages], [...after.messages]).length > 0) {
    plan.refuse(
      'An i18n message would get another id, and lose its translations. Give it a custom id with @@, or move the i18n attribute onto the texts.',
    );
  }
  for (const effect of differences(effectsOf(workspace, before), effectsOf(workspace, after))) {
    plan.refuse(effect);
  }
}

/** What the app's selectors do to a template's elements, each worded as the reason if it changed. */
function effectsOf(workspace: Workspace, { nodes }: Template): string[] {
  return nodes.flatMap((node) =>
    workspace.directivesOn(node).flatMap((directive) => [
      `The selector of ${directive.name} would match other elements once the tags are renamed. Select by an attribute of your own.`,
      ...contentOf(node)
        .filter((child) => !inputOf(child, 'ngProjectAs'))
        .flatMap((child) => slotsOf(directive)(child))
        .map(
          ({ value }) =>
            `${directive.name} would project other elements by "${value}" once the tags are renamed. Add ngProjectAs to the tab group.`,
        ),
    ]),
  );
}

/** The items that two lists have in different numbers. */
function differences(a: readonly string[], b: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of a) counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const item of b) counts.set(item, (counts.get(item) ?? 0) - 1);
  return [...counts].flatMap(([item, count]) => (count ? item : []));
}
