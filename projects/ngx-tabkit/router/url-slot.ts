import { inject } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';
import { UrlEditor } from './url-editor';
import { type TabUrl, UrlSync } from './url-sync';

/** A place in the URL that holds a text. */
export interface Slot {
  get(url: UrlTree): string | null;
  set(url: UrlTree, text: string | undefined): void;
  pushes(): boolean;
}

/** Names the open tab in a query parameter or the fragment: by its value, else by its index. */
export class SlotUrl implements TabUrl {
  readonly isGuarded = true;

  private readonly editor = inject(UrlEditor);
  private readonly sync: UrlSync;
  private start: { readonly index: number; readonly value: unknown } = { index: 0, value: null };

  constructor(
    private readonly group: TabGroupDirective,
    private readonly slot: Slot,
  ) {
    this.sync = new UrlSync(group, this);
  }

  /** To be called once the group has its inputs, which say what the default tab is. */
  connect(): void {
    this.start = { index: this.group.selectedIndex(), value: this.group.selectedValue() };
    this.sync.connect();
  }

  keyOf(tab: TabTrigger): string {
    return `${hasTextValue(tab) ? tab.value() : tab.index()}`;
  }

  read(): string | undefined {
    return this.slot.get(this.editor.current) ?? undefined;
  }

  find(): TabTrigger | undefined {
    const key = this.read();
    const named = this.group.tabs().filter((tab) => !tab.disabled() && this.keyOf(tab) === key);
    return named.find(hasTextValue) ?? named[0];
  }

  defaultIndex(): number {
    const { index, value } = this.start;
    const tabs = this.group.tabs();
    const byValue = tabs.findIndex((tab) => Object.is(tab.value(), value ?? {}));
    if (byValue >= 0) return byValue;
    if (index) return Math.min(index, Math.max(tabs.length - 1, 0));
    return tabs.length > 0 ? tabs.findIndex((tab) => !tab.disabled()) : 0;
  }

  write(tab: TabTrigger | undefined, isCorrection: boolean, onStart: () => void): void {
    const key = tab && this.keyOf(tab);
    this.editor.edit(this, {
      apply: (url) => this.slot.set(url, key),
      pushes: !isCorrection && this.slot.pushes(),
      onStart,
      isWanted: () => this.sync.isWaiting,
    });
  }
}

function hasTextValue(tab: TabTrigger): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof tab.value());
}
