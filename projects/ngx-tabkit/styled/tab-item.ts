import type { TemplateRef, Type } from '@angular/core';

/** Text, which is never read as HTML, a template, whose `$implicit` is the item, or a component. */
export type TabItemContent = string | TemplateRef<unknown> | Type<unknown>;

/** One tab of `<tk-tabs [items]>`. */
export interface TabItem<T = unknown> {
  /** The trigger's text. */
  readonly label: string;
  /** What the panel shows. A template or a component is created when the tab is first selected. */
  readonly content: TabItemContent;
  /** Names the tab. An item without one is known by its identity, its label or its place. */
  readonly value?: T;
  /** A decoration before the label, hidden from assistive technology. */
  readonly icon?: TabItemContent;
  /** A count or a short text after the label, and part of the tab's accessible name. `0` shows. */
  readonly badge?: string | number | null;
  /** Marks and describes the tab as having errors. */
  readonly invalid?: boolean;
  /** Stops the user from selecting the tab. */
  readonly disabled?: boolean;
  /** Hides the tab and keeps its content. */
  readonly hidden?: boolean;
  /** Lets the user ask to close the tab, which fires `itemClose`. */
  readonly closable?: boolean;
}
