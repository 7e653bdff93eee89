import { type Plan, stay } from '../plan';
import { type Attribute, inputOf, type Markup } from '../template/markup';

export function attribute(name: string, value: string): string {
  if (!value.includes('"')) return `${name}="${value}"`;
  return value.includes("'")
    ? `${name}="${value.replaceAll('"', '&quot;')}"`
    : `${name}='${value}'`;
}

/** The value of an input, if it is the same for good. */
export function constantOf(input: Attribute): string | undefined {
  if (input.kind === 'text') return input.value.includes('{{') ? undefined : input.value;
  const [, word, , quoted] =
    /^\s*(?:(true|false|[\d.]+)|(['"])([^'"]*)\2)\s*$/.exec(input.value) ?? [];
  return word ?? quoted;
}

/** Edits one element, and leaves its layout as it is. */
export class Tag {
  constructor(
    private readonly plan: Plan,
    readonly element: Markup,
  ) {
    plan.elements.add(element);
  }

  input(...keys: string[]): Attribute | undefined {
    return inputOf(this.element, ...keys);
  }

  /** A boolean input: `true`, `false`, or the expression that it is bound to, fit to be an operand. */
  flag(key: string, otherwise: boolean): boolean | string {
    const input = this.input(key);
    if (!input) return otherwise;
    const constant = constantOf(input);
    if (constant !== undefined) return constant !== 'false';
    if (input.kind !== 'bound') {
      stay(
        `${key} is interpolated, so its value is not known. Write it as a property binding.`,
        this.plan.placeOf(input),
      );
    }
    return operand(this.plan.takeExpression(input.valueSpan));
  }

  rename(name: string): void {
    const { startTag, endTag } = this.element;
    const { length } = this.element.name;
    this.plan.replace({ start: startTag.start + 1, end: startTag.start + 1 + length }, name);
    if (endTag) {
      this.plan.replace({ start: endTag.start + 2, end: endTag.start + 2 + length }, name);
    }
  }

  renameInput(input: Attribute, key: string): void {
    const start = this.plan.template.file.text.indexOf(input.key, input.start);
    this.plan.replace({ start, end: start + input.key.length }, key);
  }

  /** Removes attributes, with their `i18n-` markers. */
  remove(...attributes: (Attribute | undefined)[]): void {
    for (const one of attributes) {
      if (!one) continue;
      const start =
        one.start -
        (this.#followsComment(one) ? 0 : this.plan.template.file.spaceBefore(one.start).length);
      this.plan.take(one.valueSpan);
      this.plan.replace({ start, end: one.end }, '');
      if (one.kind === 'text') this.remove(this.input(`i18n-${one.key}`));
    }
  }

  /** Adds an attribute after the last, on a line of its own if that is. */
  add(text: string): void {
    const { attributes, startTag, name } = this.element;
    const last = attributes.at(-1);
    const space = last ? this.plan.template.file.spaceBefore(last.start) : ' ';
    this.plan.append(last?.end ?? startTag.start + 1 + name.length, (space || ' ') + text);
  }

  addClasses(names: readonly string[]): void {
    if (names.length === 0) return;
    const own = this.element.attributes.find(({ kind, key }) => kind === 'text' && key === 'class');
    if (!own) return this.add(attribute('class', names.join(' ')));
    this.plan.replace(
      own,
      attribute('class', [this.plan.take(own.valueSpan).trim(), ...names].join(' ').trim()),
    );
  }

  /** Before Angular 21, such a binding is to a property that the element does not have. */
  bindNamesAsAttributes(): void {
    for (const key of ['aria-label', 'aria-labelledby']) {
      const input = this.input(key);
      const isBound = input && (input.kind === 'bound' || input.value.includes('{{'));
      if (isBound && !this.input(`i18n-${key}`)) this.renameInput(input, `attr.${key}`);
    }
  }

  addStyles(declarations: readonly string[]): void {
    if (declarations.length === 0) return;
    const own = this.element.attributes.find(({ kind, key }) => kind === 'text' && key === 'style');
    if (!own) return this.add(attribute('style', declarations.join('; ')));
    const kept = this.plan.take(own.valueSpan).replace(/[;\s]+$/, '');
    this.plan.replace(own, attribute('style', [kept, ...declarations].filter(Boolean).join('; ')));
  }

  /** From Angular 22 on, a tag may hold a comment, which only the line break after it ends. */
  #followsComment(one: Attribute): boolean {
    const { attributes, startTag } = this.element;
    const from = attributes[attributes.indexOf(one) - 1]?.end ?? startTag.start;
    return this.plan.template.file.text.slice(from, one.start).includes('//');
  }
}

/** Puts an expression in parentheses, unless it is only names and calls. */
export function operand(expression: string): string {
  const text = expression.trim();
  return /^[\w$]+([?!]?\.[\w$]+|\([^()]*\)|\[[^[\]]*\]|!)*$/.test(text) ? text : `(${text})`;
}
