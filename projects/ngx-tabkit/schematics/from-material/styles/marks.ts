// The app's own names for the parts of a use, by which a rule reaches them without naming Material.
import type { Plan } from '../plan';
import { derived } from '../source/memo';
import { descendantsOf, inputOf, type Markup } from '../template/markup';
import type { LayerName } from './layers';

/** Each name as a selector writes it, with the layer that has it. */
export const marksOf = derived(({ element, isGroup }: Plan): [string, LayerName][] => {
  const mark = (layer: LayerName, node: Markup, ...keys: string[]): [string, LayerName][] =>
    classesOf(node, keys).map((name) => [`.${name}`, layer]);
  const parts = descendantsOf(element.children).flatMap((node): [string, LayerName][] => {
    if (node.name === 'mat-tab') {
      return [...mark('tab', node, 'labelClass'), ...mark('body', node, 'bodyClass')];
    }
    if (isGroup || !inputOf(node, 'mat-tab-link', 'matTabLink')) return [];
    const classes = mark('link', node, 'class', 'ngClass', 'routerLinkActive');
    return node.name === 'a' ? [['a', 'link'], ...classes] : classes;
  });
  return [...mark(isGroup ? 'group' : 'nav', element, 'class', 'ngClass'), ...parts];
});

/** Of a binding, every word in a text or an object counts: one too many only makes a rule reach further. */
function classesOf({ attributes }: Markup, keys: readonly string[]): string[] {
  return attributes.flatMap(({ kind, key, value }) => {
    if (keys.includes('class') && key.startsWith('class.')) return key.slice('class.'.length);
    if (!keys.includes(key)) return [];
    if (kind === 'text') return value.match(/\S+/g) ?? [];
    const texts = value.includes('{') ? [value] : (value.match(/'[^']*'|"[^"]*"/g) ?? []);
    return texts.join(' ').match(/[\w-]+/g) ?? [];
  });
}
