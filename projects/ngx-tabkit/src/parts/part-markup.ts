import { signal } from '@angular/core';
import { Attributes } from './attributes';

/** What the markup needs of its directive. */
export interface Part {
  readonly element: HTMLElement;
  value(): unknown;
  id(): string | undefined;
}

/** What the markup of a trigger and of a panel have in common: a value, an id and attributes. */
export abstract class PartMarkup<P extends Part> {
  abstract readonly kind: 'trigger' | 'panel';
  readonly element: HTMLElement;
  readonly selected = signal(false);
  id = '';
  value: unknown;

  protected readonly attributes: Attributes;
  /** The `id` input, as it was when `id` was last decided. */
  #boundId: string | undefined;
  #isIdStale = true;

  constructor(readonly part: P) {
    this.element = part.element;
    this.attributes = new Attributes(part.element);
  }

  /** A pass visits every part, so it is spared the reading of these signals and of the element's id. */
  readInputs(): void {
    this.value = this.part.value() ?? undefined;
    this.#isIdStale = true;
  }

  identify(makeId: (stem: 'tab' | 'panel') => string): void {
    if (!this.#isIdStale) return;
    this.#isIdStale = false;
    const wanted = this.part.id();
    const current = this.element.id;
    // An id on the element is the app's `[attr.id]`, the server's, or ours from before.
    this.id =
      wanted ||
      (current !== this.#boundId && current) ||
      makeId(this.kind === 'trigger' ? 'tab' : 'panel');
    this.#boundId = wanted;
    if (this.id !== current) this.element.id = this.id;
  }
}
