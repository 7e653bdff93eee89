import type { Note, Plan } from '../plan';
import { MARKUP, type Workspace } from '../source/workspace';
import { findSelectors, type Selector } from './selectors';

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
      selectorLines(findSelectors(workspace)),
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
        [`${title}:`, ...joinPlaces(lines).map((line) => `  ${line}`)].join('\n'),
      ),
  ].join('\n\n');
}

/** How many of Material's names a line spells out. */
const NAMES_SHOWN = 3;

/** The selectors of one file that have the same replacement get the same text. */
function selectorLines(selectors: readonly Selector[]): string[] {
  const keyOf = ({ place, replacement }: Selector): string =>
    place.replace(/\d+$/, '') + replacement;
  const names = new Map<string, Set<string>>();
  for (const one of selectors) names.set(keyOf(one), new Set(names.get(keyOf(one))).add(one.name));
  return selectors.map((one) => {
    const all = [...(names.get(keyOf(one)) ?? [])];
    const more = all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : '';
    return `${one.place}  ${all.slice(0, NAMES_SHOWN).join(', ')}${more} → ${one.replacement}`;
  });
}

/** Makes one `path:1,5  text` of the lines that say the same of one file. */
function joinPlaces(lines: readonly string[]): string[] {
  const groups = new Map<string, { path: string; text: string; numbers: Set<string> }>();
  for (const line of lines) {
    const [, path, number, text] = /^(.*?):(\d+)( {2}.*)$/s.exec(line) ?? [];
    const group = groups.get(path + text) ?? { path, text, numbers: new Set<string>() };
    group.numbers.add(number);
    groups.set(path + text, group);
  }
  return [...groups.values()].map(({ path, numbers, text }) =>
    `${path}:${[...numbers].join(',')}${text}`.trim(),
  );
}
