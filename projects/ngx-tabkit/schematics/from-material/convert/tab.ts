import { type Job, type Plan, stay } from '../plan';
import {
  ancestorsOf,
  type Attribute,
  descendantsOf,
  inputOf,
  isView,
  type Markup,
} from '../template/markup';
import { isTextInTemplate } from './numbers';
import { attribute, constantOf, operand, Tag } from './tag';

const LABEL = ['mat-tab-label', 'matTabLabel'];

/** These mean the same on `tk-tab`. A form's directives work through injection. */
const KEPT =
  /^(i18n(-.*)?|label|disabled|aria-label(ledby)?|form(Group|GroupName|ArrayName)|ngModelGroup)$/;
const CONVERTED = /^(id|labelClass|bodyClass)$/;
/** A `mat-tab` is not in the page, so these do nothing on it. On a `tk-tab` they would. */
const IGNORED =
  /^((class|style|attr)(\..*)?|ng(Class|Style)|hidden|title|role|tabindex|value|closable|badge|invalid|(data|aria)-.*|mat(Tooltip|Badge).*|routerLink|fx[A-Z].*)$/;
const HIDING = /^((attr\.)?hidden|style\.(display|visibility)|fx(Hide|Show)(\..*)?)$/;
const DOM_EVENT = /^([a-z]+|key(down|up)\..*)$/;

/** The input of a tab that is to be its value too. */
export type ValueInput = 'label' | 'id';

export function convertTab(job: Job, element: Markup, valueInput: ValueInput | undefined): void {
  const { plan } = job;
  const tag = new Tag(plan, element);
  tag.rename('tk-tab');
  for (const one of element.attributes) {
    const { kind, key } = one;
    const isEvent = kind === 'event';
    if (kind === 'structural' || kind === 'reference') continue;
    if (!isEvent && (KEPT.test(key) || CONVERTED.test(key))) continue;
    if (!(isEvent ? DOM_EVENT : IGNORED).test(key) && !isInert(job, element, one)) {
      plan.refuse(
        `${key} on a tab would begin to act on its panel, as a <mat-tab> is not in the page and a <tk-tab> is. Remove it, or move it into the tab's content.`,
        plan.placeOf(one),
      );
    }
    if (isEvent) {
      plan.note(
        `Removed (${key}) from a tab, where Material never called it. To act on a tab's selection, use (selectionChange).`,
        one,
      );
    } else if (HIDING.test(key)) {
      plan.note(
        `Removed ${key} from a tab, which Material showed all the same. To hide the tab, wrap it in @if.`,
        one,
      );
    }
    tag.remove(one);
  }
  const bodyClass = tag.input('bodyClass');
  if (bodyClass) tag.renameInput(bodyClass, 'class');
  if (tag.input('aria-label') && tag.input('aria-labelledby')) {
    plan.note(
      'This tab is now named by its aria-labelledby, where Material preferred its aria-label. Remove the one that you do not mean.',
      element,
    );
  }
  tag.bindNamesAsAttributes();
  plan.attempt(() => convertLazyContent(plan, element));

  const labels = partsOf(element, LABEL);
  const source = valueInput && tag.input(valueInput);
  const value = source ? valueFrom(plan, tag, source) : [];
  if (tag.input('id', 'labelClass')) return writeHeader(job, tag, labels, value);
  value.forEach((text) => tag.add(text));
  for (const template of labels) {
    new Tag(plan, template).renameInput(inputOf(template, ...LABEL) as Attribute, 'tkTabLabel');
  }
}

/** A plain attribute, such as `lazy`, that no directive takes. Those of packages have a prefix, but for `translate`. */
function isInert({ workspace }: Job, tab: Markup, attribute: Attribute): boolean {
  const isPlain = attribute.kind === 'text' && /^[a-z]+$/.test(attribute.key);
  return isPlain && attribute.key !== 'translate' && workspace.directivesOn(tab).length === 0;
}

export function lazyContentOf(tab: Markup): Markup | undefined {
  return partsOf(tab, ['matTabContent'])[0];
}

export function isEmpty(tab: Markup): boolean {
  return tab.children.every((child) => inputOf(child, ...LABEL));
}

/** The templates with one of these markers that belong to a tab, and not to one nested in it. */
function partsOf(tab: Markup, markers: readonly string[]): Markup[] {
  return descendantsOf(tab.children).filter(
    (node) =>
      inputOf(node, ...markers) && ancestorsOf(node).find(({ name }) => name === 'mat-tab') === tab,
  );
}

