import postcss, { type Container, type Node, type Root, type Syntax } from 'postcss';
import less from 'postcss-less';
import scss from 'postcss-scss';
import ts from 'typescript';
import type { Plan } from '../plan';
import type { SourceText, Span } from '../source/files';
import { derived, indexBy, memo } from '../source/memo';
import { propertyOf } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { includesAmong } from './includes';

interface Parsed {
  readonly file: SourceText;
  readonly span: Span;
  /** The character around an inline one. */
  readonly quote: string;
  /** It is missing if the text is past a limit, or cannot be parsed and written back as it was. */
  readonly root: Root | undefined;
  print(): string;
}

/** A style sheet, or a string in a component's `styles`. */
export interface Sheet extends Parsed {
  /** The components that bring it, and no others do. None if it is, or may be, the page's. */
  readonly users: readonly Component[];
  /** The components that it is encapsulated in. None if it is, or may be, global. */
  readonly owners: readonly Component[];
  /** Whether all its rules may reach beyond a component's template. */
  readonly isDeep: boolean;
  /** The files with a sheet that includes it, and so may use its mixins anywhere. */
  readonly includers: readonly SourceText[];
}

const STYLE = /\.(css|scss|sass|less)$/;
const SYNTAXES: Readonly<Record<string, Syntax | undefined>> = { css: postcss, scss, less };
export const MOST_LEVELS = 100;

/** Every sheet, since a rule need not name Material's tabs to reach them. */
export function readSheets(workspace: Workspace, plans: readonly Plan[]): Sheet[] {
  if (plans.length === 0) return [];
  const files = [...workspace.files.values()].filter(
    (one) => STYLE.test(one.path) && !isBuilt(one),
  );
  const external = new Map(files.map((file) => [file, parseFile(file)]));
  const findIncludes = includesAmong(files);
  const includesOf = memo(({ file, root }: Parsed) =>
    findIncludes(file, root).map(({ file, isNested }) => ({
      isNested,
      sheet: external.get(file) as Parsed,
    })),
  );
  // A set that grows is walked to its end.
  const withIncluded = (first: readonly Parsed[]): Set<Parsed> => {
    const found = new Set(first);
    for (const one of found) includesOf(one).forEach(({ sheet }) => found.add(sheet));
    return found;
  };

  const all = new Set(external.values());
  const usersOf = memo<Parsed, Component[]>(() => []);
  for (const component of workspace.components) {
    for (const sheet of withIncluded(sheetsOf(workspace, component, external))) {
      usersOf(sheet).push(component);
      all.add(sheet);
    }
  }
  const includes = [...all].flatMap(includesOf);
  const includersOf = indexBy(all, (one) => includesOf(one).map(({ sheet }) => sheet));
  const nested = withIncluded(includes.filter((one) => one.isNested).map(({ sheet }) => sheet));
  const ofPage = withIncluded(
    [...all].filter((one) => !includersOf(one).length && !usersOf(one).length),
  );

  return [...all].map((sheet) => {
    const users = ofPage.has(sheet) ? [] : usersOf(sheet);
    const owners = users.every(isEncapsulated) ? users : [];
    const isDeep = owners.length === 0 || nested.has(sheet);
    return {
      ...sheet,
      users,
      owners,
      isDeep,
      includers: includersOf(sheet).map(({ file }) => file),
    };
  });
}

/** `path:line`, without counting the file's lines anew for each rule. */
export function placeOf(sheet: Sheet, { source }: Node): string {
  return `${sheet.file.path.slice(1)}:${linesBefore(sheet) + (source?.start?.line ?? 1)}`;
}

const linesBefore = derived(
  ({ file, span }: Sheet) => file.text.slice(0, span.start).split('\n').length - 1,
);

/** With a shadow root too, a component's rules reach into those in its template. */
function isEncapsulated({ metadata }: Component): boolean {
  const value = propertyOf(metadata, 'encapsulation');
  return !value || (ts.isPropertyAccessExpression(value) && value.name.text === 'Emulated');
}

function sheetsOf(
  workspace: Workspace,
  { metadata }: Component,
  external: ReadonlyMap<SourceText | undefined, Parsed>,
): Parsed[] {
  const entriesOf = (key: string): ts.Node[] => workspace.code.entriesOf(propertyOf(metadata, key));
  return [
    ...['styleUrl', 'styleUrls']
      .flatMap(entriesOf)
      .flatMap((url) => external.get(workspace.fileAt(url as ts.Expression)) ?? []),
    ...entriesOf('styles').map(inlineIn(workspace)),
  ];
}

/** Components may share a constant, which is then one sheet. */
const inlineIn = derived(({ code }: Workspace) =>
  memo((node: ts.Node): Parsed => {
    const span = { start: node.getStart() + 1, end: node.getEnd() - 1 };
    const isPlain = ts.isStringLiteralLike(node) && !node.getText().includes('\\');
    return parse(code.fileOf(node), span, node.getText()[0], isPlain ? scss : undefined);
  }),
);

/** Some apps commit their build. Its sheets are minified, and have a hash in their name. */
function isBuilt({ path, text }: SourceText): boolean {
  return /[.-]([\da-f]{16,}|[\dA-Z]{8})\.css$/.test(path) && !/\n\s/.test(text.trim());
}

function parseFile(file: SourceText): Parsed {
  const span = { start: file.text.startsWith('\uFEFF') ? 1 : 0, end: file.text.length };
  const syntax = SYNTAXES[STYLE.exec(file.path)?.[1] ?? ''];
  return parse(file, span, '', file.problem ? undefined : syntax);
}

function parse(file: SourceText, span: Span, quote: string, syntax: Syntax | undefined): Parsed {
  const text = file.text.slice(span.start, span.end);
  const sheet = { file, span, quote };
  try {
    const root = syntax?.parse?.(text, { map: false }) as Root | undefined;
    const print = (): string => root?.toString(syntax?.stringify) ?? text;
    if (root && !isTooDeep(root) && print() === text) return { ...sheet, root, print };
  } catch {
    // It is named in the report.
  }
  return { ...sheet, root: undefined, print: () => text };
}

function isTooDeep({ nodes = [] }: Container, level = 0): boolean {
  return level > MOST_LEVELS || nodes.some((one) => 'nodes' in one && isTooDeep(one, level + 1));
}
