import { readFileSync } from 'node:fs';
import { Lexer } from 'marked';
import { slug } from './markdown';

export interface Section {
  path: string;
  fragment: string;
  page: string;
  heading: string;
  text: string;
}

const plain = (markdown: string): string =>
  markdown
    .replace(/<!--.*?-->|!?\[Example.*?\)|^\|[ |:-]+$|```\w*/gm, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[`*|]/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ([,.:;])/g, '$1')
    .trim();

/** A page's text under each of its headings. */
export function sectionsOf(file: string, path: string, page: string): Section[] {
  const sections: Section[] = [];
  for (const token of Lexer.lex(readFileSync(file, 'utf8'))) {
    const last = sections.at(-1);
    if (token.type === 'heading') {
      sections.push({
        path,
        page,
        fragment: slug(token.text),
        heading: plain(token.text),
        text: '',
      });
    } else if (last) {
      last.text = `${last.text} ${plain(token.raw)}`.trim();
    }
  }
  return sections;
}
