import type { Params } from '@angular/router';
import { PROPERTIES } from '../generated/properties';

const FLAG = ['false', 'true'] as const;

/** The inputs of `tk-tabs`. Here and below, the first value of each option is its default. */
export const INPUTS = {
  variant: ['line', 'contained', 'card', 'material'],
  align: ['start', 'center', 'end', 'stretch'],
  size: ['medium', 'small', 'large'],
  overflow: ['buttons', 'auto', 'scroll', 'wrap'],
  bar: ['start', 'end', 'sticky', 'none'],
  orientation: ['horizontal', 'vertical'],
  activation: ['automatic', 'manual'],
  fill: FLAG,
} as const;

export const TABS = {
  tabs: ['3', '1', '2', '4', '5', '6', '7', '8', '9', '10'],
  icons: ['none', 'beside', 'stacked'],
  badge: FLAG,
  invalid: FLAG,
} as const;

export const DIRECTIVES = {
  tkTabSlide: FLAG,
  tkTabSwipe: FLAG,
  tkTabSameHeight: FLAG,
  tkTabPreload: [...FLAG, 'idle'],
} as const;

export const OPTIONS = { ...INPUTS, ...TABS, ...DIRECTIVES };

export type OptionName = keyof typeof OPTIONS;
export type Choices = { [Name in OptionName]: (typeof OPTIONS)[Name][number] };

export interface PlaygroundTab {
  label: string;
  badge: string | null;
  invalid: boolean;
}

const LABELS =
  'Overview Activity Members Billing Security Domains Webhooks Exports Audit Support'.split(' ');

export const ICON_PATH = 'M2 4h6l2 2h8v10H2z';

export function namesOf<Group extends object>(group: Group): (keyof Group)[] {
  return Object.keys(group) as (keyof Group)[];
}

/** An address can hold anything, so a value that is not on offer gives way to the default. */
export function choicesOf(params: Params): Choices {
  const entries = namesOf(OPTIONS).map((name) => {
    const values: readonly string[] = OPTIONS[name];
    return [name, values.find((value) => value === params[name]) ?? values[0]];
  });
  return Object.fromEntries(entries) as Choices;
}

export function stylesOf(params: Params): Record<string, string> {
  const typed = PROPERTIES.map(({ name }) => [name, String(params[name] ?? '').trim()]);
  return {
    ...(params['icons'] === 'stacked' && { '--tk-tab-direction': 'column' }),
    ...Object.fromEntries(typed.filter(([, value]) => value)),
  };
}

export function tabsOf(choices: Choices): PlaygroundTab[] {
  const labels = LABELS.slice(0, Number(choices.tabs));
  return labels.map((label, index) => ({
    label,
    badge: choices.badge === 'true' && index === 0 ? '3' : null,
    invalid: choices.invalid === 'true' && index === Math.min(1, labels.length - 1),
  }));
}
