import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { accessOn, isCondition, spanOf, wrapped } from '../source/syntax';
import { type Attribute, contentOf, eventOf, inputOf } from '../template/markup';
import { type Expression, readOn, rootName } from '../template/template';
import { noteTestsOf } from './tests';
import { attribute, type Tag } from './tag';

/**
 * Makes one `(selectionChange)` of Material's two events. Our `selectedIndexChange` would not do: it
 * is silent when a binding changes the tab, and fires when the open tab only moves. Returns whether
 * a handler reads the label, which the tabs then need as their value.
 */
export function convertEvents(job: Job, tag: Tag, writeBack: string | undefined): boolean {
  const { plan } = job;
  const onIndex = eventOf(tag.element, 'selectedIndexChange');
  const onTab = eventOf(tag.element, 'selectedTabChange');
  for (const { end } of eventsIn(job, onIndex)) plan.insert(end, '.index');
  const readsLabel = eventsIn(job, onTab).map((event) => convertEvent(job, event));

  const [first, second] = [onIndex, onTab].filter((event) => !!event);
  const statements = [first, second].map((event) => event && plan.take(event.valueSpan));
  const handler = [writeBack, ...statements]
    .map((text) => text?.trim().replace(/;$/, ''))
    .filter(Boolean)
    .join('; ');
  tag.remove(second);
  if (first) plan.replace(first, attribute('(selectionChange)', handler));
  else if (handler) tag.add(attribute('(selectionChange)', handler));
  return readsLabel.includes(true);
}

/** The methods that are given a group's `MatTabChangeEvent`. */
export function handlersOf(job: Job): ts.ClassElement[] {
  const onTab = eventOf(job.plan.element, 'selectedTabChange');
  return eventsIn(job, onTab).flatMap((event) => calleeOf(job, event) ?? []);
}

function eventsIn({ plan }: Job, event: Attribute | undefined): Expression[] {
  return event ? plan.template.readsOf('$event', event.valueSpan) : [];
}

function calleeOf(
  { workspace, component }: Job,
  { parent }: Expression,
): ts.ClassElement | undefined {
  const name = parent?.ast instanceof ng.Call && rootName(parent.ast.receiver);
  return name ? workspace.code.memberOf(component.type, name) : undefined;
}

function convertEvent(job: Job, event: Expression): boolean {
  if (job.plan.template.file.text.slice(event.start, event.end) !== '$event') {
    stay('its handler has an HTML entity');
  }
  if (readOn(event, 'index')) return false;
  const tab = readOn(event, 'tab');
  const label = tab && readOn(tab, 'textLabel');
  if (label) {
    const allHaveLabels = contentOf(job.plan.element).every((one) => inputOf(one, 'label'));
    // A tab without a label has an empty one in Material, and no value here.
    job.plan.replace(label, allHaveLabels ? '$event.value' : "($event.value ?? '')");
    return true;
  }
  const method = calleeOf(job, event) ?? stay('its handler passes the MatTabChangeEvent on');
  return convertMethod(job, method, (event.parent?.ast as ng.Call).args.indexOf(event.ast));
}

function convertMethod(job: Job, method: ts.ClassElement, position: number): boolean {
  const { code } = job.workspace;
  const { changes } = job.plan;
  const name = method.name?.getText() ?? '';
  const body = ts.isPropertyDeclaration(method) ? method.initializer : method;
  const isFunction =
    body && (ts.isMethodDeclaration(body) || ts.isArrowFunction(body)) && body.body;
  const parameter = (isFunction && body.parameters[position]) || stay(`${name} cannot be followed`);
  const labels = labelsReadFrom(job, parameter, name);
  const types = parameter.type ? code.mentionsIn(parameter.type) : [];
  const isPlainType = types.length === 1 && types[0].node.parent === parameter.type;
  const isUntyped = !parameter.type || parameter.type.kind === ts.SyntaxKind.AnyKeyword;
  const isIndexOnly = /^{\s*(readonly )?index\??: number;?\s*}$/.test(
    parameter.type?.getText() ?? '',
  );
  if (!isPlainType && !isUntyped && !isIndexOnly) {
    stay(`the parameter of ${name} has a type of its own`);
  }
  if (isPlainType || labels.length > 0) checkOnlyHandles(job, method, name);

  const file = code.fileOf(method);
  if (isPlainType) {
    const type = changes.importInto(file, 'TabChange') + (labels.length > 0 ? '<string>' : '');
    changes.replace(file, spanOf(types[0].node), type);
  }
  for (const label of labels) {
    changes.replace(file, spanOf(label), replacementOf(label, parameter.name.getText()));
  }
  return labels.length > 0;
}

