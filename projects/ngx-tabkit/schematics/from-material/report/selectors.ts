import type { Workspace } from '../source/workspace';

/** What stands for each of Material's names. The first that matches counts. */
const REPLACEMENTS: readonly [RegExp, string][] = [
  [/^MatTabGroupHarness/, 'TabGroupHarness, from ngx-tabkit/testing'],
  [/^MatTabNavBarHarness/, 'TabNavHarness, from ngx-tabkit/testing'],
  [/^MatTabLinkHarness/, 'TabLinkHarness, from ngx-tabkit/testing'],
  [/^MatTabHarness/, 'TabHarness, from ngx-tabkit/testing'],
  [/^MatTabGroup/, 'Tabs, from ngx-tabkit/styled'],
  [/^--.*(height)/, '--tk-tab-height, or size="small"'],
  [/^--.*indicator-color/, '--tk-accent'],
  [/^--.*divider/, '--tk-border-color'],
  [/^--.*-active-.*color/, '--tk-selected-color'],
  [/^--.*text-color/, '--tk-color'],
  [/^--.*text-size/, '--tk-font-size'],
  [/^--|^tabs-/, 'the --tk-* properties'],
  [/--active|label-active|body-active/, '[data-selected]'],
  [/disabled/, '[data-disabled]'],
  [/indicator|ink-bar/, '--tk-accent and --tk-indicator-thickness'],
  [/pagination/, '[data-tk-part="scroll-button"], or overflow="scroll"'],
  [/nav-panel/, 'nothing: there is no panel'],
  [/nav-bar/, 'tk-tab-nav'],
  [/tab-(labels|list|links|label-container|link-container)/, '[data-tk-part="list"]'],
  [/tab-link/, '[tkTabLink]'],
  [/tab-group/, 'tk-tabs'],
  [/tab-header/, '.tk-bar, or the input bar'],
  [/tab-body/, '[data-tk-part="panel"]; for a full height, remove --tk-fill-height from the group'],
  [/^mat-tab$/, 'tk-tab'],
  [/./, '[data-tk-part="trigger"]'],
];

const IN_STYLES =
  /(?<![\w<$/-])(--)?(mat-(mdc-)?|mdc-)(secondary-navigation-)?(tab(?![a-z])|ink-bar)[\w-]*|(?<=mat\.)tabs-[\w-]+/g;
const IN_TESTS = /\bMatTab(Group|NavBar|Link)?Harness\b|(?<=directive\()MatTabGroup\b/g;

export interface Selector {
  readonly place: string;
  readonly name: string;
  readonly replacement: string;
}

/** The style rules, and the selectors in tests and other code, that name Material's tabs. */
export function findSelectors(workspace: Workspace): Selector[] {
  return [...workspace.files.values()]
    .filter((file) => workspace.isInFolder(file) && !/\.(html|json|min\.\w+)$/.test(file.path))
    .flatMap((file) => {
      const templates = workspace.templates.filter((template) => template.file === file);
      return [...file.text.matchAll(IN_STYLES), ...file.text.matchAll(IN_TESTS)]
        .filter(
          ({ index }) => !templates.some(({ span }) => index >= span.start && index < span.end),
        )
        .sort((a, b) => a.index - b.index)
        .map(({ 0: name, index }) => ({
          place: file.placeOf(index),
          name,
          replacement: REPLACEMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? '',
        }));
    });
}
