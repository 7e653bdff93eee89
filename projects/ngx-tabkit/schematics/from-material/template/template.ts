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
}

/** The members of the compiler's nodes that lead to no expression, or back up. */
const SKIPPED = /^(i18n|references)$|Span$/;

/** A file or a string that holds a template. It is parsed when it is first asked about. */
export class Template {
  private parsed?: Parsed;

  /** @param quote The character around an inline template. */
  constructor(
    readonly file: SourceText,
    readonly span: Span,
    readonly quote = '',
    private readonly problem?: string,
  ) {}

  get text(): string {
    return this.file.text.slice(this.span.start, this.span.end);
  }

  get error(): string | undefined {
    return this.parse().error;
  }

  /** All its elements, blocks and texts, in order. */
  get nodes(): readonly Markup[] {
    return this.parse().nodes;
  }

  get locals(): ReadonlyMap<string, boolean> {
    return this.parse().locals;
  }

  /** Where a name stands by itself or after `this.`, optionally within a span. */
  readsOf(name: string, { start, end } = this.span): Expression[] {
    return this.parse().expressions.filter(
      (one) => rootName(one.ast) === name && one.start >= start && one.end <= end,
    );
  }

  /** The whole expression of a binding. */
  expressionOf({ valueSpan }: Attribute): ng.AST | undefined {
    return this.parse().expressions.find(
      ({ parent, start }) => !parent && start >= valueSpan.start && start < valueSpan.end,
    )?.ast;
  }

  spanOf({ start, end }: ng.AbsoluteSourceSpan): Span {
    return { start: start + this.span.start, end: end + this.span.start };
  }

  private parse(): Parsed {
    try {
      return (this.parsed ??= this.problem ? unread(this.problem) : this.read());
    } catch (error) {
      return (this.parsed = unread(`it cannot be parsed: ${error}`));
    }
  }

  private read(): Parsed {
    const { text, file } = this;
    const keep = { preserveWhitespaces: true, preserveLineEndings: true, leadingTriviaChars: [] };
    const bound = ng.parseTemplate(text, file.path, keep);
    const [failure] = bound.errors ?? [];
    if (failure) return unread(`it cannot be parsed: ${failure.msg.split(/\.\s| in \//)[0]}`);

    const syntax = { tokenizeBlocks: true, tokenizeLet: true, tokenizeExpansionForms: true };
    const { rootNodes } = new ng.HtmlParser().parse(text, file.path, { ...keep, ...syntax });
    const nodes = descendantsOf(toMarkup(rootNodes, file.text, this.span.start));
    return { nodes, ...this.collect(bound.nodes) };
  }

  /** Walks every member rather than use a visitor, so that syntax of a later Angular is not missed. */
  private collect(root: unknown): Pick<Parsed, 'expressions' | 'locals'> {
    const expressions: Expression[] = [];
    const locals = new Map<string, boolean>();
    const seen = new Set<unknown>();
    const visit = (node: unknown, parent?: Expression): void => {
      if (!node || typeof node !== 'object' || seen.has(node)) return;
      seen.add(node);
      if (node instanceof ng.TmplAstVariable || node instanceof ng.TmplAstLetDeclaration) {
        const isIndex = node.value === '$index' || node.value === 'index';
        locals.set(node.name, isIndex && locals.get(node.name) !== false);
      }
      let holder = parent;
      if (node instanceof ng.AST && !(node instanceof ng.ASTWithSource)) {
        expressions.push((holder = { ast: node, parent, ...this.spanOf(node.sourceSpan) }));
      }
      for (const [key, value] of Object.entries(node)) if (!SKIPPED.test(key)) visit(value, holder);
    };
    visit(root);
    return { expressions, locals };
  }
}

function unread(error: string): Parsed {
  return { error, nodes: [], expressions: [], locals: new Map() };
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
  const isRead =
    parent?.ast instanceof ng.PropertyRead || parent?.ast instanceof ng.SafePropertyRead;
  return isRead && parent.ast.name === name ? parent : undefined;
}
