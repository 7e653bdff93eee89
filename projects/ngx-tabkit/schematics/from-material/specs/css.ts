import parser from 'postcss-selector-parser';
import { type Layer, LAYERS, TOKENS } from '../styles/layers';
import { inputOf, type Markup } from '../template/markup';

/** The simple selectors between two combinators. */
export type Compound = readonly parser.Node[];

/** Each selector of a list, as its compounds. None if the text is no selector. */
export function parseSelectors(text: string): Compound[][] {
  try {
    return parser()
      .astSync(text)
      .nodes.map(({ nodes }) => {
        const compounds: parser.Node[][] = [[]];
        for (const node of nodes) {
          if (node.type === 'combinator') compounds.push([]);
          else compounds.at(-1)?.push(node);
        }
        return compounds.filter((one) => one.length > 0);
      })
      .filter((compounds) => compounds.length > 0);
  } catch {
    return [];
  }
}

/** The simple selectors of a list, without those in parentheses. */
export function partsOf(text: string): parser.Node[] {
  return parseSelectors(text).flat(2);
}

export function textOfPart(part: parser.Node): string {
  return part.toString().trim();
}

/** The element of Material's tabs that a compound names. */
export function layerOf(compound: Compound): Layer | undefined {
  const names = compound.flatMap((part) => TOKENS[textOfPart(part)]?.layer ?? []);
  const layers = names.map((name): Layer => LAYERS[name]);
  return layers.find(({ kind }) => kind) ?? layers[0];
}

export const TAB_ROLE = /^tab(list|panel)?$/;

export function isTabRole(part: parser.Node): boolean {
  return part.type === 'attribute' && part.attribute === 'role' && TAB_ROLE.test(part.value ?? '');
}

/** Whether an element of a template may match. A state may be anything, and a bound value what it mentions. */
export function mayMatch(compound: Compound, element: Markup): boolean {
  if (/^[#@]|^ng-(container|template|content)$/.test(element.name)) return false;
  return compound.every((part) => {
    if (part.type === 'tag') return part.value === element.name;
    if (part.type === 'id') return mayHave(element, 'id', part.value);
    if (part.type === 'class') return mayHaveClass(element, part.value);
    if (part.type !== 'attribute') return true;
    return mayHave(element, part.attribute, part.operator === '=' ? part.value : undefined);
  });
}

function mayHave(element: Markup, name: string, expected: string | undefined): boolean {
  return element.attributes.some(
    ({ kind, key, value }) =>
      key.replace(/^attr\./, '').toLowerCase() === name.toLowerCase() &&
      (expected === undefined ||
        (kind === 'text' && !value.includes('{{') ? value === expected : mayGive(value, expected))),
  );
}

/** Whether a binding has a fixed piece of a text, as `'row-' + id` has of `row-1`. */
function mayGive(binding: string, text: string): boolean {
  return binding.split(/[^\w-]+/).some((word) => word.length > 2 && text.startsWith(word));
}

function mayHaveClass(element: Markup, name: string): boolean {
  // Material's components have classes that are named after their elements.
  if (element.name === name.replace(/^mat-mdc-/, 'mat-') && name.startsWith('mat-')) return true;
  return (
    !!inputOf(element, `class.${name}`) ||
    element.attributes.some(
      ({ key, value }) => /^(class|ngClass)$/.test(key) && value.split(/[^\w-]+/).includes(name),
    )
  );
}
