// What else a selector may ask of one of Material's elements, and how to ask that of ours.
import type parser from 'postcss-selector-parser';
import { mayNameTabs } from '../source/material';
import { type Layer, type LayerName, LAYERS, selectorOf } from './layers';

/** These match any of our boxes, and only keep up a selector's specificity. */
export const ONE_ELEMENT = ':not(html)';
const ONE_CLASS = '[data-tk-part]';

const BY_POINTER = ':focus:where(:not(:focus-visible))';
const OF_TABS: Readonly<Record<string, string>> = {
  'cdk-focused': ':focus',
  'cdk-keyboard-focused': ':focus-visible',
  'cdk-mouse-focused': BY_POINTER,
  'cdk-touch-focused': BY_POINTER,
  'mat-focus-indicator': ONE_CLASS,
  'mat-mdc-focus-indicator': ONE_CLASS,
};

/** The counterpart of a simple selector on a layer, of the same specificity. It may have none. */
export function counterpartOf(node: parser.Node, name: LayerName): string | undefined {
  const text = node.toString().trim();
  if (node.type === 'class') return ofClass(node.value, text, LAYERS[name]);
  if (node.type === 'attribute') return ofAttribute(node, text, name);
  if (node.type === 'pseudo') return ofPseudo(node.value, text, name);
  return text;
}

function ofClass(value: string, text: string, { box, isApps }: Layer): string | undefined {
  if (box === 'item' && Object.hasOwn(OF_TABS, value)) return OF_TABS[value];
  if (value === 'mat-primary' && /group|nav/.test(box)) return ':not(.mat-accent, .mat-warn)';
  // Any other name of the tabs' kind is an older Material's, and matches nothing before or after.
  if (mayNameTabs(value)) return text;
  return (isApps ? /^(_mat-|cdk-.*focused)/ : /^(_?mat|mdc|cdk|ng)-/).test(value)
    ? undefined
    : text;
}

function ofAttribute(node: parser.Attribute, text: string, name: LayerName): string | undefined {
  const { attribute, value } = node;
  const { box, depth, isApps }: Layer = LAYERS[name];
  const isTab = box === 'item' && depth === 0;
  const either = (isOn: boolean, state: string): string => (isOn ? state : `:not(${state})`);
  if (attribute === 'mat-align-tabs') return text.replace(attribute, 'data-align');
  if (attribute === 'role') {
    if (!value?.startsWith('tab')) return text;
    // A link bar has no roles of tabs.
    if (isTab && name !== 'tab') return selectorOf('item', name === 'link' ? 'nav' : undefined);
    return /nav/.test(box) ? undefined : text;
  }
  if (isTab && attribute === 'aria-selected' && value) {
    return name === 'tab' ? text : either(value === 'true', '[data-selected]');
  }
  if (isTab && attribute === 'aria-disabled' && value) {
    return value === 'true' ? text : ':not([data-disabled])';
  }
  if (name === 'body' && attribute === 'aria-hidden' && value) {
    return either(value === 'false', '[data-selected]');
  }
  const isRemoved =
    /^(mat-stretch-tabs|color|backgroundColor|headerPosition|dynamicHeight|animationDuration|active|aria-controls)$/i;
  if (isApps || name === 'header') return isRemoved.test(attribute) ? undefined : text;
  return isTab && attribute === 'aria-label' ? text : undefined;
}

function ofPseudo(value: string, text: string, name: LayerName): string | undefined {
  const { box, depth, isApps, isDrawn }: Layer = LAYERS[name];
  if (value === '::ng-deep') return text;
  if (isDrawn) return undefined;
  const isAlone = name === 'label' || name === 'bodyContent';
  if (/^:(first|last|only|nth)-|^:empty/.test(value)) {
    if (isAlone && /^:(first|last|only)-/.test(value)) return ONE_CLASS;
    const hasSameSiblings = isApps || (box === 'item' && depth === 0);
    return hasSameSiblings || (name === 'body' && value.endsWith('of-type')) ? text : undefined;
  }
  // A tab's `::before` is the indicator, and another layer's would be drawn on a box of another size.
  if (/^::?(before|after)$/.test(value)) {
    if (box === 'item') return depth === 0 && value.endsWith('after') ? text : undefined;
    return box === 'list' || box === 'button' || name === 'wrapper' ? undefined : text;
  }
  return text;
}
