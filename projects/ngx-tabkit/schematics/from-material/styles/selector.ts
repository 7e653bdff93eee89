import parser from 'postcss-selector-parser';
import { mayNameTabs } from '../source/material';
import { counterpartOf, ONE_ELEMENT } from './conditions';
import {
  HOVER_LAYER,
  type Layer,
  type LayerName,
  LAYERS,
  PARENTS,
  RIPPLE,
  selectorOf,
  SHARED,
  TOKENS,
  WITHOUT_COUNTERPART,
} from './layers';
import type { Doubt, Mapped, Options, Scene } from './scene';
import { CLASS, specificityOf } from './specificity';
import { BOX, combinatorBetween, DEEP, GENERIC, printStep, type Step } from './step';
import { checkStep } from './step-check';

const PSEUDO_ELEMENT = /^::(?!ng-deep)|^:(before|after)$/;
const ONLY_CHILDREN: Readonly<Record<string, LayerName | undefined>> = {
  'group > div': 'wrapper',
  'wrapper > *': 'body',
  'body > div': 'bodyContent',
  'body > *': 'bodyContent',
};
const OLD_DEEP = ['/deep/', '>>>'];
/** To forget some of the names around the tabs only makes a rule reach further. */
const MOST_NAMES = 16;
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
  const { scene, verdict, doubt, isShared, isWidened, subject, hasChanged } = mapper;
  return {
    scene,
    verdict,
    doubt,
    isShared,
    isWidened,
    subject,
    text: hasChanged ? text : selector,
  };
}

class Mapper {
  verdict: Mapped['verdict'] = 'carried';
  doubt: Doubt | undefined;
  isShared = false;
  isWidened = true;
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
    const outer = this.scene;
    if (isImplied) {
      const { layer, isMarked = false } = outer;
      this.#steps.push({ combinator: '', layer, isMarked, parts: ['&'], tail: '' });
    }
    for (const compound of compounds.filter((one) => one.nodes.length > 0)) {
      this.#add(compound.combinator || (isImplied ? ' ' : ''), compound.nodes, outer);
    }
    const { layer, isMarked } = this.#steps.at(-1) ?? {};
    const isAlone = this.#steps.length === 1 && (!isNested || outer.isAlone);
    this.scene = { ...this.scene, layer, isMarked, isAlone };

