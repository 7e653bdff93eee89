import * as ng from '@angular/compiler';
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
      plan.refuse(`The attribute ${key} would begin to act as an input. Remove or rename it.`);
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
      if (input.kind !== 'bound') {
        stay(`${key} is interpolated, so its value is not known. Write it as a property binding.`);
      }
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
  if (isTaken) {
    stay(
      'Its color becomes a class binding, and it has one already. Bind its classes with [ngClass] or [class.name].',
    );
  }
  tag.add(attribute('[class]', bound.length > 1 ? bound.join(" + ' ' + ") : bound[0].slice(1, -1)));
}

/** Material stretches its tabs unless told not to, and only then aligns them. */
function convertAlignment(tag: Tag): void {
  const stretches = tag.flag('mat-stretch-tabs', true);
  const input = tag.input('mat-align-tabs', 'attr.mat-align-tabs');
  const given = input && stretches !== true ? constantOf(input) : 'start';
  if (given === undefined) {
    stay(
      'mat-align-tabs is bound to a string that may be anything. Remove it, run the command again, and bind [align].',
    );
  }
  const align = given === 'center' || given === 'end' ? given : 'start';
  tag.remove(tag.input('mat-stretch-tabs'), input, tag.input('align'));

  if (stretches === true) tag.add('align="stretch"');
  else if (stretches) tag.add(attribute('[align]', `${stretches} ? 'stretch' : '${align}'`));
  else if (align !== 'start') tag.add(`align="${align}"`);
}

function convertDuration(job: Job, tag: Tag): string[] {
  const input = tag.input('animationDuration');
  if (!input) return [];
  const { plan } = job;
  const constant = constantOf(input);
  if (constant !== undefined) {
    tag.remove(input);
    return constant ? [`--tk-duration: ${withUnit(constant)}`] : [];
  }
  let ast = plan.template.expressionOf(input);
  let text = plan.takeExpression(input.valueSpan);
  if (ast instanceof ng.Interpolation) {
    // Whatever stands around the expressions is the unit.
    if (ast.expressions.length > 1 || ast.strings.join('').trim()) {
      tag.remove(input);
      return [`--tk-duration: ${text}`];
    }
    [ast] = ast.expressions;
    text = text.trim().slice(2, -2);
  }
  const isNumber = kindInTemplate(job, ast) !== 'other';
  if (!isNumber && !isTextInTemplate(job, ast)) {
    stay(
      'animationDuration is bound to something that may be neither a number nor a string. Give it one duration, or remove it.',
    );
  }
  const value = operand(text);
  const duration =
    isNumber || hasUnit(ast) ? text.trim() : `+${value} >= 0 ? ${value} + 'ms' : ${value}`;
  plan.replace(input, attribute(`[style.--tk-duration${isNumber ? '.ms' : ''}]`, duration));
  return [];
}

/** Material takes a bare number for milliseconds, and CSS does not. */
function withUnit(duration: string): string {
  return Number(duration) >= 0 ? `${duration}ms` : duration;
}

function hasUnit(ast: ng.AST | undefined): boolean {
  if (ast instanceof ng.ParenthesizedExpression) return hasUnit(ast.expression);
  if (ast instanceof ng.Conditional) return hasUnit(ast.trueExp) && hasUnit(ast.falseExp);
  if (ast instanceof ng.Binary) return ast.operation === '+' && hasUnit(ast.right);
  return ast instanceof ng.LiteralPrimitive && `${ast.value}`.endsWith('s');
}
