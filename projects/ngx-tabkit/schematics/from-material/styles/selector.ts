import parser from 'postcss-selector-parser';
import {
  type Kind,
  type Layer,
  type LayerName,
  LAYERS,
  selectorOf,
  SHARED,
  TOKENS,
  WITHOUT_COUNTERPART,
} from './layers';

/** What a selector has said so far. A nested rule starts from that of the rule around it. */
export interface Scene {
  /** What its last compound stands for, if that is something of Material's. */
  readonly layer?: LayerName;
  readonly kind?: Kind;
  /** Whether it reaches beyond a component's own template, and whether it is bound to that component. */
  readonly isDeep: boolean;
  readonly isScoped: boolean;
  /** The classes, ids and elements of the app's that it asks for: around the tabs, and on their host. */
  readonly around: readonly string[];
  readonly onHost: readonly string[];
  /** Whether it names anything of Material's. */
  readonly isMaterial: boolean;
}

export interface Options {
  /** Whether the rule must go on serving Material. */
  readonly servesBoth: boolean;
  /** The kind that all moved uses are of, if they are of one. */
  readonly onlyKind: Kind | undefined;
  /** The app's own classes on tabs, links and panels. */
  readonly marks: ReadonlyMap<string, LayerName>;
  /** Whether a `<nav>` has moved, which a selector may name by its element. */
  readonly hasNav: boolean;
}

export interface Mapped {
  readonly scene: Scene;
  /** What selects the same in our tabs. It is the original if nothing has to change. */
  readonly text: string;
  /** `dead` matched nothing, and `lost` has no counterpart. */
  readonly verdict: 'carried' | 'dead' | 'lost';
  /** Whether the original matches other elements too, so that it has to be kept. */
  readonly isShared: boolean;
  /** The layer whose declarations these are. None for a pseudo-element or an element of the app's. */
  readonly subject: LayerName | undefined;
}

/** A compound selector of ours, which may stand for several of Material's. */
interface Step {
  combinator: string;
  layer?: LayerName;
  /** Its simple selectors. `BOX` stands for each that named the element. */
  readonly parts: string[];
  /** A `::ng-deep` that came after it. */
  tail: string;
}

