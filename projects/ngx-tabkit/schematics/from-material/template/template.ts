import * as ng from '@angular/compiler';
import type { SourceText, Span } from '../source/files';
import { type Attribute, descendantsOf, type Markup, toMarkup } from './markup';

/** A part of an expression, with the part that holds it. */
export interface Expression extends Span {
  readonly ast: ng.AST;
  readonly parent: Expression | undefined;
}

interface Parsed {
  readonly error?: string;
  readonly nodes: readonly Markup[];
  readonly expressions: readonly Expression[];
  /** The names that loops, `as` and `@let` declare, each with whether it is a loop's index. */
  readonly locals: ReadonlyMap<string, boolean>;
  /** Of each text to translate, all that its id is made from. */
  readonly messages: ReadonlySet<string>;
}

/** What is used of the compiler's `Message`, which it does not export. */
interface Message {
  readonly messageString?: string;
  readonly meaning?: string;
  readonly customId?: string;
}

/** The members of the compiler's nodes that lead to no expression, or back up. */
const SKIPPED = /^(i18n|references)$|Span$/;
const MOST_DEPTH = 200;
const TOO_DEEP = `it cannot be parsed: it is nested more than ${MOST_DEPTH} levels deep`;

/** A file or a string that holds a template. It is parsed when it is first asked about. */
export class Template {
  readonly text: string;
  #parsed?: Parsed;
  /** The bindings that have entities. */
  #encoded: readonly Attribute[] = [];

  /** @param quote The character around an inline template. */
  constructor(
    readonly file: SourceText,
    readonly span: Span,
    readonly quote = '',
    /** Why it is not to be parsed. */
    readonly problem?: string,
  ) {
    this.text = file.text.slice(span.start, span.end);
  }

  get error(): string | undefined {
    return this.#parse().error;
  }

  /** All its elements, blocks and texts, in order. */
  get nodes(): readonly Markup[] {
    return this.#parse().nodes;
  }

  get locals(): ReadonlyMap<string, boolean> {
    return this.#parse().locals;
  }

  get messages(): ReadonlySet<string> {
    return this.#parse().messages;
  }

