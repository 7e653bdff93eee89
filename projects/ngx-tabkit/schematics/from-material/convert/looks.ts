import { type Job, stay } from '../plan';
import { isTextInTemplate, kindInTemplate } from './numbers';
import { attribute, constantOf, operand, type Tag } from './tag';

/** Inputs of ours. On Material's element they did nothing, or were another directive's. */
const OURS = `variant size overflow orientation bar fill items activation wrap focusableDisabled
  keepAlive idPrefix canChange selectedValue selectionChange itemClose`.split(/\s+/);

/** Converts what a group and a nav bar have in common. Returns the styles that the element needs. */
export function convertLooks(job: Job, tag: Tag): string[] {
  const { plan } = job;
  for (const { kind, key } of tag.element.attributes) {
    if (kind !== 'reference' && OURS.includes(key)) {
      plan.refuse(`its attribute ${key} would begin to act`);
    }
  }

  plan.attempt(() => convertAlignment(tag));
  const pagination = plan.attempt(() => tag.flag('disablePagination', false));
  // On a nav bar it is an input too.
  if (pagination === true) tag.add('overflow="scroll"');
  else if (pagination) tag.add(attribute('[overflow]', `${pagination} ? 'scroll' : 'buttons'`));

  plan.attempt(() => convertColours(job, tag));
  const gone = [
    'disablePagination',
    'color',
    'backgroundColor',
    'disableRipple',
    'fitInkBarToContent',
  ];
  tag.remove(...gone.map((key) => tag.input(key)));

  tag.bindNamesAsAttributes();
  return plan.attempt(() => convertDuration(job, tag)) ?? [];
}

/** Material turns these inputs into classes, to which a Material 2 theme gives their effect. */
function convertColours({ plan }: Job, tag: Tag): void {
  const fixed: string[] = [];
  const bound: string[] = [];
  const prefixes = { color: 'mat-', backgroundColor: 'mat-tabs-with-background mat-background-' };
  for (const [key, prefix] of Object.entries(prefixes)) {
    const input = tag.input(key);
    const constant = input && constantOf(input);
    if (input && constant === undefined) {
      if (input.kind !== 'bound') stay(`${key} is interpolated`);
      const value = operand(plan.takeExpression(input.valueSpan));
      bound.push(`(${value} ? '${prefix}' + ${value} : '')`);
    } else if (constant && prefix + constant !== 'mat-primary') {
      fixed.push(prefix + constant);
    }
  }
  tag.addClasses(fixed);
  if (bound.length === 0) return;
  const isTaken = tag.element.attributes.some(
    ({ kind, key, value }) =>
      /^class(Name)?$/.test(key) && (kind === 'bound' || value.includes('{{')),
  );
  if (isTaken) stay('both its colour and its class are bound');
  tag.add(attribute('[class]', bound.length > 1 ? bound.join(" + ' ' + ") : bound[0].slice(1, -1)));
}

/** Material stretches its tabs unless told not to, and only then aligns them. */
function convertAlignment(tag: Tag): void {
  const stretches = tag.flag('mat-stretch-tabs', true);
  const input = tag.input('mat-align-tabs', 'attr.mat-align-tabs');
  const given = input && stretches !== true ? constantOf(input) : 'start';
  if (given === undefined) stay('mat-align-tabs is bound to a text that may be anything');
  const align = given === 'center' || given === 'end' ? given : 'start';
  tag.remove(tag.input('mat-stretch-tabs'), input, tag.input('align'));

  if (stretches === true) tag.add('align="stretch"');
  else if (stretches) tag.add(attribute('[align]', `${stretches} ? 'stretch' : '${align}'`));
  else if (align !== 'start') tag.add(`align="${align}"`);
}

function convertDuration(job: Job, tag: Tag): string[] {
  const input = tag.input('animationDuration');
  if (!input) return [];
  const constant = constantOf(input);
  if (constant !== undefined || input.kind === 'text') {
    const value = constant ?? job.plan.take(input.valueSpan);
    tag.remove(input);
    return value ? [`--tk-duration: ${value}${/^\d+$/.test(value) ? 'ms' : ''}`] : [];
  }
  const ast = job.plan.template.expressionOf(input);
  const isNumber = kindInTemplate(job, ast) !== 'other';
  if (!isNumber && !isTextInTemplate(job, ast)) {
    stay('animationDuration is bound to something that may be neither a number nor a text');
  }
  tag.renameInput(input, `style.--tk-duration${isNumber ? '.ms' : ''}`);
  return [];
}
