import * as ng from '@angular/compiler';
import type { Span } from '../source/files';

export interface Attribute extends Span {
  readonly kind: 'text' | 'bound' | 'event' | 'two-way' | 'reference' | 'structural';
  /** Without its brackets or its sign. */
  readonly key: string;
  /** As it is written, with the file's offsets. */
  readonly value: string;
  readonly valueSpan: Span;
  /** Where each entity starts, and how much longer it is than what it stands for. */
  readonly entities: readonly { readonly start: number; readonly extra: number }[];
}

/** An element, a block or some text. Its offsets are the file's. */
export interface Markup extends Span {
  /** An element's tag, `@if` and the like, or `#text`. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly children: Markup[];
  readonly parent: Markup | undefined;
  readonly startTag: Span;
  readonly endTag: Span | undefined;
}

const KINDS: readonly [RegExp, Attribute['kind']][] = [
  [/^\[\((.*)\)\]$|^bindon-(.*)/, 'two-way'],
  [/^\[(.*)\]$|^bind-(.*)/, 'bound'],
  [/^\((.*)\)$|^on-(.*)/, 'event'],
  [/^#(.*)|^ref-(.*)/, 'reference'],
  [/^\*(.*)/, 'structural'],
  [/(.*)/, 'text'],
];

/** Keeps what shows or decides what shows: no comments, no white space, no `@let`. */
export function toMarkup(
  nodes: readonly ng.Node[],
  text: string,
  offset: number,
  parent?: Markup,
): Markup[] {
  const at = ({ start, end }: ng.ParseSourceSpan): Span => ({
    start: start.offset + offset,
    end: end.offset + offset,
  });
  const toAttribute = ({
    name,
    sourceSpan,
    valueSpan: given,
    valueTokens,
  }: ng.Attribute): Attribute => {
    const [pattern, kind] = KINDS.find(([one]) => one.test(name)) ?? KINDS[0];
    const [, key, longKey] = pattern.exec(name) ?? [];
    const span = at(sourceSpan);
    // The parser's span of a value may leave out white space at its start.
    const quote = /['"]/.exec(text.slice(span.start, span.end));
    const valueSpan = quote
      ? { start: span.start + quote.index + 1, end: span.end - 1 }
      : given
        ? at(given)
        : { start: span.end, end: span.end };
    return {
      ...span,
      kind,
      key: key ?? longKey,
      valueSpan,
      // Only an entity has two parts: as it reads, and as it is written.
      entities: (valueTokens ?? []).flatMap(({ parts, sourceSpan: place }) =>
        parts.length === 2 && parts[1].startsWith('&')
          ? { start: at(place).start, extra: parts[1].length - parts[0].length }
          : [],
      ),
      value: text.slice(valueSpan.start, valueSpan.end),
    };
  };

  return nodes.flatMap((node): Markup[] => {
    const span = at(node.sourceSpan);
    if (node instanceof ng.Element || node instanceof ng.Block) {
      const isElement = node instanceof ng.Element;
      const startTag = at(node.startSourceSpan);
      const endTag = node.endSourceSpan ? at(node.endSourceSpan) : undefined;
      const markup: Markup = {
        ...span,
        name: isElement ? node.name : `@${node.name}`,
        attributes: isElement ? node.attrs.map(toAttribute) : [],
        children: [],
        parent,
        startTag,
        endTag: endTag?.start === startTag.start ? undefined : endTag,
      };
      markup.children.push(...toMarkup(node.children, text, offset, markup));
      return [markup];
    }
    const shows = node instanceof ng.Expansion || (node instanceof ng.Text && node.value.trim());
    return shows
      ? [
          {
            ...span,
            name: '#text',
            attributes: [],
            children: [],
            parent,
            startTag: span,
            endTag: undefined,
          },
        ]
      : [];
  });
}

export function descendantsOf(nodes: readonly Markup[]): Markup[] {
  return nodes.flatMap((node) => [node, ...descendantsOf(node.children)]);
}

export function ancestorsOf({ parent }: Markup): Markup[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** An input or a marker, as text or bound. */
export function inputOf(element: Markup, ...keys: string[]): Attribute | undefined {
  return element.attributes.find(
    ({ kind, key }) => kind !== 'event' && kind !== 'reference' && keys.includes(key),
  );
}

export function eventOf(element: Markup, key: string): Attribute | undefined {
  return element.attributes.find(
    (attribute) => attribute.kind === 'event' && attribute.key === key,
  );
}

/** Whether a node's content is a view of its own, which may be there once, often or not at all. */
export function isView({ name, attributes }: Markup): boolean {
  return (
    name[0] === '@' ||
    name === 'ng-template' ||
    attributes.some(({ kind }) => kind === 'structural')
  );
}

/** What a node's children come to, once blocks and containers have done their work. */
export function contentOf(node: Markup): Markup[] {
  return node.children.flatMap((child) => {
    const isOutlet = child.attributes.some(({ key }) => key.endsWith('Outlet'));
    const isContainer =
      child.name[0] === '@' || ['ng-container', 'ng-template'].includes(child.name);
    return isContainer && !isOutlet ? contentOf(child) : [child];
  });
}
