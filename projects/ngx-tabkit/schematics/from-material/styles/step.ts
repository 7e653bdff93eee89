import { type Kind, type Layer, type LayerName, LAYERS, selectorOf } from './layers';

/** A compound selector of ours, which may stand for several of Material's. */
export interface Step {
  combinator: string;
  layer?: LayerName;
  /** Whether only a name of the app's says that it is that layer. Other elements may have the name too. */
  isMarked: boolean;
  /** Its simple selectors. `BOX` stands for each that named the element. */
  readonly parts: string[];
  /** A `::ng-deep` that came after it. */
  tail: string;
}

export const BOX = '\0';
export const DEEP = '::ng-deep';
export const GENERIC = /^(div|span|\*)$/;

/** The combinator that leads from one of our boxes to the next, where Material's had `given`. */
export function combinatorBetween(
  given: string,
  before: Layer | undefined,
  layer: Layer | undefined,
  kind: Kind | undefined,
): string {
  // Our closed panels stand between the bar and the open one, and a link bar has a box more.
  if (given === '+' && before?.box === 'bar' && layer?.box === 'panel') return '~';
  const isInNav = before?.box === 'nav' || (!!before && kind === 'nav');
  const isInBar = layer?.box === 'slot' || layer?.box === 'button';
  return given === '>' && isInNav && isInBar ? ' ' : given;
}

export function printStep(
  { combinator, layer: name, isMarked, parts, tail }: Step,
  kind: Kind | undefined,
): string {
  const lead = combinator.trim() ? ` ${combinator} ` : combinator;
  const layer: Layer | undefined = name && LAYERS[name];
  if (!layer) return lead + parts.join('') + tail;

  const box = selectorOf(layer.box, layer.kind ?? kind);
  // Each name that the box had keeps its weight.
  const again = box.includes('data-tk-part') ? '[data-tk-part]' : box;
  const first = parts.indexOf(BOX);
  const written = parts.map((part, index) => (part !== BOX ? part : index === first ? box : again));
  const isOnlyState =
    !isMarked &&
    parts.some((part) => /^\[(data-(?!tk)|disabled)|^:has\(\[data/.test(part)) &&
    parts.every((part) => /^[[:]/.test(part) && part !== DEEP);
  const text = (isOnlyState ? `:where(${box})` : '') + written.join('');
  const isDrawnHere = layer.isDrawn && parts.includes(BOX);
  return lead + text + (isDrawnHere ? '::before' : '') + tail;
}
