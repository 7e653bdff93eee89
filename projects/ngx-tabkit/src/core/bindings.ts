import type { SimpleChanges } from '@angular/core';
import type { Selector } from './selector';
import type { TabGroupDirective } from './tab-group';

const UNSEEN = {};

/** Turns changes of `selectedIndex` and `selectedValue` into requests, and writes results back. */
export class Bindings<T> {
  /** How many passes in a row a write-back has caused. */
  echoes = 0;

  /** What each model held when it was last read or written here. Anything else is a request. */
  #index: unknown = 0;
  #value: unknown;
  #expectsEcho = false;

  constructor(
    private readonly group: TabGroupDirective<T>,
    private readonly selector: Selector<T>,
  ) {}

  /** A binding can change to what its model holds already. Unless it echoes us, it still asks. */
  noteChanges(changes: SimpleChanges): void {
    if (this.#expectsEcho) return;
    if ('selectedIndex' in changes) this.#index = UNSEEN;
    if ('selectedValue' in changes) this.#value = UNSEEN;
  }

  endPass(): void {
    this.echoes = this.#expectsEcho ? this.echoes + 1 : 0;
    this.#expectsEcho = false;
  }

  /** Hands what the app asks for to the selector, and returns whether a model changed. */
  read(): boolean {
    const { selector } = this;
    const index = this.group.selectedIndex();
    const value = this.group.selectedValue();
    const newIndex = !Object.is(index, this.#index);
    const newValue = !Object.is(value, this.#value);
    this.#index = index;
    this.#value = value;

    if (newValue && value !== undefined && value !== null) selector.demand({ value });
    else if (newIndex && !isNaN(index ?? NaN)) selector.demand({ index: +index });
    else if (newValue) selector.request = { ...selector.request, value: undefined };
    return newIndex || newValue;
  }

  isBehind(): boolean {
    return this.selector.changes.length > 0 || this.#owesIndex() || this.#owesValue();
  }

  /** Each step reads the state afresh, because the app's listener may have selected again. */
  write(): void {
    const { group, selector } = this;
    if (this.#owesIndex()) {
      this.#expectsEcho = true;
      group.selectedIndex.set((this.#index = selector.open?.index ?? -1));
    }
    if (this.#owesValue()) {
      this.#expectsEcho = true;
      group.selectedValue.set((this.#value = selector.open?.value) as T);
    }
    for (let change; (change = selector.changes.shift());) group.selectionChange.emit(change);
  }

  #owesIndex(): boolean {
    const { tabs, open } = this.selector;
    return (
      tabs.length > 0 &&
      this.#index !== (open?.index ?? -1) &&
      Object.is(this.#index, this.group.selectedIndex())
    );
  }

  #owesValue(): boolean {
    const { tabs, open, request } = this.selector;
    return (
      tabs.length > 0 &&
      open?.value !== undefined &&
      // Objects that a getter builds anew in each pass would be written back without end.
      (this.echoes < 2 || typeof open.value !== 'object') &&
      request.value === undefined &&
      !Object.is(this.#value, open.value) &&
      Object.is(this.#value, this.group.selectedValue())
    );
  }
}
