import * as ng from '@angular/compiler';
import type { Markup } from '../template/markup';

/** Returns the look-up of the items whose selector, as Angular reads one, matches an element. */
export function matcherOf<I>(
  items: Iterable<I>,
  selectorOf: (item: I) => string | undefined,
): (node: Markup) => I[] {
  const matcher = new ng.SelectorMatcher<I>();
  for (const item of items) {
    try {
      const selector = selectorOf(item);
      if (selector) matcher.addSelectables(ng.CssSelector.parse(selector), item);
    } catch {
      // Angular refuses such a selector too, so it matches nothing.
    }
  }
  return ({ name, attributes }) => {
    if (/^[@#]/.test(name)) return [];
    const element = new ng.CssSelector();
    element.setElement(name);
    for (const { key, kind, value } of attributes) {
      element.addAttribute(key, kind === 'text' ? value : '');
      if (key === 'class') value.split(/\s+/).forEach((one) => element.addClassName(one));
    }
    const found = new Set<I>();
    matcher.match(element, (_, item) => found.add(item));
    return [...found];
  };
}
