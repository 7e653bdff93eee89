import { type Job, stay } from '../plan';
import {
  ancestorsOf,
  descendantsOf,
  eventOf,
  inputOf,
  isView,
  type Markup,
} from '../template/markup';
import { convertBeside, tabsOf } from './beside';
import { alwaysHasTab } from './first-tabs';
import { convertEvents, handlersOf } from './handlers';
import { convertIndex } from './index-binding';
import { convertLooks } from './looks';
import { convertGroupQuery, queriesFor, refuseQueries } from './queries';
import { convertGroupReferences, convertTabReferences } from './references';
import { convertTab, isEmpty, lazyContentOf } from './tab';
import { attribute, constantOf, Tag } from './tag';

/** The members of the component that a group may share with others. */
export function tiesOfGroup(job: Job): object[] {
  const queries = queriesFor(job, job.plan.element, 'MatTabGroup');
  return [...handlersOf(job), ...queries.map(({ member }) => member)];
}

/** Turns a `mat-tab-group` into a `tk-tabs` that behaves as it did. */
export function convertGroup(job: Job): void {
  const { plan } = job;
  const tag = new Tag(plan, plan.element);
  const tabs = tabsOf(plan.element);
  checkGroup(job, tabs);

  // First what is inside of expressions, since the steps below move those.
  convertGroupReferences(job);
  plan.each(queriesFor(job, plan.element, 'MatTabGroup'), (query) => convertGroupQuery(job, query));
  for (const tab of tabs) convertTabReferences(plan, tab);

  tag.rename('tk-tabs');
  convertBeside(job, plan.element);
  const writeBack = plan.attempt(() => convertIndex(job, tag));
  const valueInput = plan.attempt(() => convertEvents(job, tag, writeBack));
  plan.each(tabs, (tab) => convertTab(job, tab, valueInput));
  tag.add('variant="material"');
  plan.attempt(() => keepDefaults(tag, tabs));
  plan.attempt(() => convertHeaderPosition(tag));
  tag.addStyles(convertLooks(job, tag));
  if (tabs.length > 0) noteDifferences(job, tabs);
}

function checkGroup(job: Job, tabs: readonly Markup[]): void {
  const { plan } = job;
  const { element } = plan;
  if (eventOf(element, 'focusChange')) {
    plan.refuse('(focusChange) has no counterpart. Use a (focusin) listener.');
  }
  for (const tab of tabs) refuseQueries(job, tab, 'MatTab');
  const last = tabs.at(-1);
  if (!last) {
    return plan.refuse(
      'Its tabs are not in its template, so they cannot be changed with it. Migrate it by hand.',
    );
  }

  // Material opens the tab that takes its place, where we keep to the tab that is open.
  const isAddButton =
    tabs.some((tab) => isRepeated(tab, element)) &&
    !isOptional(last, element) &&
    isEmpty(last) &&
    !inputOf(last, 'disabled') &&
    !tabs.every(isEmpty);
  if (isAddButton) {
    plan.refuse(
      'Its last tab looks like a button that adds one, and would stay selected in place of the new tab. Migrate it by hand, with a button in a tkTabBarEnd.',
      plan.placeOf(last),
    );
  }
}

function keepDefaults(tag: Tag, tabs: readonly Markup[]): void {
  tag.add('activation="manual"');
  if (tabs.some((tab) => inputOf(tab, 'disabled'))) tag.add('focusableDisabled');
  const preserves = tag.flag('preserveContent', false);
  if (preserves !== true && tabs.some(lazyContentOf)) {
    tag.add(attribute('[keepAlive]', `${preserves}`));
  }
  tag.remove(
    ...['preserveContent', 'dynamicHeight', 'contentTabIndex'].map((key) => tag.input(key)),
  );
}

function convertHeaderPosition(tag: Tag): void {
  const input = tag.input('headerPosition');
  if (!input) return;
  const position =
    constantOf(input) ??
    stay(
      `headerPosition is bound, and its values have other names. Remove it, run the command again, and bind [bar] to 'start' or 'end'.`,
    );
  tag.remove(input);
  if (position === 'below') tag.add('bar="end"');
}

function noteDifferences(job: Job, tabs: readonly Markup[]): void {
  const { plan } = job;
  const { element, template } = plan;
  const isHeard = eventOf(element, 'selectedIndexChange') ?? eventOf(element, 'selectedTabChange');
  if (isHeard && !alwaysHasTab(job, element)) {
    plan.note(
      'If the group starts empty and its tabs arrive later, the handler is no longer called for the first one. If you rely on that call, make it when the tabs arrive.',
    );
  }
  if (inputOf(tabs[0], 'disabled')) {
    plan.note(
      'If the first tab is disabled at the start, the next one is now selected in its place. To show its content anyway, enable it.',
      tabs[0],
    );
  }
  const required = descendantsOf([element]).find((node) => inputOf(node, 'required'));
  // Angular's forms turn the browser's own validation off.
  const isNative =
    /ngNativeValidate|ngNoForm/.test(template.text) ||
    !/ngModel|formControl|formField/.test(template.text);
  if (required && isNative && ancestorsOf(element).some(({ name }) => name === 'form')) {
    plan.note(
      'A required field in a hidden tab now stops its form from submitting. Add tkTabReveal to the <tk-tabs>, which selects that tab.',
      required,
    );
  }
}

function viewsBetween(tab: Markup, group: Markup): Markup[] {
  const chain = [tab, ...ancestorsOf(tab)];
  return chain.slice(0, chain.indexOf(group)).filter(isView);
}

function isOptional(tab: Markup, group: Markup): boolean {
  return viewsBetween(tab, group).length > 0;
}

function isRepeated(tab: Markup, group: Markup): boolean {
  return viewsBetween(tab, group).some((view) => view.name === '@for' || inputOf(view, 'ngFor'));
}
