// Renders one Markdown file as an Angular template.
// A block with an example's code becomes that example, live. A paragraph that is only a link to a
// section of the README becomes that section.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import hljs from 'highlight.js';
import { Marked, Renderer, type RendererObject } from 'marked';
import { BLOCK, EXAMPLES } from '../docs/blocks';
import { slug } from '../docs/links';
import { renderTable } from './table';

interface Example {
  /** Its module, from the site's source folder. */
  path: string;
  className: string;
  hasRoutes: boolean;
  /** Whether it exports providers for the route of its page. */
  hasProviders: boolean;
}

interface Page {
  html: string;
  examples: Example[];
}

const SITE = 'projects/demo/src';

const highlight = (code: string, language: string): string =>
  hljs.highlight(code, { language }).value;

/** Highlights an inline template as HTML, where the TypeScript grammar sees one long string. */
function highlightSource(code: string, language: string): string {
  if (language !== 'ts') return highlight(code, hljs.getLanguage(language) ? language : 'text');
  return code
    .split(/(?<=template: )`([^`]*)`/)
    .map((piece, index) => (index % 2 ? `\`${highlight(piece, 'html')}\`` : highlight(piece, 'ts')))
    .join('');
}

function pre(code: string, language: string): string {
  return `<pre tabindex="0"><code ngNonBindable>${highlightSource(code.trimEnd(), language)}</code></pre>`;
}

/** An example's templates, whole, and under them the file, folded. */
function sourceBlock(source: string, name: string): string {
  const templates = [...source.matchAll(/template: `\n( *)([^`]*)`/g)].map(([, indent, text]) =>
    text.replaceAll(`\n${indent}`, '\n').trimEnd(),
  );
  const markup = templates.length > 0 ? pre(templates.join('\n\n'), 'html') : '';
  return `<app-code-block name="${name}">${markup}<details><summary>The whole file</summary>${pre(source, 'ts')}</details></app-code-block>`;
}

function readmeSection(id: string): string {
  const sections = readFileSync('README.md', 'utf8').split(/^(?=## )/m);
  const section = sections.find((text) => slug(text.slice(3, text.indexOf('\n'))) === id);
  if (!section) throw new Error(`The README has no section #${id}.`);
  return section.replaceAll('](docs/', '](');
}

export function renderPage(file: string, pathOf: (file: string) => string): Page {
  const markdown = readFileSync(file, 'utf8')
    .replace(/(?<=\n\n)\[.*\]\(\.\.\/README\.md#(.*)\)\n\n/g, (_, id: string) => readmeSection(id))
    .replace(BLOCK, (block, name: string, argument: string) =>
      name === 'example' ? `<!-- live: ${EXAMPLES}/${argument}.ts -->` : block,
    )
    .replace('<!-- playground -->', `<!-- live: ${SITE}/site/playground.ts -->`)
    .replace(/^<a id="(.*)"><\/a>$/gm, '<div id="$1"></div>');
  const examples: Example[] = [];
  const resolve = (href: string): string => posix.join(dirname(file), href);

  function example(path: string): string {
    const source = readFileSync(path, 'utf8');
    // The last exported class is the one to import: the example, or its NgModule.
    const className = [...source.matchAll(/export class (\w+)/g)].at(-1)?.[1];
    const selector = source.match(/selector: '([\w-]+-example)'/)?.[1];
    if (!className || !selector) {
      throw new Error(`${path} needs an exported class, and a selector that ends in -example.`);
    }
    const name = basename(path, '.ts');
    examples.push({
      path: posix.relative(SITE, path).slice(0, -3),
      className,
      hasRoutes: source.includes('export const routes'),
      hasProviders: source.includes('export const providers'),
    });
    // The server has no shadow roots, so it would put such an example's styles on the whole page.
    const preview = source.includes('ViewEncapsulation.ShadowDom')
      ? `<ng-template browser-only><${selector} /></ng-template>`
      : `<${selector} />`;
    // A tool of the site's own has no source to show.
    if (!path.startsWith(EXAMPLES)) return preview;
    return `<div class="example" data-example="${name}"><div class="preview">${preview}</div>
      ${sourceBlock(source, basename(path))}</div>`;
  }

  const renderer: RendererObject = {
    code: ({ text, lang }) => `<app-code-block>${pre(text, lang ?? 'text')}</app-code-block>`,
    codespan(token) {
      return Renderer.prototype.codespan.call(this, token).replace('<code', '<code ngNonBindable');
    },
    heading({ tokens, text, depth }) {
      return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    html({ text }) {
      const path = /^<!-- live: (.*) -->/.exec(text)?.[1];
      return path ? example(path) : false;
    },
    table(token) {
      return renderTable(token, this.parser);
    },
    image: ({ href, text }) => `<img src="images/${basename(href)}" alt="${text}" />`,
    link({ href, tokens }) {
      if (/^https?:/.test(href)) return false;
      const [path, fragment] = href.split('#');
      const target = path ? resolve(path) : file;
      const label = this.parser.parseInline(tokens);
      if (!existsSync(target)) throw new Error(`${file} links to ${href}, which does not exist.`);
      if (!target.endsWith('.md')) return label;
      const anchor = fragment ? ` fragment="${fragment}"` : '';
      return `<a routerLink="/${pathOf(target)}"${anchor}>${label}</a>`;
    },
  };

  const html = new Marked({ renderer })
    .parse(markdown, { async: false })
    .replace(/[@{}]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/<ng-template browser-only>(.*?)<\/ng-template>/g, '@defer (on immediate) {$1}');
  return { html, examples };
}
