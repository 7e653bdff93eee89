import ts from 'typescript';
import type { Code } from './code';
import { propertyOf } from './syntax';

/** A member of a class that finds something in its view or its content. */
export interface Query {
  readonly member: ts.ClassElement;
  readonly target: ts.Expression;
  readonly read: ts.Expression | undefined;
  readonly isSignal: boolean;
  readonly isSingle: boolean;
}

export function queriesIn(
  code: Code,
  members: readonly ts.ClassElement[],
  place: 'view' | 'content',
): Query[] {
  return members.flatMap((member) => {
    const decorators = ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : [];
    const initializer = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
    return [...decorators.map(({ expression }) => expression), initializer].flatMap((call) => {
      if (!call || !ts.isCallExpression(call)) return [];
      const kind = code.exportedName(call.expression).toLowerCase();
      const [target, options] = call.arguments;
      if (![`${place}child`, `${place}children`].includes(kind) || !target) return [];
      const read =
        options && ts.isObjectLiteralExpression(options) ? propertyOf(options, 'read') : undefined;
      return {
        member,
        target,
        read,
        isSignal: call === initializer,
        isSingle: !kind.endsWith('ren'),
      };
    });
  });
}

/** The `#names` that a query asks for. */
export function locatorsOf(code: Code, { target }: Query): string[] {
  return code.constantOf(target)?.split(/\s*,\s*/) ?? [];
}
