import type { Note, Plan } from '../plan';
import { MARKUP, type Workspace } from '../source/workspace';
import { findSelectors } from './selectors';

export function formatReport(workspace: Workspace, allPlans: readonly Plan[]): string {
  const plans = allPlans.filter(({ template }) => workspace.isInFolder(template.file));
  const moved = plans.filter(({ stays }) => !stays);
  const notes = (kind: Note['kind']): string[] =>
    moved
      .flatMap((plan) => plan.notes)
      .filter((note) => note.kind === kind)
      .map(({ place, text }) => `${place}  ${text}`);
  const unread = workspace.templates
    .filter((one) => workspace.isInFolder(one.file) && MARKUP.test(one.text) && one.error)
    .map(
      ({ file, span, text, error }) =>
        `${file.placeOf(span.start + text.search(MARKUP))}  ${error}`,
    );
  const stayed = plans.flatMap(({ template, element, stays }) =>
    stays ? `${template.file.placeOf(element.start)}  ${stays}` : [],
  );

  const sections: Record<string, string[]> = {
    'Left as it is': unread,
    'Stayed on Material': stayed,
    "Styles and selectors that name Material's tabs, and miss the ones that have moved":
      findSelectors(workspace).map(
        ({ place, name, replacement }) => `${place}  ${name} → ${replacement}`,
      ),
    'Give these an aria-label': notes('name'),
    Differences: notes('difference'),
  };
  return [
    plans.length > 0
      ? `Moved ${moved.length} of ${plans.length} uses of Material's tabs.`
      : "Found no use of Material's tabs to move.",
    ...Object.entries(sections)
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) =>
        [`${title}:`, ...new Set(lines.map((line) => `  ${line.trim()}`))].join('\n'),
      ),
  ].join('\n\n');
}
