/** A string is written as it is, `true` as a bare attribute; anything else removes it. */
export type AttributeValue = string | boolean | undefined;

/**
 * Writes the attributes of a trigger or a panel, each only when it changes.
 *
 * Host bindings cannot do this: they run before the group has seen all its parts, so they would
 * need a second pass over the app's view, and they would overwrite the app's own attributes.
 */
export class Attributes {
  readonly #written: Record<string, AttributeValue> = {};

  /** What an attribute that we have not written is taken to be: absent, or after hydration unknown. */
  readonly #unwritten: false | undefined;

  constructor(private readonly element: HTMLElement) {
    this.#unwritten = element.hasAttribute('data-orientation') ? undefined : false;
  }

  set(name: string, value: AttributeValue): void {
    const next = value ?? false;
    if (this.#has(name, next)) return;
    this.#written[name] = next;
    if (next === false) this.element.removeAttribute(name);
    else this.element.setAttribute(name, next === true ? '' : next);
  }

  /**
   * Like `set`, but gives way to a value of the app's. `isOurs` recognises the other values that
   * are ours to replace, such as one that the server wrote.
   */
  offer(name: string, value: AttributeValue, isOurs?: (current: string) => boolean): void {
    if (this.#has(name, value ?? false)) return;
    const current = this.element.getAttribute(name);
    if (!current || current === value || current === this.#written[name] || isOurs?.(current)) {
      this.set(name, value);
    }
  }

  #has(name: string, value: AttributeValue): boolean {
    return (this.#written[name] ?? this.#unwritten) === value;
  }
}
