import type { Note, Plan } from './plan';
import { MARKUP, type Workspace } from './source/workspace';
import { inputOf } from './template/markup';
import { looseMarkup } from './update/unneeded';

const NAMES = ['aria-label', 'aria-labelledby', 'attr.aria-label', 'attr.aria-labelledby'];

/** One line that counts the uses, and then what a person has to do, by file and line. */
export function formatReport(
  workspace: Workspace,
  allPlans: readonly Plan[],
  notes: readonly Note[],
): string {
  const plans = allPlans.filter(({ template }) => workspace.isInFolder(template.file));
  const moved = plans.filter(({ stays }) => !stays);
  const sections: Record<string, Note[]> = {
    'To be looked at': [...moved.flatMap((plan) => plan.notes), ...notes],
    'Stayed on Material': plans.flatMap(({ place, reasons }) =>
      [...reasons].map((text) => ({ place, text })),
    ),
    'Left as it is': unread(workspace),
  };
  const unnamed = moved.filter(({ element }) => !inputOf(element, ...NAMES)).length;

  return [
    countsOf(plans),
    ...Object.entries(sections)
      .filter(([, notes]) => notes.length > 0)
      .map(([title, notes]) => [`${title}:`, ...linesOf(notes)].join('\n  ')),
    ...(unnamed ? [`Without a name for screen readers: ${unnamed}. Give each an aria-label.`] : []),
  ].join('\n\n');
}

function countsOf(plans: readonly Plan[]): string {
  if (plans.length === 0) return "Found no use of Material's tabs to move.";
  const stayed = plans.filter(({ stays }) => stays).length;
  const noted = plans.filter(({ stays, notes }) => !stays && notes.length > 0).length;
  const moved = plans.length - stayed;
  return (
    `Moved ${moved} of ${plans.length} uses of Material's tabs: ` +
    `${moved - noted} moved, ${noted} to be looked at, ${stayed} stayed.`
  );
}

/** The files and templates that could not be read. A bundled script is no loss, unless it is a test. */
function unread(workspace: Workspace): Note[] {
  const files = [...workspace.files.values()].flatMap((file) =>
    file.problem && (file.isTest || !file.path.endsWith('.js'))
      ? { file, at: 0, text: file.problem }
      : [],
  );
  const templates = workspace.templates.flatMap((one) =>
    !one.file.problem && MARKUP.test(one.text) && one.error
      ? { file: one.file, at: one.span.start + one.text.search(MARKUP), text: one.error }
      : [],
  );
  const strings = looseMarkup(workspace).map((node) => ({
    file: workspace.code.fileOf(node),
    at: node.getStart(),
    text: "this text has Material's tabs, and is no component's whole template",
  }));
  return [...files, ...templates, ...strings]
    .filter(({ file }) => workspace.isInFolder(file))
    .map(({ file, at, text }) => ({ place: file.placeOf(at), text }));
}

/** Makes one `path:1,5  text` of the notes that say the same of one file. */
function linesOf(notes: readonly Note[]): string[] {
  const groups = new Map<string, { path: string; text: string; numbers: Set<string> }>();
  for (const { place, text } of notes) {
    const [, path, number] = /^(.*):(\d+)$/s.exec(place) ?? [];
    const group = groups.get(path + text) ?? { path, text, numbers: new Set<string>() };
    group.numbers.add(number);
    groups.set(path + text, group);
  }
  return [...groups.values()].map(
    ({ path, numbers, text }) => `${path}:${[...numbers].join(',')}  ${text}`,
  );
}