  /** Where a name stands by itself or after `this.`, optionally within a span. */
  readsOf(name: string, { start, end } = this.span): Expression[] {
    return this.#parse().expressions.filter(
      (one) => rootName(one.ast) === name && one.start >= start && one.end <= end,
    );
  }

  /** Where a name stands after a dot. */
  accessesOf(name: string): Expression[] {
    return this.#parse().expressions.filter(
      ({ ast }) => isRead(ast) && ast.name === name && !rootName(ast),
    );
  }

  attributeAt(offset: number): Attribute | undefined {
    return this.nodes
      .flatMap(({ attributes }) => attributes)
      .find(({ start, end }) => start <= offset && offset < end);
  }

  /** The whole expressions that start in a span, in the order of the text. */
  expressionsIn({ start, end }: Span): ng.AST[] {
    return this.#parse()
      .expressions.filter((one) => !one.parent && one.start >= start && one.start < end)
      .sort((a, b) => a.start - b.start)
      .map(({ ast }) => ast);
  }

  /** Whether an expression in a span has a pipe. */
  hasPipeIn({ start, end }: Span): boolean {
    return this.#parse().expressions.some(
      (one) => one.ast instanceof ng.BindingPipe && one.start >= start && one.start < end,
    );
  }

  /** The whole expression of a binding. */
  expressionOf({ valueSpan }: Attribute): ng.AST | undefined {
    return this.expressionsIn(valueSpan)[0];
  }

  /** The file's offsets of an expression. The compiler counts in a binding whose entities it has decoded. */
  spanOf(given: ng.AbsoluteSourceSpan): Span {
    const [start, end] = [given.start + this.span.start, given.end + this.span.start];
    const binding = this.#encoded.find((one) => start >= one.valueSpan.start && start < one.end);
    const place = (offset: number): number =>
      (binding?.entities ?? []).reduce((at, one) => (one.start < at ? at + one.extra : at), offset);
    return { start: place(start), end: place(end) };
  }

  #parse(): Parsed {
    try {
      return (this.#parsed ??= this.problem ? unread(this.problem) : this.#read());
    } catch (error) {
      const cause = error instanceof RangeError ? TOO_DEEP : `it cannot be parsed: ${error}`;
      return (this.#parsed = unread(cause));
    }
  }

  #read(): Parsed {
    const { text, file } = this;
    const keep = { preserveWhitespaces: true, preserveLineEndings: true, leadingTriviaChars: [] };
    const syntax = { tokenizeBlocks: true, tokenizeLet: true, tokenizeExpansionForms: true };
    const { rootNodes } = new ng.HtmlParser().parse(text, file.path, { ...keep, ...syntax });
    if (isTooDeep(rootNodes)) return unread(TOO_DEEP);

    const bound = ng.parseTemplate(text, file.path, keep);
    const [failure] = bound.errors ?? [];
    if (failure?.msg.includes('call stack')) return unread(TOO_DEEP);
    if (failure) return unread(`it cannot be parsed: ${failure.msg.split(/\.\s| in \//)[0]}`);

    const nodes = descendantsOf(toMarkup(rootNodes, file.text, this.span.start));
    this.#encoded = nodes
      .flatMap(({ attributes }) => attributes)
      .filter(({ kind, entities }) => kind !== 'text' && entities.length > 0);
    return { nodes, ...this.#collect(bound.nodes) };
  }

  /** Walks every member rather than use a visitor, so that syntax of a later Angular is not missed. */
  #collect(root: unknown): Omit<Parsed, 'nodes'> {
    const expressions: Expression[] = [];
    const locals = new Map<string, boolean>();
    const messages = new Set<string>();
    const seen = new Set<unknown>();
    const visit = (node: unknown, parent?: Expression): void => {
      if (!node || typeof node !== 'object' || seen.has(node)) return;
      seen.add(node);
      if (node instanceof ng.TmplAstVariable || node instanceof ng.TmplAstLetDeclaration) {
        const isIndex = node.value === '$index' || node.value === 'index';
        locals.set(node.name, isIndex && locals.get(node.name) !== false);
      }
      const { messageString, meaning, customId } = (node as { i18n?: Message }).i18n ?? {};
      if (messageString) messages.add(JSON.stringify([messageString, meaning, customId]));
      let holder = parent;
      if (node instanceof ng.AST && !(node instanceof ng.ASTWithSource)) {
        expressions.push((holder = { ast: node, parent, ...this.spanOf(node.sourceSpan) }));
      }
      for (const [key, value] of Object.entries(node)) if (!SKIPPED.test(key)) visit(value, holder);
    };
    visit(root);
    return { expressions, locals, messages };
  }
}

function isTooDeep(roots: readonly ng.Node[]): boolean {
  let level = roots;
  for (let depth = 0; depth <= MOST_DEPTH && level.length > 0; depth++) {
    level = level.flatMap((node) => ('children' in node ? (node.children as ng.Node[]) : []));
  }
  return level.length > 0;
}

function unread(error: string): Parsed {
  return { error, nodes: [], expressions: [], locals: new Map(), messages: new Set() };
}

function isRead(ast: ng.AST | undefined): ast is ng.PropertyRead | ng.SafePropertyRead {
  return ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead;
}

export function rootName(ast: ng.AST): string | undefined {
  const isRoot =
    ast instanceof ng.PropertyRead &&
    (ast.receiver instanceof ng.ImplicitReceiver || ast.receiver instanceof ng.ThisReceiver);
  return isRoot ? ast.name : undefined;
}

/** `expression.name`, if that is how the expression is used. */
export function readOn(expression: Expression, name: string): Expression | undefined {
  const { parent } = expression;
  if (parent?.ast instanceof ng.NonNullAssert) return readOn(parent, name);
  const ast = parent?.ast;
  return isRead(ast) && ast.name === name ? parent : undefined;
}

/** Whether an operator of a template is `=`, `+=` or the like. */
export function isAssigning(operation: string): boolean {
  return operation.endsWith('=') && !['==', '===', '!=', '!==', '<=', '>='].includes(operation);
}
