import postcss from 'postcss';
import { memo } from '../source/memo';
import { type LayerName, LAYERS } from './layers';
import { SAFE } from './safe-list';
import { CLASS } from './specificity';

/**
 * What becomes of a declaration on a layer: it is `carried` to the layer's box, was `idle` on Material
 * and must not come to life, or is `unsure`, and so is named in the report.
 */
export type Fate = 'carried' | 'idle' | 'unsure';

/** Properties that act alike. Any other is a family by itself. */
const FAMILIES: readonly [RegExp, string][] = [
  [/^(padding|margin)-(left|right|inline.*)$/, '$1-x'],
  [/^(padding|margin)-(top|bottom|block.*)$/, '$1-y'],
  [/^border.*-(color|radius)$/, 'border-$1'],
  [/^border(-(top|right|bottom|left|inline|block|start|end|width|style))*$/, 'border'],
  [/^(top|right|bottom|left|inset.*)$/, 'inset'],
  [/^(background|outline|transition|text-decoration)-.*/, '$1'],
  [/^overflow-[xy]$/, 'overflow'],
  [/^(row|column)-gap$/, 'gap'],
  [/^grid-(row|column).*/, 'grid-area'],
  [/^-\w+-user-select$/, 'user-select'],
];

const FROM_OUTSIDE = /^(inherit|unset|revert.*)$|currentcolor/i;

export function familyOf(name: string): string {
  const [pattern, family] = FAMILIES.find(([one]) => one.test(name)) ?? [];
  return pattern && family ? name.replace(pattern, family) : name;
}

/** `0`, `100%`, `percent`, `length`, a border's `thin`, a width's `narrow`, or else the value itself, with `_` for a space. */
function kindOf(name: string, value: string): string {
  if (/^0[a-z]*$/.test(value)) return '0';
  if (familyOf(name) === 'border' && value !== 'none') {
    // Up to this width, a tab's border moves its text by 2 px at most.
    const most = name.startsWith('border-bottom') ? 4 : 2;
    const isThin = (word: string): boolean => /^[\d.]+px$/.test(word) && parseFloat(word) <= most;
    return postcss.list.space(value).some(isThin) ? 'thin' : 'thick';
  }
  // A variable may hold `em`, which for a font's size counts from the box around.
  if (name === 'font-size') return /^[\d.]+(px|rem|pt)$/.test(value) ? 'length' : 'relative';
  // Below this, a bar has no room for a tab between its scroll buttons.
  if (name === 'max-width' && /^[\d.]+px$/.test(value) && parseFloat(value) < 120) return 'narrow';
  if (value.includes('%')) return value === '100%' ? value : 'percent';
  return /^-?[\d.]+[a-z]+$|[$@(]/.test(value) ? 'length' : value.replace(/\s+/g, '_');
}

/** A declaration as `family:kind`, once for each side if it sets several. */
export function traitsOf(property: string, given: string): string[] {
  const [name, value] = [property, given].map((text) => text.trim().toLowerCase());
  const family = familyOf(name);
  if (!/^(padding|margin)(-[xy])?$/.test(family)) return [`${family}:${kindOf(name, value)}`];
  const words = postcss.list.space(value);
  const sides = words.length === 1 ? [value, value] : words;
  return sides.map(
    (word, index) =>
      `${family === name ? `${name}-${'yx'[index % 2]}` : family}:${kindOf(name, word)}`,
  );
}

interface Entry {
  readonly fate: Fate;
  /** The specificity that a rule has to exceed, if any. */
  readonly over: number | undefined;
}

/** A layer's entries, each as `family` or `family:kind`. */
export const entriesOf = memo((layer: LayerName): ReadonlyMap<string, Entry> => {
  const entries = new Map<string, Entry>();
  for (const fate of ['carried', 'idle'] as const) {
    for (const text of SAFE[layer][fate]?.match(/\S+/g) ?? []) {
      const [what, classes] = text.split('>');
      const [family, kinds] = what.split(':');
      for (const name of kinds?.split(',').map((kind) => `${family}:${kind}`) ?? [family]) {
        entries.set(name, { fate, over: classes ? +classes * CLASS : undefined });
      }
    }
  }
  return entries;
});

/** The entry that speaks for a trait. One for its kind of value comes before that for its family. */
export function entryFor(layer: LayerName, trait: string): string | undefined {
  return [trait, trait.split(':')[0]].find((entry) => entriesOf(layer).has(entry));
}

/** @param specificity That of the rule. It is infinite with `!important`, and 0 in a cascade layer. */
export function fateOf(
  layer: LayerName | undefined,
  name: string,
  value: string,
  specificity: number,
): Fate {
  // Custom properties and the variables of Sass and Less do nothing by themselves.
  if (!layer || /^(--|[$@])|\.\$/.test(name)) return 'carried';
  // These take their value from the box around, which on Material was often another.
  if (LAYERS[layer].depth > 0 && FROM_OUTSIDE.test(value)) return 'unsure';
  const [first = 'unsure', ...others] = traitsOf(name, value).map((trait) => {
    const entry = entriesOf(layer).get(entryFor(layer, trait) ?? '');
    return entry && specificity > (entry.over ?? -1) ? entry.fate : 'unsure';
  });
  return others.every((fate) => fate === first) ? first : 'unsure';
}

/** Whether it makes a column of the bar. Material does not know of that, and our keys and scrolling would not. */
export function makesSidebar(layer: LayerName | undefined, name: string, value: string): boolean {
  const text = `${name}:${value}`;
  if (layer === 'group') return /^(flex-(direction|flow):row|grid-template-columns)/.test(text);
  if (layer === 'labels') return /^(flex-(direction|flow):column|display:block)/.test(text);
  return !!layer && /^writing-mode:(vertical|sideways)/.test(text);
}
