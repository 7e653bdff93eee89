import * as ng from '@angular/compiler';
import ts from 'typescript';
import { type Job, stay } from '../plan';
import { membersOf } from '../source/lineage';
import { accessOn, isAssigned, isCondition, spanOf, wrapped } from '../source/syntax';
import { type Attribute, eventOf, inputOf } from '../template/markup';
import { type Expression, readOn, rootName } from '../template/template';
import { animationDoneOf } from './animation-done';
import { tabsOf } from './beside';
import { hiddenUsesOf } from './members';
import type { ValueInput } from './tab';
import { attribute, type Tag } from './tag';

/** The members of `event.tab` that our event's value can carry, with what Material has if the input is not set. */
const VALUES: Partial<Record<string, { input: ValueInput; missing: string }>> = {
  textLabel: { input: 'label', missing: "''" },
  id: { input: 'id', missing: 'null' },
};

/**
 * Makes one `(selectionChange)` of Material's events. Our `selectedIndexChange` would not do: it
 * is silent when a binding changes the tab, and fires when the open tab only moves. Returns the input
 * of a tab that a handler reads, which the tabs then need as their value.
 */
export function convertEvents(
  job: Job,
  tag: Tag,
  writeBack: string | undefined,
): ValueInput | undefined {
  const { plan } = job;
  const onIndex = eventOf(tag.element, 'selectedIndexChange');
  const onTab = eventOf(tag.element, 'selectedTabChange');
  for (const { end } of eventsIn(job, onIndex)) plan.insert(end, '.index');
  const [value, other] = new Set(
    eventsIn(job, onTab).flatMap((event) => plan.attempt(() => convertEvent(job, event)) ?? []),
  );
  if (other) {
    plan.refuse(
      'Its handler reads both the id and the label of a tab, and the new event has one value. Look up one of them by the index.',
    );
  }

  const events = [onIndex, onTab, animationDoneOf(job)].filter((event) => !!event);
  const [first, ...others] = events;
  const statements = events.map((event) =>
    event === events.at(-1) ? plan.take(event.valueSpan) : plan.takeExpression(event.valueSpan),
  );
  const handler = [writeBack, ...statements]
    .map((text) => text?.trim().replace(/;$/, ''))
    .filter(Boolean)
    .join('; ');
  tag.remove(...others);
  if (first) plan.replace(first, attribute('(selectionChange)', handler));
  else if (handler) tag.add(attribute('(selectionChange)', handler));
  return value;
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
  return membersOf(workspace.code, component.type).find((one) => one.name?.getText() === name);
}

function convertEvent(job: Job, event: Expression): ValueInput[] {
  if (readOn(event, 'index')) return [];
  const tab = readOn(event, 'tab');
  const isActive = tab && readOn(tab, 'isActive');
  if (isActive) {
    job.plan.replace(isActive, '($event.index >= 0)');
    return [];
  }
  const label = tab && readOn(tab, 'textLabel');
  if (label) {
    const allHaveLabels = tabsOf(job.plan.element).every((one) => inputOf(one, 'label'));
    // A tab without a label has an empty one in Material, and no value here.
    job.plan.replace(label, allHaveLabels ? '$event.value' : "($event.value ?? '')");
    return ['label'];
  }
  const id = tab && readOn(tab, 'id');
  if (id) {
    job.plan.replace(id, '($event.value ?? null)');
    return ['id'];
  }
  const method =
    calleeOf(job, event) ??
    stay(
      'The template passes the MatTabChangeEvent on, to code that may read more than the new event has. Pass $event.index.',
    );
  return convertMethod(job, method, (event.parent?.ast as ng.Call).args.indexOf(event.ast));
}

function convertMethod(job: Job, method: ts.ClassElement, position: number): ValueInput[] {
  const { code } = job.workspace;
  const { changes } = job.plan;
  const name = method.name?.getText() ?? '';
  const body = ts.isPropertyDeclaration(method) ? method.initializer : method;
  const isFunction =
    body && (ts.isMethodDeclaration(body) || ts.isArrowFunction(body)) && body.body;
  const parameter =
    (isFunction && body.parameters[position]) ||
    stay(
      `The handler ${name} cannot be followed, and may read more than the new event has. Make it a method with one parameter for the event.`,
      code.placeOf(method),
    );
  const reads = readsOfTab(job, parameter, name);
  const inputs = reads.flatMap((read) => VALUES[read.name.text]?.input ?? []);
  const types = parameter.type ? code.mentionsIn(parameter.type) : [];
  const isPlainType = types.length === 1 && types[0].node.parent === parameter.type;
  const isUntyped = !parameter.type || parameter.type.kind === ts.SyntaxKind.AnyKeyword;
  const isIndexOnly = /^{\s*(readonly )?index\??: number;?\s*}$/.test(
    parameter.type?.getText() ?? '',
  );
  if (!isPlainType && !isUntyped && !isIndexOnly) {
    stay(
      `The parameter of ${name} has a type of its own, which the new event may not fit. Declare it as MatTabChangeEvent.`,
      code.placeOf(parameter),
    );
  }
  if (!isPlainType && reads.length === 0) return [];

  const { calls, places } = otherCallsOf(job, method);
  const others = [...calls.map((call) => code.placeOf(call)), ...places];
  const isOverridden = job.workspace
    .heirsOf(method.parent)
    .some(
      ({ type }) => membersOf(code, type).filter((one) => one.name?.getText() === name).length > 1,
    );
  if (isOverridden) {
    stay(
      `The handler ${name} is overridden, or overrides another method, so its parameter cannot be changed alone. Have it take the index.`,
      code.placeOf(method),
    );
  }
  if (inputs.length > 0 && others.length > 0) {
    stay(
      `The handler ${name} reads the tab, and takes a MatTabChangeEvent from here too. Have it take the label or the index.`,
      others[0],
    );
  }

  const file = code.fileOf(method);
  if (isPlainType) {
    const change = changes.importInto(file, 'TabChange');
    // Both kinds of event have an index.
    const shared = `Pick<${change}, ${file.text.includes('from "') ? '"index"' : "'index'"}>`;
    const own = inputs.length > 0 ? `${change}<string>` : change;
    changes.replace(file, spanOf(types[0].node), others.length > 0 ? shared : own);
    for (const call of calls) trimEvent(job, call, position);
  }
  for (const read of reads) {
    changes.replace(file, spanOf(read), replacementOf(read, parameter.name.getText()));
  }
  return inputs;
}