    const text = this.#steps
      .map((step) => printStep(step, this.scene.kind ?? this.options.onlyKind))
      .join('')
      .trim();
    return isImplied ? text.replace(/^& (?!::ng-deep$)/, '') : text;
  }

  #add(combinator: string, nodes: readonly parser.Node[], outer: Scene): void {
    const previous = this.#steps.at(-1);
    const texts = nodes.map((node) => node.toString().trim());
    if (previous && texts.join('') === DEEP) {
      this.scene = { ...this.scene, isDeep: true };
      previous.tail = ` ${DEEP}`;
      return;
    }
    this.#noteScope(combinator, nodes, texts);

    const hasParent = texts.includes('&');
    const named = this.#layerOf(nodes, texts, combinator, previous);
    const name = named ?? (hasParent ? outer.layer : undefined) ?? this.#markedLayer(texts);
    const isMarked = !!name && !named && (!hasParent || !outer.layer || !!outer.isMarked);
    const layer: Layer | undefined = name && LAYERS[name];
    if (named && layer) this.#note(layer, texts);
    this.#noteNames(nodes, name);
    if (isMarked && !this.scene.isDeep && (name === 'tab' || name === 'body')) {
      this.scene = { ...this.scene, wakes: true };
    }
    if (this.doubt === 'reaches-all') this.doubt = undefined;
    if (previous?.layer && !hasParent) {
      const finding = checkStep(previous, { combinator, nodes, named, name }, this.scene);
      if (finding === 'dead') this.verdict = finding;
      else this.doubt = finding ?? this.doubt;
    } else if (!this.scene.isDeep && texts[0] === '*' && !combinator.trim()) {
      this.doubt = 'reaches-all';
    }

    const before: Layer | undefined = previous?.layer && LAYERS[previous.layer];
    const isInside =
      layer && layer.box === before?.box && layer.depth > before.depth && !/[+~]/.test(combinator);
    const parts = nodes.flatMap((node, index) =>
      this.#translate(node, texts, index, name, isMarked),
    );
    if (previous && isInside) {
      this.#merge(previous, parts, outer);
      previous.layer = name;
      previous.isMarked = isMarked;
    } else {
      if (before?.isDrawn && !hasParent) this.#lose();
      this.#steps.push({
        combinator: combinatorBetween(combinator, before, layer, this.scene.kind),
        layer: name,
        isMarked,
        parts,
        tail: '',
      });
    }
    if (texts.includes(DEEP)) this.scene = { ...this.scene, isDeep: true };
    this.subject = texts.some((text) => PSEUDO_ELEMENT.test(text)) ? undefined : name;
  }

  #noteScope(combinator: string, nodes: readonly parser.Node[], texts: readonly string[]): void {
    // A variable that stands for a whole step may hold `::ng-deep`.
    const isDeep =
      this.scene.isDeep ||
      texts[0] === DEEP ||
      OLD_DEEP.includes(combinator) ||
      /^interpolation\d+_$/.test(texts.join(''));
    const isBound = !isDeep && texts[0] !== '&';
    // Angular adds an attribute to each step that it binds to the component.
    const added = specificityOf(nodes) + (isBound && !texts[0].startsWith(':host') ? CLASS : 0);
    const specificity = (this.scene.specificity ?? 0) + added;
    this.scene = { ...this.scene, isDeep, isScoped: this.scene.isScoped || isBound, specificity };
  }

  /** Makes one compound of two of Material's. */
  #merge(previous: Step, parts: readonly string[], outer: Scene): void {
    const { layer } = previous;
    if (parts.includes('&')) {
      // Sass takes `&` only at the start of a compound, where all that it stands for comes with it.
      if (!outer.isAlone || (outer.layer && 'isDrawn' in LAYERS[outer.layer])) return this.#lose();
      const rest = [...previous.parts, ...parts].filter((part) => part !== '&');
      previous.parts.length = 0;
      previous.parts.push(
        '&',
        ...rest.map((part) => (/^[a-z]/.test(part) ? `:is(${part})` : part)),
      );
    } else if (!(layer && 'isDrawn' in LAYERS[layer] && previous.parts.includes('&'))) {
      // Nothing can follow the pseudo-element that a parent rule has written.
      previous.parts.push(...parts);
    }
  }

  /** The layer that a compound names by something of Material's. */
  #layerOf(
    nodes: readonly parser.Node[],
    texts: readonly string[],
    combinator: string,
    previous: Step | undefined,
  ): LayerName | undefined {
    const isUnknown = (node: parser.Node, index: number): boolean =>
      WITHOUT_COUNTERPART.test(texts[index]) ||
      (node.type === 'attribute' && mayNameTabs(node.value ?? '')) ||
      (node.type === 'id' && /^mat-tab-(group|link|nav-panel)-/.test(node.value));
    if (texts.includes(HOVER_LAYER) || nodes.some(isUnknown)) {
      this.scene = { ...this.scene, isMaterial: true };
      if (this.scene.isDeep) this.#lose(texts.includes(HOVER_LAYER) ? 'hover' : undefined);
      else this.verdict = 'dead';
    }
    const isInTab =
      !!previous?.layer && !previous.isMarked && LAYERS[previous.layer].box === 'item';
    if (texts.includes(RIPPLE[0]) || (isInTab && texts.includes(RIPPLE[1]))) this.verdict = 'dead';

    const layers = texts.flatMap((text) => TOKENS[text]?.layer ?? []);
    if (texts.includes('nav') && this.options.hasNav) {
      this.isShared ||= layers.length === 0;
      return 'nav';
    }
    if (texts.some((text) => text.startsWith('[mat-align-tabs'))) layers.push('group');
    if (layers.length > 0) return layers.find((one) => 'kind' in LAYERS[one]) ?? layers[0];

    const [first, ...others] = nodes.flatMap(layersInAlternatives);
    if (first && others.every((one) => one === first)) return first;
    if (first && [first, ...others].every((one) => PARENTS.content?.includes(one))) return 'item';
    if (first) this.doubt = 'inner-boxes';

    if (combinator !== '>' || !/^(div|\*)$/.test(texts.join(''))) return undefined;
    const isLabels = previous?.layer === 'labels' && this.scene.kind === 'group';
    const child = isLabels ? 'tab' : ONLY_CHILDREN[`${previous?.layer} > ${texts[0]}`];
    if (child && previous?.isMarked) this.isShared = true;
    return child;
  }

  #markedLayer(texts: readonly string[]): LayerName | undefined {
    if (texts.some((text) => /^\[role=['"]?tab['"]?\]$/.test(text))) return 'item';
    // An `a` with a class that no link has is another, and so is one that rules Material's out.
    const isOther = (text: string): boolean => /^[.#]/.test(text) || mayNameTabs(text);
    const own = texts.filter((text) => text !== 'a' || !texts.some(isOther));
    return own.map((text) => this.options.marks.get(text)).findLast(Boolean);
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
      // Any `nav` of the app's may be meant by that word alone.
      isMaterial:
        this.scene.isMaterial || !texts.includes('nav') || texts.some((one) => TOKENS[one]),
      kind: !this.scene.isDeep && !layer.isApps ? 'nav' : kind,
    };
    this.#namesTabs = true;
    this.isWidened = false;
  }

  #noteNames(nodes: readonly parser.Node[], layer: LayerName | undefined): void {
    const { around, isMaterial } = this.scene;
    if (isMaterial && layer !== 'group' && layer !== 'nav') return;
    const names = nodes
      .filter(
        ({ type, value }) =>
          type === 'class' ||
          type === 'id' ||
          (type === 'tag' && !isMaterial && !GENERIC.test(value)),
      )
      .map(({ value = '' }) => value)
      .filter((name) => !/^(html|body)$|interpolation/.test(name));
    this.scene = { ...this.scene, around: [...around, ...names].slice(-MOST_NAMES) };
  }

  /** The simple selectors of ours for one of the app's. */
  #translate(
    node: parser.Node,
    texts: readonly string[],
    index: number,
    name: LayerName | undefined,
    isMarked: boolean,
  ): string[] {
    const changed = (part: string): string[] => {
      this.hasChanged = true;
      this.isWidened = false;
      return [part];
    };
    const text = texts[index];
    const token = TOKENS[text];
    if (node.type === 'pseudo' && node.nodes.length > 0 && !node.value.startsWith(':nth')) {
      return [this.#translateArguments(node, name, isMarked)];
    }
    if (token?.state) return changed(token.state);
    if (token) {
      return this.#staysShared(text, name)
        ? [text]
        : changed(text === 'mat-tab-group' ? 'tk-tabs' : BOX);
    }
    if (!name) return [text];

    if (text === 'nav' && name === 'nav' && !isMarked) return changed('tk-tab-nav');
    if (GENERIC.test(text) && !isMarked && name !== 'link') {
      if (!texts.some((one) => TOKENS[one])) return changed(BOX);
      // Our box may be another element, and the selector is to keep its specificity.
      return text === '*' ? [] : [ONE_ELEMENT];
    }
    const counterpart = this.#counterpartOf(node, name, isMarked);
    if (counterpart === text) return [text];
    if (counterpart === undefined) {
      this.#lose();
      return [text];
    }
    this.isShared ||= isMarked;
    return changed(counterpart);
  }

  #counterpartOf(node: parser.Node, name: LayerName, isMarked: boolean): string | undefined {
    const isTab = name === 'item' && (this.scene.kind ?? this.options.onlyKind) === 'group';
    const counterpart = counterpartOf(node, isTab ? 'tab' : name);
    if (!isMarked || !counterpart || counterpart === node.toString().trim()) return counterpart;
    // Other elements may have the app's name too.
    const { box, kind }: Layer = LAYERS[name];
    return `${counterpart}:where(${selectorOf(box, kind)})`;
  }

  /** In `:not()`, `:is()` and the like, each selector gets its counterpart beside it, or in its place. */
  #translateArguments(
    pseudo: parser.Pseudo,
    name: LayerName | undefined,
    isMarked: boolean,
  ): string {
    const looksInside = pseudo.value === ':has';
    const selectors = pseudo.nodes.flatMap((selector) => {
      const original = selector.toString().trim();
      const inner = new Mapper({ ...this.scene, layer: undefined, isDeep: true }, this.options);
      let text = inner.map(selector, false);
      const found: Layer | undefined = inner.subject && LAYERS[inner.subject];
      if (name && !looksInside && !inner.#namesTabs && selector.length === 1) {
        const counterpart = this.#counterpartOf(selector.first, name, isMarked);
        if (counterpart === undefined) inner.#lose();
        text = counterpart ?? original;
        inner.hasChanged = text !== original;
      }
      // A box is not inside itself, and a pseudo-element cannot stand in parentheses.
      const isItself = looksInside && !!name && inner.#namesTabs && found?.box === LAYERS[name].box;
      if (found?.isDrawn || isItself || inner.verdict === 'lost') {
        this.scene = { ...this.scene, isMaterial: true };
        this.#lose();
      }
      if (!inner.hasChanged || inner.verdict !== 'carried') return [original];
      this.hasChanged = true;
      this.scene = { ...this.scene, isMaterial: true };
      // A state needs no box where the compound has one.
      const own = name && !looksInside ? text.replace(/^:where\(.*\)(?=\[[\w-]+\]$)/, '') : text;
      const keepsOriginal =
        inner.isShared ||
        (isMarked && !inner.#namesTabs) ||
        (this.options.servesBoth && !this.#namesTabs);
      return keepsOriginal ? [original, own] : [own];
    });
    return `${pseudo.value}(${selectors.join(', ')})`;
  }

  #staysShared(text: string, name: LayerName | undefined): boolean {
    // On a link bar, only the class finds the header, which is its host.
    const mayBeNav = name === 'header' && (this.scene.kind ?? this.options.onlyKind) !== 'group';
    return SHARED.includes(text) && (this.options.servesBoth || mayBeNav);
  }

  #lose(doubt: Doubt = 'no-counterpart'): void {
    if (this.verdict !== 'carried') return;
    this.verdict = 'lost';
    this.doubt = doubt;
  }
}

/** The layers that the selectors of an `:is()` or a `:where()` end in. */
function layersInAlternatives(node: parser.Node): LayerName[] {
  if (node.type !== 'pseudo' || !/^:(is|where)$/.test(node.value)) return [];
  return node.nodes.flatMap(({ nodes }) =>
    nodes
      .slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1)
      .flatMap((one) => TOKENS[one.toString().trim()]?.layer ?? [])
      .slice(0, 1),
  );
}
