/** Compares with the element, not with the last write, for an attribute that others write too. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** An attribute that the app may write or bind as well. */
export class SharedAttribute {
  #own: string | null = null;
  #written: string | null = null;

  constructor(
    private readonly element: Element,
    private readonly name: string,
  ) {}

  /** Writes what `decide` makes of the app's value. */
  update(decide: (own: string | null) => string | null): void {
    const current = this.element.getAttribute(this.name);
    if (current !== this.#written) this.#own = current;
    writeAttribute(this.element, this.name, (this.#written = decide(this.#own)));
  }
}
