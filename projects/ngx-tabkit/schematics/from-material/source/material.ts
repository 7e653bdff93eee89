// The names of Material's tabs. One pattern finds them in any text, and tables say what each one is.

/** A whole word that starts as Material's names for tabs do, in code, markup and styles alike. */
const NAME = /(?<![\w-])(?:mat|mdc)[-_]?(?:mdc-|align-|stretch-)?tab(?!le)[\w-]*|material\/tabs/gi;

/** The tags and attributes that each of Material's directives selects. */
const SELECTORS: Record<string, readonly string[]> = {
  MatTabGroup: ['mat-tab-group'],
  MatTab: ['mat-tab'],
  MatTabLabel: ['mat-tab-label', 'matTabLabel'],
  MatTabContent: ['matTabContent'],
  MatTabNav: ['mat-tab-nav-bar'],
  MatTabLink: ['mat-tab-link', 'matTabLink'],
  MatTabNavPanel: ['mat-tab-nav-panel'],
};
const MARKUP = Object.values(SELECTORS).flat();

/** The tags and attributes that Material's tabs leave in the page. */
const IN_PAGE = ['group', 'header', 'body', 'nav-bar', 'nav-panel', 'link'].map(
  (part) => `mat-tab-${part}`,
);

/** A name in a text, and its offset there. */
export interface Name {
  readonly text: string;
  readonly start: number;
}

export function namesIn(text: string): Name[] {
  return [...text.matchAll(NAME)].map((match) => ({ text: match[0], start: match.index }));
}

/** Whether a text is worth parsing. Its syntax tree decides the rest. */
export function mayNameTabs(text: string): boolean {
  return text.search(NAME) >= 0;
}

/** The tags and attributes that need one of Material's classes among a component's imports. */
export function markupOf(importable: string): readonly string[] | undefined {
  // The module also exports the CDK's `Dir`, which an app may have from nowhere else.
  return importable === 'MatTabsModule' ? [...MARKUP, 'dir'] : SELECTORS[importable];
}

/** Whether a text has one of the tags or attributes where HTML would, also if it cannot be parsed. */
export function hasMarkup(html: string): boolean {
  return namesIn(html).some(({ text, start }) => {
    const isTag = ['mat-tab', 'mat-tab-group', 'mat-tab-nav-panel'].includes(text);
    const before = html[start - 1] ?? '';
    return MARKUP.includes(text) && (isTag ? before === '<' : /[\s*[]/.test(before));
  });
}

/** The first class, element or id in a text that Material's tabs have in the page. */
export function liveNameIn(selector: string): string | undefined {
  return namesIn(selector).find(({ text, start }) => {
    const [prefix, ...words] = text.replace('mat-mdc', 'mdc').split(/[-_]/);
    const isClass = prefix === 'mdc' && words[0] === 'tab';
    // An id has a number next, which may be put in by a template string.
    const isId = ['group', 'link'].includes(words[1]) && /^\d*$/.test(words[2] ?? '-');
    // After a slash, it is the name of a file.
    return selector[start - 1] !== '/' && (isClass || isId || IN_PAGE.includes(text));
  })?.text;
}