function convertLazyContent(plan: Plan, tab: Markup): void {
  const [content, ...more] = partsOf(tab, ['matTabContent']);
  if (!content) return;
  const shows = (child: Markup): boolean =>
    child !== content &&
    !inputOf(child, ...LABEL) &&
    child.name !== 'ng-template' &&
    (child.name[0] !== '@' || child.children.some(shows));
  if (more.length > 0 || content.parent !== tab || tab.children.some(shows)) {
    stay(
      'A tab has content beside or around its matTabContent. Material leaves that out, and it would begin to show. Delete it, or move it into the template.',
      plan.placeOf(tab),
    );
  }
  new Tag(plan, content).renameInput(
    inputOf(content, 'matTabContent') as Attribute,
    'tkTabContent',
  );
}

/** The attributes that give a tab its label or its id as its value, for a handler that read it. */
function valueFrom(plan: Plan, tag: Tag, source: Attribute): string[] {
  if (source.key === 'label' && constantOf(source) === undefined) {
    plan.note(
      "The tab's label is now its value too, so the handler is also called when the selected tab is renamed. If that does harm, bind [value] to an id.",
      source,
    );
  }
  const i18n = tag.input(`i18n-${source.key}`);
  return [
    attribute(source.kind === 'bound' ? '[value]' : 'value', source.value),
    ...(i18n ? [i18n.value ? attribute('i18n-value', i18n.value) : 'i18n-value'] : []),
  ];
}

/** An `id` and a `labelClass` belong to the trigger, which the tab must therefore bring itself. */
function writeHeader(
  job: Job,
  tag: Tag,
  labels: readonly Markup[],
  value: readonly string[],
): void {
  const { plan } = job;
  const { element } = tag;
  const [template] = labels;
  const label = tag.input('label');
  const isPlain =
    template?.name === 'ng-template' && template.parent === element && template.endTag;
  const hasSyntax = label?.kind === 'text' && /[@{}<]/.test(label.value.replace(/{{.*?}}/gs, ''));
  const isTranslated = tag.input('i18n-id') || (template && tag.input('i18n-label'));
  if (labels.length > 1 || (template && !isPlain) || hasSyntax || isTranslated || !element.endTag) {
    stay(
      'A tab has an id or a labelClass, which need a <ng-template tkTabHeader>, and its label cannot be moved there as it is. Write the label as one plain <ng-template mat-tab-label>.',
      plan.placeOf(element),
    );
  }

  const moved = ['id', 'labelClass', 'disabled'].flatMap((key) => tag.input(key) ?? []);
  const attributes = moved.map((one) => {
    // Material's id may be null, and ours may not.
    const mayBeNull =
      one.key === 'id' &&
      one.kind === 'bound' &&
      !isTextInTemplate(job, plan.template.expressionOf(one));
    return mayBeNull
      ? attribute('[id]', `${operand(plan.takeExpression(one.valueSpan))} || undefined`)
      : plan.take(one).replace('labelClass', 'class');
  });
  // A message keeps its id if it holds the same, so the mark goes on the new element.
  const message = template && inputOf(template, 'i18n');
  if (message) attributes.push(plan.take(message));
  const labelMessage = tag.input('i18n-label');
  if (labelMessage) attributes.push(plan.take(labelMessage).replace('i18n-label', 'i18n'));
  // No real button, which a disabled fieldset would turn off.
  const start = `<${['div', 'tkTabTrigger', ...attributes, ...value].join(' ')}>`;
  const given = label ? plan.take(label.valueSpan) : '';
  tag.remove(...moved, label);

  if (template?.endTag) {
    new Tag(plan, template).renameInput(inputOf(template, ...LABEL) as Attribute, 'tkTabHeader');
    new Tag(plan, template).remove(message);
    plan.insert(template.startTag.end, start);
    plan.insert(template.endTag.start, '</div>');
    return;
  }
  const first = element.children.find((child) => isView(child) || child.name !== '#text');
  const space = first ? plan.template.file.spaceBefore(first.start) : '';
  const text = label?.kind === 'bound' ? `{{ ${given.trim()} }}` : given;
  plan.insert(
    element.startTag.end,
    `${space}<ng-template tkTabHeader>${start}${text}</div></ng-template>`,
  );
}
