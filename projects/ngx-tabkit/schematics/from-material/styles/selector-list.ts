// A rule's selectors as they are written, with the comments and the white space between them.
import type { Rule } from 'postcss';

interface Entry {
  /** What stands between it and the comma before it, and between it and the comma after it. */
  readonly before: string;
  readonly selector: string;
  readonly after: string;
}

/** A comment, a string, an escape, or a single character. */
const TOKEN =
  /\/\*[^]*?\*\/|\/\/[^\n]*\n?|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.|\s+|[\w.-]+|[^]/g;

const isComment = (token: string): boolean => /^\/[*/]/.test(token);
const isCode = (token: string): boolean => !isComment(token) && !!token.trim();

function entriesOf({ selector, raws }: Rule): Entry[] {
  // PostCSS leaves most comments out of `selector`.
  const written = raws.selector as { value: string; raw: string; scss?: string } | undefined;
  const text = written?.value === selector ? (written.scss ?? written.raw) : selector;
  const lists: string[][] = [[]];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (token === ',' && depth === 0) lists.push([]);
    else lists.at(-1)?.push(token);
  }
  return lists.map((tokens) => {
    const [start, end] = [Math.max(0, tokens.findIndex(isCode)), tokens.findLastIndex(isCode) + 1];
    const inner = tokens.slice(start, end);
    return {
      // A comment inside a selector comes to stand before it.
      before: [...tokens.slice(0, start), ...inner.filter(isComment)].join(''),
      selector: inner.filter((token) => !isComment(token)).join(''),
      after: tokens.slice(end).join(''),
    };
  });
}

export function selectorsOf(rule: Rule): string[] {
  return entriesOf(rule).map(({ selector }) => selector);
}

/**
 * Puts any number of selectors in the place of each, and none twice. A new one gets a line, unless the
 * rule is on one.
 */
export function replaceSelectors(
  rule: Rule,
  replacements: readonly (readonly string[])[],
  { keepsComments = true } = {},
): void {
  const entries = entriesOf(rule);
  const spaceOf = (text = ''): string | undefined => /\r?\n[ \t]*$|^[ \t]+$/.exec(text)?.[0];
  const usual =
    spaceOf(entries[1]?.before) ?? /\r?\n[ \t]*$/.exec(rule.raws.after ?? '')?.[0] ?? ' ';
  const seen = new Set<string>();
  let text = '';
  // The comments of the selectors that have gone, which the next one takes over.
  let left = '';
  entries.forEach((entry, index) => {
    const before = keepsComments ? entry.before : (spaceOf(entry.before) ?? '');
    const after = keepsComments ? entry.after : '';
    const fresh = replacements[index].filter((one) => !seen.has(one) && seen.add(one));
    if (fresh.length === 0) {
      if ((before + after).trim()) left += before + after;
      return;
    }
    const lead = left + (left && !before.trim() ? '' : before);
    text += `${text ? `,${lead}` : lead.trimStart()}${fresh.join(`,${usual}`)}${after}`;
    left = '';
  });
  rule.selector = text + left;
  delete rule.raws.selector;
}
