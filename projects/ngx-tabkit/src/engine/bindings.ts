import type { SimpleChanges, WritableSignal } from '@angular/core';
import type { Frame } from './frame';

const UNSEEN = {};

/** One of the group's two models, which both the app and the group write. */
class Model<V> {
  #isBound = false;
  /** From a write-back until the end of the next check, in which a two-way binding repeats it. */
  #expectsEcho = false;
  #seen: unknown;

  /** @param seen What it held when it was last read or written here. Anything else is a request. */
  constructor(
    private readonly signal: WritableSignal<V>,
    seen: unknown,
  ) {
    this.#seen = seen;
  }

  /** A binding can change to what its model holds already. Unless it echoes us, it still asks. */
  noteBinding(): void {
    this.#isBound = true;
    if (!this.#expectsEcho) this.#seen = UNSEEN;
  }

  /** Whether the app has written it since the last call. */
  takeRequest(): boolean {
    const before = this.#seen;
    this.#seen = this.signal();
    return !Object.is(before, this.#seen);
  }

  owes(value: V): boolean {
    return !Object.is(this.#seen, value) && Object.is(this.#seen, this.signal());
  }

  /** Returns whether a check must follow, in which the echo comes or is known not to. */
  write(value: V): boolean {
    this.#expectsEcho = this.#isBound || typeof value === 'object';
    this.signal.set((this.#seen = value));
    return this.#expectsEcho;
  }

  /** Returns whether the check followed a write-back. */
  endCheck(): boolean {
    const wasWritten = this.#expectsEcho;
    this.#expectsEcho = false;
    return wasWritten;
  }
}

/** Turns changes of `selectedIndex` and `selectedValue` into requests, and writes results back. */
export class Bindings {
  readonly #index: Model<number>;
  readonly #value: Model<unknown>;
  /** How many checks in a row have followed a write-back of the value. */
  #echoes = 0;

  constructor(private readonly frame: Frame) {
    this.#index = new Model(frame.group.selectedIndex, 0);
    this.#value = new Model(frame.group.selectedValue, undefined);
  }

  noteChanges(changes: SimpleChanges): void {
    if ('selectedIndex' in changes) this.#index.noteBinding();
    if ('selectedValue' in changes) this.#value.noteBinding();
  }

  noteSelection(): void {
    this.#echoes = 0;
  }

  endCheck(): void {
    this.#index.endCheck();
    this.#echoes = this.#value.endCheck() ? this.#echoes + 1 : 0;
  }

  /** Passes on what the app asks for. */
  read(): void {
    const { openTab } = this.frame;
    const index = this.frame.group.selectedIndex();
    const value = this.frame.group.selectedValue();
    const newIndex = this.#index.takeRequest();
    const newValue = this.#value.takeRequest();

    if (newValue && value !== undefined && value !== null) openTab.demand({ value });
    else if (newIndex && !isNaN(index ?? NaN)) openTab.demand({ index: +index });
    else if (newValue) openTab.forgetValue();
    if (newIndex || newValue) this.frame.requestPass();
  }

  isBehind(): boolean {
    return this.#owesIndex() || this.#owesValue();
  }

  /** Each step reads the state afresh, because the app's listener may have selected again. */
  write(): void {
    const { openTab } = this.frame;
    if (this.#owesIndex() && this.#index.write(openTab.selected?.index ?? -1)) {
      this.frame.requestPass();
    }
    if (this.#owesValue() && this.#value.write(openTab.selected?.value)) this.frame.requestPass();
  }

  #owesIndex(): boolean {
    const { tabs, selected } = this.frame.openTab;
    return tabs.length > 0 && this.#index.owes(selected?.index ?? -1);
  }

  #owesValue(): boolean {
    const { selected, request } = this.frame.openTab;
    return (
      selected?.value !== undefined &&
      // Objects that a getter builds anew in each pass would be written back without end.
      (this.#echoes < 2 || typeof selected.value !== 'object') &&
      request.value === undefined &&
      this.#value.owes(selected.value)
    );
  }
}
