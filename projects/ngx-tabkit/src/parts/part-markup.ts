import { Attributes } from './attributes';

/** What the markup of a trigger and of a panel have in common: a value, an id and attributes. */
export abstract class PartMarkup<Part extends object = object> {
  id = '';
  value: unknown;

  protected readonly attributes: Attributes;
  /** The `id` input: as it is, and as it was when `id` was last decided. */
  #wantedId: string | undefined;
  #boundId: string | undefined;
  #isIdStale = true;

  constructor(
    readonly part: Part,
    readonly element: HTMLElement,
    private readonly stem: 'tab' | 'panel',
  ) {
    this.attributes = new Attributes(element);
  }

  identify(makeId: (stem: 'tab' | 'panel') => string): void {
    if (!this.#isIdStale) return;
    const current = this.element.id;
    // An id on the element is the app's `[attr.id]`, the server's, or ours from before.
    this.id = this.#wantedId || (current !== this.#boundId && current) || makeId(this.stem);
    this.#boundId = this.#wantedId;
    this.#isIdStale = false;
    if (this.id !== current) this.element.id = this.id;
  }

  protected setName(value: unknown, id: string | undefined): void {
    this.value = value ?? undefined;
    this.#wantedId = id;
    this.#isIdStale = true;
  }
}
