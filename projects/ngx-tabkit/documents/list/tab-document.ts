import type { Signal, WritableSignal } from '@angular/core';

/** A routed page as a tab. A page gets its own from `injectTabDocument()`. */
export interface TabDocument {
  /** The tab's text: the route's `title`, else its path, until you set another. */
  readonly title: WritableSignal<string>;
  /** Set it while the page has unsaved changes. The tab gets a mark, and the user is asked before it closes. */
  readonly dirty: WritableSignal<boolean>;
  /** The page's URL. While another page is shown, it is the URL at which this one was left. */
  readonly url: Signal<string>;
  /** Whether this is the page that is shown. */
  readonly selected: Signal<boolean>;
  /** Closes the tab, asking first if it is dirty. Resolves to whether it is gone. */
  close(): Promise<boolean>;
  /** Creates the page anew, asking first if it is dirty. Resolves to `false` if that was refused. */
  reload(): Promise<boolean>;
}