const BOX = '\0';
const DEEP = '::ng-deep';
const GENERIC = /^(div|span|\*)$/;
const BY_POSITION = /^:(first|last|only|nth|nth-last)-child$/;
/** Interpolations, which the parser does not know. */
const INTERPOLATION = /[#@]\{[^}]*\}/g;

/** Translates one selector, without commas. It keeps the specificity, so that the app's rules keep their order. */
export function mapSelector(
  selector: string,
  outer: Scene,
  isNested: boolean,
  options: Options,
): Mapped {
  const hidden: string[] = [];
  const plain = selector.replace(INTERPOLATION, (text) => `interpolation${hidden.push(text) - 1}_`);
  const mapper = new Mapper(outer, options);
  const mapped = mapper.map(parser().astSync(plain).first, isNested);
  const text = mapped.replace(/interpolation(\d+)_/g, (_, index: string) => hidden[+index]);
  const { scene, verdict, isShared, subject, hasChanged } = mapper;
  return { scene, verdict, isShared, subject, text: hasChanged ? text : selector };
}

class Mapper {
  verdict: Mapped['verdict'] = 'carried';
  isShared = false;
  hasChanged = false;
  subject: LayerName | undefined;
  readonly #steps: Step[] = [];
  /** Whether the selector itself has named an element of Material's, outside of any parentheses. */
  #namesTabs = false;

  constructor(
    public scene: Scene,
    private readonly options: Options,
  ) {}

  map({ nodes }: parser.Selector, isNested: boolean): string {
    const compounds: { combinator: string; nodes: parser.Node[] }[] = [
      { combinator: '', nodes: [] },
    ];
    for (const node of nodes) {
      if (node.type === 'combinator') {
        compounds.push({ combinator: node.value.trim() || ' ', nodes: [] });
      } else if (node.type !== 'comment') {
        compounds.at(-1)?.nodes.push(node);
      }
    }
    const isImplied = isNested && !nodes.some(({ type }) => type === 'nesting');
    const { layer } = this.scene;
    if (isImplied) this.#steps.push({ combinator: '', layer, parts: ['&'], tail: '' });
    for (const compound of compounds.filter((one) => one.nodes.length > 0)) {
      this.#add(compound.combinator || (isImplied ? ' ' : ''), compound.nodes, layer);
    }
    this.scene = { ...this.scene, layer: this.#steps.at(-1)?.layer };

    const text = this.#steps
      .map((step) => this.#print(step))
      .join('')
      .trim();
    return isImplied ? text.replace(/^& (?!::ng-deep$)/, '') : text;
  }

  #add(combinator: string, nodes: readonly parser.Node[], outerLayer: LayerName | undefined): void {
    const previous = this.#steps.at(-1);
    const texts = nodes.map((node) => node.toString().trim());
    if (previous && texts.join('') === DEEP) {
      this.scene = { ...this.scene, isDeep: true };
      previous.tail = ` ${DEEP}`;
      return;
    }
    if (texts[0] === DEEP) this.scene = { ...this.scene, isDeep: true };
    else if (!this.scene.isDeep && texts[0] !== '&') this.scene = { ...this.scene, isScoped: true };

    const named = this.#layerOf(texts, combinator, previous);
    const name = named ?? (texts.includes('&') ? outerLayer : this.#markedLayer(texts));
    const layer: Layer | undefined = name && LAYERS[name];
    if (named && layer) this.#note(layer, texts);
    this.#noteNames(nodes, name);

    const before: Layer | undefined = previous?.layer && LAYERS[previous.layer];
    const isInside =
      layer && layer.box === before?.box && layer.depth > before.depth && ' >'.includes(combinator);
    // Material's own `div` or `span` says nothing beside one of its classes.
    const hasToken = name !== 'link' && texts.some((text) => TOKENS[text]);
    const parts = nodes.flatMap((node, index) =>
      hasToken && GENERIC.test(texts[index])
        ? []
        : this.#translate(node, texts[index], name, !!named),
    );
    if (previous && isInside) {
      // What we draw as a pseudo-element takes no more conditions.
      previous.parts.push(...(before.isDrawn ? [] : parts));
      previous.layer = name;
    } else {
      if (before?.isDrawn && !texts.includes('&')) this.#lose();
      this.#steps.push({
        combinator: this.#combinator(combinator, before, layer),
        layer: name,
        parts,
        tail: '',
      });
    }
    if (texts.includes(DEEP)) this.scene = { ...this.scene, isDeep: true };
    this.subject = texts.some((text) => text !== DEEP && /^::|^:(before|after)$/.test(text))
      ? undefined
      : name;
  }

  /** The layer that a compound names by something of Material's. */
  #layerOf(
    texts: readonly string[],
    combinator: string,
    previous: Step | undefined,
  ): LayerName | undefined {
    const layers = texts.flatMap((text) => TOKENS[text]?.layer ?? []);
    if (texts.some((text) => WITHOUT_COUNTERPART.test(text))) {
      this.scene = { ...this.scene, isMaterial: true };
      this.verdict = this.scene.isDeep ? 'lost' : 'dead';
    }
    if (texts.includes('nav') && this.options.hasNav) {
      this.isShared = layers.length === 0;
      return 'nav';
    }
    if (texts.some((text) => text.startsWith('[mat-align-tabs'))) layers.push('group');
    if (layers.length > 0) return layers.find((one) => 'kind' in LAYERS[one]) ?? layers[0];
    if (combinator !== '>' || !/^(div|\*)$/.test(texts.join(''))) return undefined;
    return previous?.layer === 'body'
      ? 'bodyContent'
      : previous?.layer === 'group' && texts[0] === 'div'
        ? 'wrapper'
        : undefined;
  }

  #markedLayer(texts: readonly string[]): LayerName | undefined {
    if (texts.some((text) => /^\[role=['"]?tab['"]?\]$/.test(text))) return 'item';
    return texts.map((text) => this.options.marks.get(text)).find(Boolean);
  }

  #note(layer: Layer, texts: readonly string[]): void {
    const kind =
      layer.kind ?? texts.map((text) => TOKENS[text]?.kind).find(Boolean) ?? this.scene.kind;
    // A bar's host is a header too, and a link is an item.
    const mayBeApps =
      layer.isApps || (kind !== 'group' && layer.depth === 0 && /bar|item/.test(layer.box));
    if (!this.scene.isDeep && !mayBeApps) this.verdict = 'dead';
    this.scene = {
      ...this.scene,
      isMaterial: true,
      kind: !this.scene.isDeep && !layer.isApps ? 'nav' : kind,
    };
    this.#namesTabs = true;
  }

  #noteNames(nodes: readonly parser.Node[], layer: LayerName | undefined): void {
    const names = nodes
      .filter(
        ({ type, value }) =>
          type === 'class' || type === 'id' || (type === 'tag' && value.includes('-')),
      )
      .map(({ value = '' }) => value)
      .filter((name) => !/^(mat|mdc|cdk|ng)-|interpolation/.test(name));
    const { around, onHost, isMaterial } = this.scene;
    if (layer === 'group' || layer === 'nav') {
      this.scene = { ...this.scene, onHost: [...onHost, ...names] };
    } else if (!isMaterial && !layer) {
      this.scene = { ...this.scene, around: [...around, ...names] };
    }
  }

  /** The simple selectors of ours for one of the app's. */
  #translate(
    node: parser.Node,
    text: string,
    name: LayerName | undefined,
    isNamed: boolean,
  ): string[] {
    const layer: Layer | undefined = name && LAYERS[name];
    const changed = (...parts: string[]): string[] => ((this.hasChanged = true), parts);
    const token = TOKENS[text];
    if (node.type === 'pseudo' && node.nodes.length > 0) {
      return this.#translateArguments(node, name);
    }
    if (token?.state) return changed(token.state);
    if (token) {
      return this.#staysShared(text, name)
        ? [text]
        : changed(text === 'mat-tab-group' ? 'tk-tabs' : BOX);
    }
    if (!layer) return [text];

    if (text === 'nav' && isNamed) return changed('tk-tab-nav');
    if (text.startsWith('[mat-align-tabs')) {
      return changed(text.replace('mat-align-tabs', 'data-align'));
    }
    if (text === '.mat-primary' && /group|nav/.test(layer.box)) {
      return changed(':not(.mat-accent, .mat-warn)');
    }
    if (GENERIC.test(text) && isNamed && name !== 'link') return changed(BOX);
    if (BY_POSITION.test(text) && /label|[cC]ontent/.test(name ?? '') && name !== 'labels') {
      return changed();
    }
    const isTaken = layer.box === 'item' && /^::?before$/.test(text);
    if (
      (isNamed && isTaken) ||
      (BY_POSITION.test(text) && name === 'body') ||
      (layer.isDrawn && text[0] === ':')
    ) {
      this.#lose();
    }
    return [text];
  }

  /** In `:not()`, `:is()` and the like, each selector gets its counterpart beside it, or in its place. */
  #translateArguments(pseudo: parser.Pseudo, name: LayerName | undefined): string[] {
    if (pseudo.value.startsWith(':nth')) {
      if (name === 'body' && BY_POSITION.test(pseudo.value)) this.#lose();
      return [pseudo.toString().trim()];
    }
    const selectors = pseudo.nodes.flatMap((selector) => {
      const original = selector.toString().trim();
      const inner = new Mapper({ ...this.scene, layer: undefined, isDeep: true }, this.options);
      const text = inner.map(selector, false);
      if (!inner.hasChanged || inner.verdict !== 'carried') return [original];
      this.hasChanged = true;
      this.scene = { ...this.scene, isMaterial: true };
      // A state needs no box where the compound has one.
      const own = name ? text.replace(/^:where\(.*\)(?=\[[\w-]+\]$)/, '') : text;
      const keepsOriginal = inner.isShared || (this.options.servesBoth && !this.#namesTabs);
      return keepsOriginal ? [original, own] : [own];
    });
    return [`${pseudo.value}(${selectors.join(', ')})`];
  }

  #staysShared(text: string, name: LayerName | undefined): boolean {
    // On a link bar, only the class finds the header, which is its host.
    const mayBeNav = name === 'header' && (this.scene.kind ?? this.options.onlyKind) !== 'group';
    return SHARED.includes(text) && (this.options.servesBoth || mayBeNav);
  }

  #combinator(given: string, before: Layer | undefined, layer: Layer | undefined): string {
    // Our closed panels stand between the bar and the open one, and a link bar has a box more.
    if (given === '+' && before?.box === 'bar' && layer?.box === 'panel') return '~';
    const isInNav = before?.box === 'nav' || (before?.box === 'bar' && this.scene.kind === 'nav');
    return given === '>' && isInNav && layer ? ' ' : given;
  }

  #lose(): void {
    if (this.verdict === 'carried') this.verdict = 'lost';
  }

  #print({ combinator, layer: name, parts, tail }: Step): string {
    const lead = combinator.trim() ? ` ${combinator} ` : combinator;
    const layer: Layer | undefined = name && LAYERS[name];
    if (!layer) return lead + parts.join('') + tail;

    const box = selectorOf(layer.box, layer.kind ?? this.scene.kind ?? this.options.onlyKind);
    // Each name that the box had keeps its weight.
    const again = box.includes('data-tk-part') ? '[data-tk-part]' : box;
    const first = parts.indexOf(BOX);
    const written = parts.map((part, index) =>
      part !== BOX ? part : index === first ? box : again,
    );
    const isOnlyState =
      parts.some((part) => /^\[(data-(?!tk)|disabled)|^:has\(\[data/.test(part)) &&
      parts.every((part) => /^[[:]/.test(part) && part !== DEEP);
    const text = (isOnlyState ? `:where(${box})` : '') + written.join('');
    const isDrawnHere = layer.isDrawn && parts.includes(BOX);
    return lead + text + (isDrawnHere ? '::before' : '') + tail;
  }
}
