import { type Signal, signal, type WritableSignal } from '@angular/core';

/** A value that becomes a signal when someone asks for one. For most parts, nobody does. */
export class LazySignal<V> {
  #source?: WritableSignal<V>;
  #value: V;

  constructor(value: V) {
    this.#value = value;
  }

  asSignal(): Signal<V> {
    return (this.#source ??= signal(this.#value));
  }

  set(value: V): void {
    this.#value = value;
    this.#source?.set(value);
  }
}
