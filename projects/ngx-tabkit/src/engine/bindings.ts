import type { SimpleChanges } from '@angular/core';
import type { OpenTab } from './open-tab';
import type { GroupView } from './views';

const UNSEEN = {};

/** Turns changes of `selectedIndex` and `selectedValue` into requests, and writes results back. */
export class Bindings {
  /** What each model held when it was last read or written here. Anything else is a request. */
  private index: unknown = 0;
  private value: unknown;
  private expectsEcho = false;
  /** How many passes in a row a write-back has caused. */
  private echoes = 0;

  constructor(
    private readonly group: GroupView,
    private readonly openTab: OpenTab,
  ) {}

  /** A binding can change to what its model holds already. Unless it echoes us, it still asks. */
  noteChanges(changes: SimpleChanges): void {
    if (this.expectsEcho) return;
    if ('selectedIndex' in changes) this.index = UNSEEN;
    if ('selectedValue' in changes) this.value = UNSEEN;
  }

  noteSelection(): void {
    this.echoes = 0;
  }

  endCheck(): void {
    this.echoes = this.expectsEcho ? this.echoes + 1 : 0;
    this.expectsEcho = false;
  }

  /** Passes on what the app asks for, and returns whether a model changed. */
  read(): boolean {
    const { openTab } = this;
    const index = this.group.selectedIndex();
    const value = this.group.selectedValue();
    const newIndex = !Object.is(index, this.index);
    const newValue = !Object.is(value, this.value);
    this.index = index;
    this.value = value;

    if (newValue && value !== undefined && value !== null) openTab.demand({ value });
    else if (newIndex && !isNaN(index ?? NaN)) openTab.demand({ index: +index });
    else if (newValue) openTab.forgetValue();
    return newIndex || newValue;
  }

  isBehind(): boolean {
    return this.openTab.hasChanges || this.owesIndex() || this.owesValue();
  }

  /** Each step reads the state afresh, because the app's listener may have selected again. */
  write(): void {
    const { group, openTab } = this;
    if (this.owesIndex()) {
      this.expectsEcho = true;
      group.selectedIndex.set((this.index = openTab.selected?.index ?? -1));
    }
    if (this.owesValue()) {
      this.expectsEcho = true;
      group.selectedValue.set((this.value = openTab.selected?.value));
    }
    for (let change; (change = openTab.takeChange());) group.selectionChange.emit(change);
  }

  private owesIndex(): boolean {
    const { tabs, selected } = this.openTab;
    return (
      tabs.length > 0 &&
      this.index !== (selected?.index ?? -1) &&
      Object.is(this.index, this.group.selectedIndex())
    );
  }

  private owesValue(): boolean {
    const { selected, request } = this.openTab;
    return (
      selected?.value !== undefined &&
      // Objects that a getter builds anew in each pass would be written back without end.
      (this.echoes < 2 || typeof selected.value !== 'object') &&
      request.value === undefined &&
      !Object.is(this.value, selected.value) &&
      Object.is(this.value, this.group.selectedValue())
    );
  }
}
