import type { GroupState } from './group-state';

/** Gives a part its id, and remembers which id came from the `id` input. */
export class PartId {
  value = '';
  private bound: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly part: 'tab' | 'panel',
  ) {}

  update<T>({ ids, group }: GroupState<T>, bound: string | undefined): void {
    const current = this.element.id;
    // An id on the element is the app's `[attr.id]`, the server's, or ours from before.
    this.value =
      bound || (current !== this.bound && current) || ids.next(this.part, group.idPrefix());
    this.bound = bound;
    if (this.value !== current) this.element.id = this.value;
  }
}
