import * as ng from '@angular/compiler';
import type { Markup } from '../template/markup';
import { propertyOf, textOf } from './syntax';
import type { Component } from './workspace';

/** Matches a CSS selector that names something of Material's tabs. */
export const NAMES_MATERIAL = /(^|[\s.,[>])(mat-(mdc-)?tab|mdc-tab)(?!le)|\[matTab(?!le)/;

export function selectorOf({ metadata }: Component): string {
  return textOf(propertyOf(metadata, 'selector')) ?? '';
}

/** Whether a component or a directive applies to an element. */
export function matches(component: Component, { name, attributes }: Markup): boolean {
  const selector = selectorOf(component);
  if (!selector || /^[@#]/.test(name)) return false;
  const element = new ng.CssSelector();
  element.setElement(name);
  for (const { key, kind, value } of attributes) {
    element.addAttribute(key, kind === 'text' ? value : '');
    if (key === 'class') value.split(/\s+/).forEach((one) => element.addClassName(one));
  }
  const matcher = new ng.SelectorMatcher();
  matcher.addSelectables(ng.CssSelector.parse(selector));
  return matcher.match(element, null);
}
