// Where our harnesses answer otherwise than Material's, on some pages or to some questions.
// parity.spec.ts asks both, and fails on a difference that is not named here.
import ts from 'typescript';
import type { Plan } from '../plan';
import { propertyOf, spanOf, textOf } from '../source/syntax';
import { TOKENS } from '../styles/layers';
import { descendantsOf, inputOf, type Markup } from '../template/markup';
import { partsOf, textOfPart } from './css';
import { downstreamOf, nameOf, upstreamOf } from './flow';
import type { HarnessCall } from './harness-calls';
import { COUNTERPARTS, type Harness } from './harness-types';
import { fixedLabelOf, hasClosedContent, holdsGroup, itemsOf, labelPartsOf } from './page';
import type { Spec } from './spec';

const LABEL =
  "The new harness reads a tab's label as a screen reader does, by its aria-label or else by its text without icons, where Material's read all its text. " +
  'Check the label that this test expects.';
const NESTED =
  "The new harness leaves out the tabs of a nested group, which Material's included. " +
  'If this test needs those, get the harness of the inner group.';
const TEXT =
  'The text of this tab may differ, because closed tabs now keep their content in the DOM, whether or not they were ever opened. ' +
  'Check the text that this test expects.';
const THROWS =
  "Where Material's harness threw an error, the new one returns null or throws another message. " +
  'Update the failure that this test expects.';
const ATTRIBUTE =
  'The migrated element does not have this attribute as it was, so this test will get another answer. ' +
  'Use a method of the harness, such as getLabel or isSelected, or a class of your own.';

/** The attributes of a harness's host that are as they were, besides the app's `data-*`. */
const KEPT: Record<Harness, RegExp> = {
  MatTabGroupHarness: /^(id|title|dir|hidden)$/,
  MatTabHarness: /^(role|tabindex|aria-(selected|label|labelledby))$/,
  MatTabNavBarHarness: /^(id|title|dir|hidden|aria-label(ledby)?)$/,
  MatTabLinkHarness: /^(href|routerlink|target|title|aria-label(ledby)?)$/,
};

/** Names a call that has been carried, if its answer may differ on the pages that the test meets. */
export function noteAnswers(spec: Spec, use: HarnessCall): void {
  const { workspace } = spec;
  const { harness, access, call } = use;
  const method = access.name.text;
  const moved = spec.moved(COUNTERPARTS[harness].kind);
  const note = (text: string, applies: (plan: Plan) => boolean = () => true): void =>
    spec.note(access.name, text, moved.filter(applies));

  const label = filterOf(spec, call, 'label') ?? filterOf(spec, call, 'selectedTabLabel');
  const isLabelKnown = (plan: Plan): boolean =>
    !!label &&
    itemsOf(plan).some(
      (item) => !isReadOtherwise(item) && matches(label, fixedLabelOf(plan, item)),
    );
  if (method === 'getLabel' || (label && !moved.some(isLabelKnown))) {
    note(LABEL, (plan) => itemsOf(plan).some(isReadOtherwise));
  }
  if (method === 'getTabs' || (method === 'selectTab' && call.arguments.length > 0)) {
    const findsOwn = (plan: Plan): boolean => method === 'selectTab' && isLabelKnown(plan);
    note(NESTED, (plan) => holdsGroup(workspace, plan) && !findsOwn(plan));
  }
  if (method === 'getTextContent') {
    const preserves = (plan: Plan): boolean =>
      hasClosedContent(plan) && !!inputOf(plan.element, 'preserveContent');
    note(TEXT, (plan) => preserves(plan) || holdsGroup(workspace, plan));
  }
  const asked = attributesAskedBy(spec, use);
  if (method === 'getAriaLabelledby' || asked.some(({ name }) => name === 'aria-labelledby')) {
    // Material leaves it out beside an `aria-label`.
    const hasBoth = (item: Markup): boolean =>
      !!inputOf(item, 'aria-label') && !!inputOf(item, 'aria-labelledby');
    note(ATTRIBUTE, (plan) => plan.isGroup && itemsOf(plan).some(hasBoth));
  }
  if (expectsFailure(spec, use)) note(THROWS);
  for (const { node, name, on } of asked) {
    const isKept = KEPT[on].test(name.toLowerCase()) || name.startsWith('data-');
    if (!isKept) spec.note(node, ATTRIBUTE, moved);
  }
}

