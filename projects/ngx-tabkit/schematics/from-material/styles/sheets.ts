import { posix } from 'node:path';
import postcss, { type Root, type Syntax } from 'postcss';
import less from 'postcss-less';
import scss from 'postcss-scss';
import ts from 'typescript';
import type { Plan } from '../plan';
import type { SourceText, Span } from '../source/files';
import { memo } from '../source/memo';
import { propertyOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { MAY_NAME_TABS } from './layers';

/** A style sheet, or a string in a component's `styles`. */
export interface Sheet {
  readonly file: SourceText;
  readonly span: Span;
  /** The character around an inline one. */
  readonly quote: string;
  /** The components that it is encapsulated in. None if it is, or may be, global. */
  readonly owners: readonly Component[];
  /** It is missing if the text cannot be parsed and written back as it was. */
  readonly root: Root | undefined;
  print(): string;
}

const STYLE = /\.(css|scss|sass|less)$/;
const INCLUDE = /@(?:import|use|forward)\s+(?:\([^)]*\)\s*)?(?:url\()?['"]([^'"]+)['"]/g;

/** The sheets that may have something to say of these uses. */
export function readSheets(workspace: Workspace, plans: readonly Plan[]): Sheet[] {
  const { code, files } = workspace;
  const hasNav = plans.some(({ element }) => element.name === 'nav');
  const hasClasses = new Set(
    plans.map(({ template }) => template).filter(({ text }) => /(label|body)Class/.test(text)),
  );
  const matters = (text: string, owners: readonly Component[]): boolean =>
    MAY_NAME_TABS.test(text) ||
    // A name may be put together by nesting.
    /\.(mat-mdc|mdc)\s*\{/.test(text) ||
    (hasNav && /(^|[\s,>+~{}])nav\b(?!-)/.test(text)) ||
    owners.some(({ template }) => template && hasClasses.has(template));

  const usersOf = memo<SourceText, (Component | undefined)[]>(() => []);
  const claim = (file: SourceText, user: Component | undefined): void => {
    if (usersOf(file).includes(user)) return;
    usersOf(file).push(user);
    for (const included of includesOf(workspace, file)) claim(included, user);
  };
  const inline: Sheet[] = [];
  for (const component of workspace.components) {
    const { metadata } = component;
    const isGlobal = /None/.test(propertyOf(metadata, 'encapsulation')?.getText() ?? '');
    const owners = isGlobal ? [] : [component];
    const urls = ['styleUrl', 'styleUrls'].flatMap((key) =>
      code.entriesOf(propertyOf(metadata, key)),
    );
    for (const file of urls.flatMap((url) => workspace.fileAt(url as ts.Expression) ?? [])) {
      claim(file, owners[0]);
    }
    for (const node of code.entriesOf(propertyOf(metadata, 'styles'))) {
      if (!matters(node.getText(), owners)) continue;
      const span = { start: node.getStart() + 1, end: node.getEnd() - 1 };
      const isPlain = ts.isStringLiteralLike(node) && !node.getText().includes('\\');
      inline.push(
        parse(code.fileOf(node), span, node.getText()[0], owners, isPlain ? scss : undefined),
      );
    }
  }

  const all = [...files.values()].filter((file) => STYLE.test(file.path) && !isBuilt(file));
  const included = new Set(all.flatMap((file) => includesOf(workspace, file)));
  for (const file of all) {
    if (!included.has(file) && usersOf(file).length === 0) claim(file, undefined);
  }
  const external = all.flatMap((file) => {
    const users = usersOf(file);
    const owners = users.every((user) => !!user) ? users : [];
    const syntax = { css: postcss, scss, less }[STYLE.exec(file.path)?.[1] ?? ''];
    const span = { start: file.text.startsWith('\uFEFF') ? 1 : 0, end: file.text.length };
    return matters(file.text, owners)
      ? parse(file, span, '', owners, file.problem ? undefined : syntax)
      : [];
  });
  return [...external, ...inline];
}

/** Some apps commit their build. Its sheets are minified, and have a hash in their name. */
function isBuilt({ path, text }: SourceText): boolean {
  return /[.-]([\da-f]{16,}|[\dA-Z]{8})\.css$/.test(path) && !/\n\s/.test(text.trim());
}

function includesOf({ files }: Workspace, { path, text }: SourceText): SourceText[] {
  return [...text.matchAll(INCLUDE)].flatMap(([, name]) => {
    const base = posix.join(posix.dirname(path), name);
    const partial = posix.join(posix.dirname(base), `_${posix.basename(base)}`);
    const paths = [base, partial, `${base}/_index`].flatMap((stem) =>
      ['', '.scss', '.less', '.css'].map((ending) => stem + ending),
    );
    return paths.flatMap((one) => files.get(one) ?? []).slice(0, 1);
  });
}

function parse(
  file: SourceText,
  span: Span,
  quote: string,
  owners: readonly Component[],
  syntax: Syntax | undefined,
): Sheet {
  const text = file.text.slice(span.start, span.end);
  const sheet = { file, span, quote, owners };
  try {
    const root = syntax?.parse?.(text, { map: false }) as Root | undefined;
    const print = (): string => root?.toString(syntax?.stringify) ?? text;
    if (root && print() === text) return { ...sheet, root, print };
  } catch {
    // It is named in the report.
  }
  return { ...sheet, root: undefined, print: () => text };
}
