import type { GroupState } from './group-state';

/** Gives a part its id. */
export class PartId {
  value = '';
  #wanted: string | undefined;
  #bound: string | undefined;
  #isStale = true;

  constructor(
    private readonly element: HTMLElement,
    private readonly part: 'tab' | 'panel',
  ) {}

  /** Takes the `id` input, whenever any input has changed. */
  bind(id: string | undefined): void {
    this.#wanted = id;
    this.#isStale = true;
  }

  update<T>({ ids, group }: GroupState<T>): void {
    if (!this.#isStale) return;
    const current = this.element.id;
    // An id on the element is the app's `[attr.id]`, the server's, or ours from before.
    this.value =
      this.#wanted || (current !== this.#bound && current) || ids.next(this.part, group.idPrefix());
    this.#bound = this.#wanted;
    this.#isStale = false;
    if (this.value !== current) this.element.id = this.value;
  }
}
