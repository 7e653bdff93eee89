import { readFileSync } from 'node:fs';
import { Lexer } from 'marked';
import { slug } from '../docs/links';

export interface Section {
  path: string;
  fragment: string;
  page: string;
  heading: string;
  /** Whether the heading is the title of its page. */
  isTitle: boolean;
  text: string;
}

/** An example's source would bury the prose under matches for "import" and "tabs". */
const EXAMPLE = /^<!-- example: .*-->$[^]*?^<!-- end -->$/gm;
/** What keeps the old fragment of a renamed heading. */
const ANCHOR = /^<a id="[^"]*"><\/a>$/gm;

const plain = (markdown: string): string =>
  markdown
    .replace(/<!--[^]*?-->|^\|[ |:-]+$|```\w*/gm, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[`*|]/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ([,.:;])/g, '$1')
    .trim();

/** A page's text under each of its headings. */
export function sectionsOf(file: string, path: string, page: string): Section[] {
  const sections: Section[] = [];
  const markdown = readFileSync(file, 'utf8').replace(EXAMPLE, '').replace(ANCHOR, '');
  for (const token of Lexer.lex(markdown)) {
    const last = sections.at(-1);
    if (token.type === 'heading') {
      sections.push({
        path,
        page,
        fragment: slug(token.text),
        heading: plain(token.text),
        isTitle: token.depth === 1,
        text: '',
      });
    } else if (last) {
      last.text = `${last.text} ${plain(token.raw)}`.trim();
    }
  }
  return sections;
}
