// Renders a table, with what the site's styles need to keep it readable on a narrow screen.
import type { Parser, Tokens } from 'marked';

/** Rows of text stack their cells. Figures are there to be compared, so they keep their columns. */
function whenNarrow({ header, rows }: Tokens.Table): 'stack' | 'wrap' | 'scroll' {
  const cells = rows.flatMap((row) => row.slice(1)).filter(({ text }) => text);
  const figures = cells.filter(({ text }) => /^\W*\d/.test(text) && text.length < 20);
  if (figures.length < cells.length * 0.75) return 'stack';
  return header.length > 3 ? 'scroll' : 'wrap';
}

export function renderTable(table: Tokens.Table, parser: Parser): string {
  const heads = table.header.map(({ tokens }) => parser.parseInline(tokens));
  const names = heads.map((html) => html.replace(/<[^>]*>/g, '').trim());
  const cell = ({ tokens }: Tokens.TableCell, column: number): string =>
    `<td${names[column] && ` data-column="${names[column]}"`}>${parser.parseInline(tokens)}</td>`;
  const head = `<tr>${heads.map((html) => `<th>${html}</th>`).join('')}</tr>`;
  const body = table.rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
  // Focusable, so that the keyboard can scroll it.
  return `<div class="table" tabindex="0" data-narrow="${whenNarrow(table)}"><table><thead>${head}</thead><tbody>${body}</tbody></table></div>`;
}
