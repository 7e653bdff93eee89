import type { Note, Plan } from './plan';
import { indexBy } from './source/memo';
import { hasMarkup } from './source/material';
import type { Workspace } from './source/workspace';
import { inputOf } from './template/markup';
import { looseMarkup } from './update/unneeded';

const NAMES = ['aria-label', 'aria-labelledby', 'attr.aria-label', 'attr.aria-labelledby'];
/** How many of the tab groups that one place keeps on Material are listed beside it. */
const MOST_KEPT = 5;

/** One line that counts the tab groups, and then each cause once, with its files and lines. */
export function formatReport(
  workspace: Workspace,
  allPlans: readonly Plan[],
  notes: readonly Note[],
): string {
  const plans = allPlans.filter(({ template }) => workspace.isInFolder(template.file));
  const moved = plans.filter(({ stays }) => !stays);
  const sections: Record<string, Finding[]> = {
    'Needs a look:': [...moved.flatMap((plan) => plan.notes), ...notes],
    'Not migrated. These work as before. Fix the cause, and run the command again:': plans.flatMap(
      ({ place, reasons }) => reasons.map((reason) => ({ ...reason, keeps: place })),
    ),
    'Skipped:': unread(workspace),
    'Optional:': moved
      .filter(({ element }) => !inputOf(element, ...NAMES))
      .map(({ place }) => ({
        place,
        text: 'Screen readers have no name for these tabs, as before, and ngx-tabkit warns of that in development. Give each an aria-label.',
      })),
  };

  return [
    countsOf(plans, notes),
    ...Object.entries(sections).flatMap(([title, findings]) =>
      findings.length > 0 ? [title, ...causesOf(findings)] : [],
    ),
    ...(moved.length < plans.length
      ? ['To migrate by hand, see node_modules/ngx-tabkit/docs/from-material.md.']
      : []),
  ].join('\n\n');
}

interface Finding extends Note {
  /** The place of the tab group that it keeps on Material. */
  readonly keeps?: string;
}

function countsOf(plans: readonly Plan[], notes: readonly Note[]): string {
  if (plans.length === 0) return 'Found no Material tabs to migrate.';
  const moved = plans.filter(({ stays }) => !stays);
  const noted = moved.filter((plan) => plan.notes.length > 0).length;
  const others = new Set(notes.map(({ place }) => place)).size;
  const needs = (count: number): string => (count === 1 ? 'needs' : 'need');
  return [
    `Migrated ${moved.length} of ${counted(plans.length, 'tab group')}.`,
    noted > 0 && `${noted} ${needs(noted)} a look.`,
    others > 0 && `${counted(others, 'place')} in styles or tests ${needs(others)} a look.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The files and templates that could not be read. A bundled script is no loss, unless it is a test. */
function unread(workspace: Workspace): Note[] {
  const skipped = (why: string): string =>
    `This was not read, because ${why}. If it uses Material's tabs, migrate it by hand.`;
  const files = [...workspace.files.values()].flatMap((file) =>
    file.problem && (file.isTest || !file.path.endsWith('.js'))
      ? { file, at: 0, text: skipped(file.problem) }
      : [],
  );
  const templates = workspace.templates.flatMap((one) =>
    !one.file.problem && hasMarkup(one.text) && one.error
      ? { file: one.file, at: one.span.start, text: skipped(one.error) }
      : [],
  );
  const strings = looseMarkup(workspace).map((node) => ({
    file: workspace.code.fileOf(node),
    at: node.getStart(),
    text: "This string has Material's tabs, and is no component's whole template. They work as before. Migrate them by hand.",
  }));
  return [...files, ...templates, ...strings]
    .filter(({ file }) => workspace.isInFolder(file))
    .map(({ file, at, text }) => ({ place: file.placeOf(at), text }));
}

/** A paragraph for each text, with its places under it. */
function causesOf(findings: readonly Finding[]): string[] {
  const withText = indexBy(findings, ({ text }) => [text]);
  return [...new Set(findings.map(({ text }) => text))].map((text) =>
    [`  ${text}`, ...placesOf(withText(text)).map((line) => `    ${line}`)].join('\n'),
  );
}

function placesOf(findings: readonly Finding[]): string[] {
  const at = indexBy(findings, ({ place }) => [place]);
  const pathOf = (place: string): string => place.slice(0, place.lastIndexOf(':'));
  return [...new Set(findings.map(({ place }) => place))].map((place) => {
    const kept = at(place).flatMap(({ keeps }) =>
      keeps && pathOf(keeps) !== pathOf(place) ? keeps : [],
    );
    if (kept.length === 0) return place;
    const more = kept.length > MOST_KEPT ? ` and ${kept.length - MOST_KEPT} more` : '';
    return `${place} (for ${kept.slice(0, MOST_KEPT).join(', ')}${more})`;
  });
}