/** What stands for `event.tab.textLabel` or `id`, or for a test of `event.tab`, which is always the active one. */
function replacementOf(read: ts.PropertyAccessExpression, event: string): string {
  const { parent } = wrapped(read);
  const mayBeMissing = read.getText().startsWith(`${event}?.`);
  const { missing } = VALUES[read.name.text] ?? {};
  if (!missing) {
    const test = `${mayBeMissing ? `${event} && ` : ''}${event}.index >= 0`;
    return ts.isIfStatement(parent) ? test : `(${test})`;
  }
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : '';
  const isLeft = ts.isBinaryExpression(parent) && parent.left === wrapped(read);
  if (isAssigned(read)) {
    stay(
      'A handler assigns to a member of its tab, which is now an input only. Bind the input, and change that value.',
    );
  }

  const value = `${event}${mayBeMissing ? '?.' : '.'}value`;
  if (isLeft && (operator === '??' || operator === '||')) return value;
  const standsAlone =
    parent === read.parent &&
    (operator === '=' ||
      ts.isVariableDeclaration(parent) ||
      ts.isCallExpression(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isSwitchStatement(parent));
  return standsAlone ? `${value} ?? ${missing}` : `(${value} ?? ${missing})`;
}

function takesOnlyIndex(pattern: ts.BindingName): boolean {
  return (
    ts.isObjectBindingPattern(pattern) &&
    pattern.elements.every(({ propertyName, name }) => (propertyName ?? name).getText() === 'index')
  );
}

/** Each `textLabel`, `id` and `isActive` of `event.tab`, and each test for it. Anything else but `event.index` leaves the use on Material. */
function readsOfTab(
  { workspace }: Job,
  parameter: ts.ParameterDeclaration,
  name: string,
): ts.PropertyAccessExpression[] {
  const tooMuch = (): never =>
    stay(
      `The handler ${name} uses more of its event than index, tab.textLabel, tab.id and tab.isActive, which is all that can be carried over. Look up the rest by the index.`,
      workspace.code.placeOf(parameter),
    );
  if (!ts.isIdentifier(parameter.name)) return takesOnlyIndex(parameter.name) ? [] : tooMuch();
  if (parameter.dotDotDotToken) tooMuch();
  return workspace.code.referencesTo(parameter, parameter.parent).flatMap((use) => {
    if (accessOn(use, 'index') || isCondition(use)) return [];
    if (ts.isVariableDeclaration(use.parent) && takesOnlyIndex(use.parent.name)) return [];
    const tab = accessOn(use, 'tab');
    if (!tab) return tooMuch();
    const isActive = accessOn(tab, 'isActive');
    if (isActive && !isAssigned(isActive)) return isActive;
    return (
      accessOn(tab, 'textLabel') ?? accessOn(tab, 'id') ?? (isCondition(tab) ? tab : tooMuch())
    );
  });
}

/** The calls of a handler in code, and the places elsewhere that give it an event that is no group's. */
function otherCallsOf(
  job: Job,
  method: ts.ClassElement,
): { calls: ts.Identifier[]; places: string[] } {
  const { workspace } = job;
  const name = method.name?.getText() ?? '';
  const templates = workspace.heirsOf(method.parent).flatMap(({ template }) => template ?? []);
  const places = [...new Set(templates)].flatMap((template) => {
    if (template.error && template.text.includes(name)) {
      return template.file.placeOf(template.span.start);
    }
    const handled = template.nodes
      .flatMap(
        (node) => (node.name === 'mat-tab-group' && eventOf(node, 'selectedTabChange')) || [],
      )
      .flatMap(({ valueSpan }) => template.readsOf(name, valueSpan));
    return template
      .readsOf(name)
      .filter((use) => !handled.includes(use))
      .map(({ start }) => template.file.placeOf(start));
  });
  return {
    calls: workspace.code.referencesTo(method),
    places: [...places, ...hiddenUsesOf(job, method)],
  };
}

/** TypeScript refuses an object that is written in a call and has more than the parameter names. */
function trimEvent({ workspace: { code }, plan }: Job, use: ts.Identifier, position: number): void {
  const call = use.parent.parent;
  const event =
    ts.isCallExpression(call) && call.expression === use.parent && call.arguments[position];
  if (!event || !ts.isObjectLiteralExpression(event)) return;
  const index = event.properties.find(({ name }) => name?.getText() === 'index');
  if (index) plan.changes.replace(code.fileOf(use), spanOf(event), `{ ${index.getText()} }`);
}
