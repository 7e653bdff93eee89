import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Marked, type Token } from 'marked';

/** A heading's fragment, as GitHub and the site make it. */
export function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');
}

/** The links and images in a Markdown file that lead to no file, or to no heading in it. */
export function deadLinksIn(file: string): string[] {
  return tokensOf(file)
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? `${token.href}` : []))
    .filter((href) => !/^https?:/.test(href))
    .filter((href) => {
      const [path, fragment] = href.split('#');
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (!!fragment && !fragmentsOf(target).includes(fragment));
    });
}

/** Those of the headings, and those that `<a id>` keeps for a heading that was renamed. */
function fragmentsOf(file: string): string[] {
  return tokensOf(file).flatMap((token) =>
    token.type === 'heading'
      ? slug(token.text)
      : (token.type === 'html' && /^<a id="(.*)">/.exec(token.raw)?.[1]) || [],
  );
}

function tokensOf(file: string): Token[] {
  const marked = new Marked();
  const tokens: Token[] = [];
  void marked.walkTokens(
    marked.lexer(readFileSync(file, 'utf8')),
    (token) => void tokens.push(token),
  );
  return tokens;
}
