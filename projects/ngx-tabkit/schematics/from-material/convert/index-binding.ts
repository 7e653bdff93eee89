import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import type { Attribute } from '../template/markup';
import { mayBeNegative } from './negative';
import { asIndex, kindInTemplate, kindOfType, symbolInTemplate, typeInTemplate } from './numbers';
import { attribute, constantOf, type Tag } from './tag';

/** Converts `selectedIndex`. Returns the statement that writes it back, if `[( )]` cannot. */
export function convertIndex(job: Job, tag: Tag): string | undefined {
  const { plan } = job;
  const input = tag.input('selectedIndex');
  if (!input) return undefined;
  if (input.kind === 'two-way') return convertTwoWay(job, input);

  const constant = constantOf(input);
  if (constant !== undefined) {
    plan.replace(input, `[selectedIndex]="${Math.max(Number(constant) || 0, 0)}"`);
    return undefined;
  }
  let ast = plan.template.expressionOf(input);
  const hasEdits = plan.changes.preview(plan.template.file, input.valueSpan) !== input.value;
  let text = plan.takeExpression(input.valueSpan);
  if (input.kind === 'text') {
    text =
      /^\s*{{((?:(?!}}).)*)}}\s*$/s.exec(text)?.[1] ??
      stay('selectedIndex is put together from strings. Bind [selectedIndex] to a number.');
    if (ast instanceof ng.Interpolation) [ast] = ast.expressions;
  }
  const needsClamp = mayBeNegative(job, ast);
  // The clamp repeats the expression, and a second `async` would subscribe a second time.
  const canClamp = !plan.template.hasPipeIn(input.valueSpan);
  if (needsClamp && !canClamp) {
    plan.note(
      'A negative selectedIndex now selects no tab, where Material selected the first. If this one can be negative, clamp it to 0 at its source.',
      input,
    );
  }
  const index = asIndex(text, kindInTemplate(job, ast), needsClamp && canClamp);
  if (input.kind === 'text' || hasEdits || index !== input.value.trim()) {
    plan.replace(input, attribute('[selectedIndex]', index));
  }
  return undefined;
}

function convertTwoWay(job: Job, input: Attribute): string | undefined {
  const { plan, workspace } = job;
  const ast = plan.template.expressionOf(input);
  const target = input.value.trim();
  const declared = typeInTemplate(job, ast);
  const isSignal = !!declared?.getProperty('set') && declared.getCallSignatures().length > 0;
  const type = isSignal ? declared?.getCallSignatures()[0].getReturnType() : declared;
  const kind = kindOfType(type);
  const needsClamp = mayBeNegative(job, ast);
  const member = symbolInTemplate(job, ast)?.valueDeclaration;
  if (kind === 'number' && !needsClamp) return undefined;

  const { checker } = workspace.code;
  // A type from a package reads as `any` here, and may be a signal or not.
  const isUnknown = !type || (!isSignal && type.flags & ts.TypeFlags.Any && !isDeclaredAny(member));
  if (isUnknown) {
    stay(
      `The type of ${target} is unknown here, so [(selectedIndex)] may not compile. Declare it as a number.`,
    );
  }
  if (kind === 'other' && !checker.isTypeAssignableTo(checker.getNumberType(), type)) {
    stay(
      `${target} cannot hold a number, so [(selectedIndex)] would not compile. Declare it as a number.`,
    );
  }
  const index = asIndex(isSignal ? `${target}()` : target, kind, needsClamp);
  plan.replace(input, attribute('[selectedIndex]', index));
  return isSignal ? `${target}.set($event.index)` : `${target} = $event.index`;
}

function isDeclaredAny(member: ts.Declaration | undefined): boolean {
  if (!member || !(ts.isPropertyDeclaration(member) || ts.isPropertySignature(member))) {
    return false;
  }
  const hasValue = ts.isPropertyDeclaration(member) && member.initializer;
  return member.type ? member.type.kind === ts.SyntaxKind.AnyKeyword : !hasValue;
}
