import { signal, type WritableSignal } from '@angular/core';

/** A signal that starts empty, and takes another array with the same items for no change. */
export function listSignal<Item>(): WritableSignal<readonly Item[]> {
  return signal<readonly Item[]>([], {
    equal: (a, b) => a.length === b.length && a.every((item, index) => item === b[index]),
  });
}