/** The value of a filter, also where the filters are in a variable or a helper's parameter. */
function filterOf(spec: Spec, call: ts.CallExpression, name: string): ts.Expression | undefined {
  if (!/^(with|getTabs|selectTab|getLinks|clickLink)$/.test(nameOf(call))) return undefined;
  return call.arguments
    .flatMap((one) => upstreamOf(spec.workspace.code, one))
    .filter(ts.isObjectLiteralExpression)
    .map((filters) => propertyOf(filters, name))
    .find(Boolean);
}

function matches(filter: ts.Expression, label: string | undefined): boolean {
  return label !== undefined && textOf(filter) === label;
}

/** Whether an item's accessible name may differ from its text. */
function isReadOtherwise(item: Markup): boolean {
  const parts = labelPartsOf(item);
  const isNamed = inputOf(
    item,
    ...['aria-label', 'aria-labelledby'].flatMap((one) => [one, `attr.${one}`]),
  );
  const isHidden = (node: Markup): boolean =>
    (node.name.includes('-') && !node.name.startsWith('ng-')) ||
    !!inputOf(node, 'aria-hidden', 'attr.aria-hidden', 'matBadge', 'ngTemplateOutlet');
  // We collapse the white space that is left where several pieces of text meet.
  const pieces = descendantsOf(parts).filter(({ name }) => name === '#text');
  return !!isNamed || descendantsOf(parts).some(isHidden) || pieces.length > 1;
}

function expectsFailure({ workspace }: Spec, { access, call }: HarnessCall): boolean {
  const givesNull = /^(getSelectedTab|getActiveLink)$/.test(access.name.text);
  if (!givesNull && !/^(selectTab|clickLink)$/.test(access.name.text)) return false;
  const block = ts.findAncestor(call, (one) => ts.isBlock(one) || ts.isFunctionLike(one))?.parent;
  if (givesNull && block && ts.isTryStatement(block) && block.catchClause) return true;
  // What has been awaited is a harness, and can no longer fail.
  return downstreamOf(workspace.code, call, ts.isAwaitExpression)
    .filter(ts.isCallExpression)
    .some((one) => {
      const isMatcher = /^(toThrow|toBeRejected)/.test(nameOf(one));
      return givesNull
        ? isMatcher || nameOf(one) === 'catch'
        : isMatcher && one.arguments.length > 0;
    });
}

interface Asked {
  readonly node: ts.Node;
  readonly name: string;
  readonly on: Harness;
}

/** The attributes that a call asks of a host: in its filter `selector`, or of what `host` returns. */
function attributesAskedBy(spec: Spec, { harness, access, call }: HarnessCall): Asked[] {
  const { code } = spec.workspace;
  const inSelector = (node: ts.Expression, on: Harness): Asked[] =>
    partsOf(code.constantOf(node) ?? '').flatMap((part) =>
      part.type === 'attribute' && !TOKENS[textOfPart(part)]
        ? { node, name: part.attribute, on }
        : [],
    );
  const method = access.name.text;
  if (method === 'host') {
    return downstreamOf(code, call)
      .filter(ts.isCallExpression)
      .flatMap((one) => {
        const node = one.arguments.at(0);
        if (node && nameOf(one) === 'matchesSelector') return inSelector(node, harness);
        const name = node && nameOf(one) === 'getAttribute' && code.constantOf(node);
        return node && name ? { node, name, on: harness } : [];
      });
  }
  const selector = filterOf(spec, call, 'selector');
  if (!selector || spec.run.changes.covers(spec.file, spanOf(selector))) return [];
  const item = COUNTERPARTS[harness].kind === 'group' ? 'MatTabHarness' : 'MatTabLinkHarness';
  // A note goes to the call, since the filters may be in another file.
  return inSelector(selector, method === 'with' ? harness : item).map((one) => ({
    ...one,
    node: access.name,
  }));
}
