// Finds every value that the app gives to a variable, a member or a parameter, so that a step can prove
// something of all of them.
import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Job } from '../plan';
import type { Code } from '../source/code';
import { findAll, isAssignment, isInImport, wrapped } from '../source/syntax';
import { type Expression, isAssigning, type Template } from '../template/template';

/** An expression in code, or in the template that is being migrated. */
export type Origin = ts.Expression | ng.AST;

/** A place that may give any value. */
const UNKNOWN = undefined;
type Found = (Origin | typeof UNKNOWN)[];

/** These hold the value that they are created with. */
const HOLDERS = ['signal', 'BehaviorSubject'];
const SETTERS = ['set', 'next'];
const READERS = [
  'value',
  'getValue',
  'pipe',
  'subscribe',
  'asObservable',
  'asReadonly',
  'complete',
];

/**
 * What a declaration is given, or what it returns if it is a method, a getter or a signal. Nothing if
 * some of that is unknown. Its own `++` and `+=` stand as themselves.
 */
export function originsOf(job: Job, declaration: ts.Declaration | undefined): Origin[] | undefined {
  const found = declaration && job.workspace.code.isTheApps(declaration) && find(job, declaration);
  return found && found.every((one) => one !== UNKNOWN) ? found : undefined;
}

function find(job: Job, declaration: ts.Declaration): Found {
  const { code } = job.workspace;
  if (ts.isEnumMember(declaration)) {
    return declaration.parent.members.flatMap(({ initializer }) => initializer ?? []);
  }
  if (ts.isMethodDeclaration(declaration) || ts.isGetAccessor(declaration)) {
    return resultsOf(declaration);
  }
  if (ts.isParameter(declaration)) {
    return [...argumentsFor(job, declaration), ...writesInCode(code, declaration, false)];
  }
  const isVariable =
    ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent);
  // A decorator may make an input of a field.
  const isField = ts.isPropertyDeclaration(declaration) && !ts.getDecorators(declaration)?.length;
  if (!isVariable && !isField) return [UNKNOWN];

  const { initializer } = declaration;
  const call = initializer && (ts.isCallExpression(initializer) || ts.isNewExpression(initializer));
  const maker = call ? code.exportedName(initializer.expression) : '';
  const [argument] = (call && initializer.arguments) || [];
  if (maker === 'computed' && argument && ts.isArrowFunction(argument)) return resultsOf(argument);
  const isHolder = HOLDERS.includes(maker);
  return [
    ...(isHolder ? [argument] : initializer ? [initializer] : []),
    ...writesInCode(code, declaration, isHolder),
    ...(isField
      ? usesInTemplates(job, declaration).flatMap(([template, use]) =>
          writeInTemplate(job, template, use),
        )
      : []),
  ];
}

function resultsOf(method: ts.FunctionLikeDeclaration): Found {
  const { body } = method;
  if (!body || !ts.isBlock(body)) return [body];
  return findAll(body, ts.isReturnStatement)
    .filter((node) => ts.findAncestor(node, ts.isFunctionLike) === method)
    .flatMap(({ expression }) => expression ?? []);
}

/** The places in code that name a declaration, or may. Tests do not count. */
function usesInCode(code: Code, declaration: ts.NamedDeclaration): ts.Node[] {
  const isMember = ts.isClassElement(declaration);
  const scope = isMember ? undefined : ts.findAncestor(declaration, ts.isFunctionLike);
  return [
    ...code.referencesTo(declaration, scope),
    ...(isMember ? code.unresolved(declaration.name?.getText() ?? '') : []),
  ]
    .filter(
      (use) => !isInImport(use) && (!code.fileOf(use).isTest || code.fileOf(declaration).isTest),
    )
    .map((use) =>
      wrapped(
        ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use,
      ),
    );
}

function writesInCode(code: Code, declaration: ts.NamedDeclaration, isHolder: boolean): Found {
  return usesInCode(code, declaration).flatMap((use): Found => {
    const { parent } = use;
    if (isAssignment(parent) && parent.left === use) {
      return [parent.operatorToken.kind === ts.SyntaxKind.EqualsToken ? parent.right : parent];
    }
    if (ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent)) {
      const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
      return [PlusPlusToken, MinusMinusToken].includes(parent.operator) ? [parent] : [];
    }
    if (!isHolder || (ts.isCallExpression(parent) && parent.expression === use)) return [];
    // Whoever is handed a signal or a subject can set it.
    const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : '';
    if (READERS.includes(member)) return [];
    const isSet = SETTERS.includes(member) && ts.isCallExpression(parent.parent);
    return [isSet ? parent.parent.arguments[0] : UNKNOWN];
  });
}

function usesInTemplates({ workspace }: Job, member: ts.ClassElement): [Template, Expression][] {
  const name = member.name?.getText() ?? '';
  const own = new Set(workspace.heirsOf(member.parent).map(({ template }) => template));
  return workspace.templates
    .filter((template) => own.has(template) || template.text.includes(`.${name}`))
    .flatMap((template) =>
      [...(own.has(template) ? template.readsOf(name) : []), ...template.accessesOf(name)].map(
        (use): [Template, Expression] => [template, use],
      ),
    );
}

function writeInTemplate(job: Job, template: Template, use: Expression): Found {
  const outer = use.parent?.ast;
  const call = use.parent?.parent?.ast;
  if (outer instanceof ng.Binary && outer.left === use.ast && isAssigning(outer.operation)) {
    return [inTemplate(job, template, outer.operation === '=' ? outer.right : UNKNOWN)];
  }
  if (outer instanceof ng.PropertyRead && call instanceof ng.Call) {
    if (SETTERS.includes(outer.name)) return [inTemplate(job, template, call.args[0])];
  }
  const binding = use.parent ? undefined : template.attributeAt(use.start);
  return binding?.kind === 'two-way' && binding.key !== 'selectedIndex' ? [UNKNOWN] : [];
}

function argumentsFor(job: Job, parameter: ts.ParameterDeclaration): Found {
  const method = parameter.parent;
  // Angular calls a method that has a decorator, and a base class may call one that overrides.
  const isPlain = ts.isMethodDeclaration(method) && !ts.getDecorators(method)?.length;
  if (!isPlain || !ts.isIdentifier(parameter.name)) return [UNKNOWN];
  const position = method.parameters.indexOf(parameter);
  const inCode = usesInCode(job.workspace.code, method).map(({ parent }) =>
    ts.isCallExpression(parent) ? (parent.arguments[position] ?? parameter.initializer) : UNKNOWN,
  );
  const inTemplates = usesInTemplates(job, method).map(([template, { parent }]) =>
    inTemplate(job, template, parent?.ast instanceof ng.Call ? parent.ast.args[position] : UNKNOWN),
  );
  const all = [...inCode, ...inTemplates];
  return all.length > 0 ? all : [UNKNOWN];
}

/** The names in another template belong to another component, and are not followed. */
function inTemplate({ plan }: Job, template: Template, ast: ng.AST | undefined): Found[number] {
  return template === plan.template || ast instanceof ng.LiteralPrimitive ? ast : UNKNOWN;
}
