import ts from 'typescript';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import { spanOf } from '../source/syntax';

/** Takes items out of a list with commas and puts others in, in the places of the former if it can. */
export function editList(
  changes: Changes,
  file: SourceText,
  list: ts.ArrayLiteralExpression | ts.NamedImports,
  removed: readonly ts.Node[],
  added: readonly string[],
): void {
  const items: readonly ts.Node[] = list.elements;
  const last = items.at(-1);
  const space = last ? file.spaceBefore(last.getStart()) : '';
  const separator = `,${space.includes('\n') ? space.slice(space.search(/\r?\n[ \t]*$/)) : ' '}`;
  const [replaced] = added.length > 0 ? removed : [];
  if (replaced) changes.replace(file, spanOf(replaced), added.join(separator));
  else if (added.length > 0 && last)
    changes.insert(file, last.end, separator + added.join(separator));
  else if (added.length > 0) changes.insert(file, list.getStart() + 1, added.join(', '));

  const gone = removed.filter((item) => item !== replaced);
  const commas = (
    list
      .getChildren()
      .find(({ kind }) => kind === ts.SyntaxKind.SyntaxList)
      ?.getChildren() ?? []
  ).filter(({ kind }) => kind === ts.SyntaxKind.CommaToken);
  const lastKept = items.findLastIndex((item) => !gone.includes(item));
  for (const item of gone) {
    const index = items.indexOf(item);
    const before = file.spaceBefore(item.getStart());
    // An item takes the comma after it, or at the end of a list without a last comma the one before.
    const comma =
      index > lastKept && !list.elements.hasTrailingComma ? commas[index - 1] : commas[index];
    // What ends a line comment must stay.
    const isAfterComment = /\/\/.*$/.test(
      file.text.slice(item.pos, item.getStart() - before.length),
    );
    const keepsSpace =
      (index === 0 && !before.includes('\n')) ||
      (isAfterComment &&
        index === items.length - 1 &&
        !/^,?\s*\n/.test(file.text.slice(item.end).replace('\r', '')));
    changes.replace(
      file,
      { start: item.getStart() - (keepsSpace ? 0 : before.length), end: item.end },
      '',
    );
    if (!comma) continue;
    const gap =
      keepsSpace && index < lastKept ? /^ */.exec(file.text.slice(comma.end))?.[0].length : 0;
    changes.replace(
      file,
      {
        start: comma.getStart(),
        end: comma.end + (gone.includes(items[index + 1]) ? 0 : (gap ?? 0)),
      },
      '',
    );
  }
}