/** What stands for `event.tab.textLabel`, or for a test of `event.tab`. */
function replacementOf(read: ts.PropertyAccessExpression, event: string): string {
  const { parent } = wrapped(read);
  const mayBeMissing = read.getText().startsWith(`${event}?.`);
  if (read.name.text === 'tab') {
    const test = `${mayBeMissing ? `${event} && ` : ''}${event}.index >= 0`;
    return ts.isIfStatement(parent) ? test : `(${test})`;
  }
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : '';
  const isLeft = ts.isBinaryExpression(parent) && parent.left === wrapped(read);
  if (isLeft && /^(\+|\?\?|\|\||&&)?=$/.test(operator)) stay('its handler renames the tab');

  const value = `${event}${mayBeMissing ? '?.' : '.'}value`;
  if (isLeft && (operator === '??' || operator === '||')) return value;
  const standsAlone =
    parent === read.parent &&
    (operator === '=' ||
      ts.isVariableDeclaration(parent) ||
      ts.isCallExpression(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isSwitchStatement(parent));
  // A tab without a label has an empty one in Material, and no value here.
  return standsAlone ? `${value} ?? ''` : `(${value} ?? '')`;
}

function takesOnlyIndex(pattern: ts.BindingName): boolean {
  return (
    ts.isObjectBindingPattern(pattern) &&
    pattern.elements.every(({ propertyName, name }) => (propertyName ?? name).getText() === 'index')
  );
}

/** Each `event.tab.textLabel`, and each test for `event.tab`. Anything else but `event.index` leaves the use on Material. */
function labelsReadFrom(
  { workspace }: Job,
  parameter: ts.ParameterDeclaration,
  name: string,
): ts.PropertyAccessExpression[] {
  const tooMuch = (): never => stay(`${name} uses more of its event than index and tab.textLabel`);
  if (!ts.isIdentifier(parameter.name)) return takesOnlyIndex(parameter.name) ? [] : tooMuch();
  if (parameter.dotDotDotToken) tooMuch();
  return workspace.code.referencesTo(parameter, parameter.parent).flatMap((use) => {
    if (accessOn(use, 'index') || isCondition(use)) return [];
    if (ts.isVariableDeclaration(use.parent) && takesOnlyIndex(use.parent.name)) return [];
    const tab = accessOn(use, 'tab');
    return (tab && (accessOn(tab, 'textLabel') ?? (isCondition(tab) && tab))) || tooMuch();
  });
}

/** A method whose parameter changes must have no other caller, and no namesake above or below. */
function checkOnlyHandles(job: Job, method: ts.ClassElement, name: string): void {
  const { workspace, plan, component } = job;
  const { code } = workspace;
  const isCalled = code.referencesTo(method).some((use) => !code.fileOf(use).isTest);
  const handlers = plan.template.nodes.flatMap((node) => eventOf(node, 'selectedTabChange') ?? []);
  const inHandlers = handlers.flatMap(({ valueSpan }) => plan.template.readsOf(name, valueSpan));
  const isOverridden = [component, ...workspace.components].some(({ type }) => {
    const named = code
      .lineageOf(type)
      .flatMap(({ members }) => members.filter((one) => one.name?.getText() === name));
    return named.length > 1 && named.includes(method);
  });
  if (isCalled || isOverridden || plan.template.readsOf(name).length > inHandlers.length) {
    stay(`${name} takes a MatTabChangeEvent from elsewhere too`);
  }
  noteTestsOf(job, method, `${name} now takes a TabChange.`);
}
