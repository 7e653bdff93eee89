// The code that the playground gives for a set of choices.
import {
  type Choices,
  DIRECTIVES,
  ICON_PATH,
  INPUTS,
  namesOf,
  type OptionName,
  OPTIONS,
  type PlaygroundTab,
  tabsOf,
} from './playground-options';

const ENTRY_POINTS = {
  'ngx-tabkit': ['tkTabPreload', 'tkTabSameHeight'],
  'ngx-tabkit/motion': ['tkTabSlide', 'tkTabSwipe'],
} as const;

export function markupOf(choices: Choices): string {
  const attributes = chosen(choices, namesOf({ ...INPUTS, ...DIRECTIVES })).map((name) =>
    choices[name] === 'true' ? ` ${name}` : ` ${name}="${choices[name]}"`,
  );
  const tabs = tabsOf(choices).flatMap((tab) => linesOf(tab, choices).map(indent));
  return [`<tk-tabs aria-label="Project"${attributes.join('')}>`, ...tabs, '</tk-tabs>'].join('\n');
}

export function importsOf(choices: Choices): string {
  const used = Object.entries(ENTRY_POINTS)
    .map(([from, names]) => ({ from, classes: chosen(choices, names).map(classOf) }))
    .filter(({ classes }) => classes.length > 0)
    .concat({ from: 'ngx-tabkit/styled', classes: ['StyledTabsModule'] });
  return [
    ...used.map(({ from, classes }) => `import { ${classes.join(', ')} } from '${from}';`),
    '',
    '// In your @Component:',
    `imports: [${used.flatMap(({ classes }) => classes).join(', ')}],`,
  ].join('\n');
}

export function cssOf(choices: Choices, styles: Record<string, string>): string {
  const lines = Object.entries(styles).map(([name, value]) => `${name}: ${value};`);
  if (choices.fill === 'true') lines.push('height: 15rem; /* Or give its parent a height. */');
  return ['tk-tabs {', ...lines.map(indent), '}'].join('\n');
}

function linesOf({ label, badge, invalid }: PlaygroundTab, choices: Choices): string[] {
  const hasIcon = choices.icons !== 'none';
  const open = [
    '<tk-tab',
    hasIcon ? '' : ` label="${label}"`,
    badge ? ` badge="${badge}"` : '',
    invalid ? ' invalid' : '',
    '>',
  ].join('');
  // Only lazy content can be preloaded.
  const content =
    choices.tkTabPreload === 'false' ? '…' : '<ng-template tkTabContent>…</ng-template>';
  if (!hasIcon) return [`${open}${content}</tk-tab>`];
  return [
    open,
    '  <ng-template tkTabLabel>',
    `    <svg aria-hidden="true" width="20" height="20"><path fill="currentColor" d="${ICON_PATH}" /></svg>`,
    `    <span class="tk-label">${label}</span>`,
    '  </ng-template>',
    indent(content),
    '</tk-tab>',
  ];
}

function chosen(choices: Choices, names: readonly OptionName[]): OptionName[] {
  return names.filter((name) => choices[name] !== OPTIONS[name][0]);
}

function classOf(selector: string): string {
  return selector.slice('tk'.length);
}

function indent(line: string): string {
  return `  ${line}`;
}
