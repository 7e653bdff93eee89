import ts from 'typescript';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import { spanOf } from '../source/syntax';

type List = ts.ArrayLiteralExpression | ts.NamedImports;

/** Takes items out of a list with commas and puts others in, in the places of the former if it can. */
export function editList(
  changes: Changes,
  file: SourceText,
  list: List,
  removed: readonly ts.Node[],
  added: readonly string[],
): void {
  if (added.length === 0) return remove(changes, file, list, removed);
  if (removed.length === 0) return append(changes, file, list, added);
  changes.replace(file, spanOf(removed[0]), added.join(`,${gapIn(file, list)}`));
  remove(changes, file, list, removed.slice(1));
}

/** What stands between a list's items: a line break with its indentation, or a space. */
function gapIn(file: SourceText, list: List): string {
  const last = list.elements.at(-1);
  return /\r?\n[ \t]*$/.exec(last ? file.spaceBefore(last.getStart()) : '')?.[0] ?? ' ';
}

function append(changes: Changes, file: SourceText, list: List, added: readonly string[]): void {
  const last = list.elements.at(-1);
  const gap = gapIn(file, list);
  const text = added.join(`,${gap}`);
  if (!last) return changes.insert(file, list.getStart() + 1, text);

  // A comment stays beside the item that it is about.
  const comment = /^,?[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(last.end))?.[0];
  if (!comment || gap === ' ') return changes.insert(file, last.end, `,${gap}${text}`);
  const hasComma = list.elements.hasTrailingComma;
  if (!comment.startsWith(',')) changes.insert(file, last.end, ',');
  changes.insert(file, last.end + comment.length, gap + text + (hasComma ? ',' : ''));
}

function remove(changes: Changes, file: SourceText, list: List, gone: readonly ts.Node[]): void {
  const items: readonly ts.Node[] = list.elements;
  const commas = list
    .getChildAt(1)
    .getChildren()
    .filter(({ kind }) => kind === ts.SyntaxKind.CommaToken);
  const firstKept = items.findIndex((item) => !gone.includes(item));
  const lastKept = items.findLastIndex((item) => !gone.includes(item));

  for (const item of gone) {
    const index = items.indexOf(item);
    // At the end of a list without a last comma, an item takes the comma before it.
    const comma = commas[index > lastKept && !list.elements.hasTrailingComma ? index - 1 : index];
    if (comma) changes.replace(file, spanOf(comma), '');

    // An item takes the space before it. At the start of a line of items, it takes that after it.
    const before = file.spaceBefore(item.getStart());
    const after = comma ? (/^ +(?=[\w.[])/.exec(file.text.slice(comma.end))?.[0] ?? '') : '';
    const leads = index < firstKept && !!after;
    if (leads) changes.replace(file, { start: comma.end, end: comma.end + after.length }, '');
    const space = leads || endsComment(file, item) ? 0 : before.length;
    changes.replace(file, { start: item.getStart() - space, end: item.end }, '');
  }
}

/** Whether the line break before an item is all that keeps the rest of its line out of a comment. */
function endsComment({ text }: SourceText, item: ts.Node): boolean {
  const followsComment = /\/\/.*\s*$/.test(text.slice(item.pos, item.getStart()));
  return followsComment && !/^,?[ \t]*\r?\n/.test(text.slice(item.end));
}
