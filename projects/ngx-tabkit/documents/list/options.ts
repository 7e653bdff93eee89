import { inject, InjectionToken } from '@angular/core';
import type { ActivatedRouteSnapshot, MaybeAsync } from '@angular/router';
import type { TabDocument } from './tab-document';

/** The options of `provideDocumentTabs`. */
export interface DocumentTabsOptions {
  /** A first tab that is always there, and cannot be closed or moved. Without it, the last tab cannot be closed. */
  readonly home?: { readonly url: string; readonly title: string };
  /** Keeps the tabs over a reload, in `sessionStorage` unless the app has `provideTabsStorage`. */
  readonly storageKey?: string;
  /**
   * How many pages live at once, 20 by default. Beyond that, the least recently shown page that is not
   * dirty is destroyed. Its tab stays, and creates it anew.
   */
  readonly maxAlive?: number;
  /**
   * Is asked before a dirty page is closed or reloaded, in place of the browser's `confirm`. It may
   * `inject`, and only `true` allows.
   */
  readonly confirmClose?: (document: TabDocument) => MaybeAsync<boolean | undefined>;
  /**
   * Names the tab of a route: two routes with one key share a tab. By default, and where it returns
   * `undefined`, each path of each route has its own.
   */
  readonly key?: (route: ActivatedRouteSnapshot) => string | undefined;
}

export const OPTIONS = /* @__PURE__ */ new InjectionToken<DocumentTabsOptions>(
  'DocumentTabsOptions',
);

export function injectOptions(): DocumentTabsOptions {
  const options = inject(OPTIONS, { optional: true });
  if (options) return options;
  throw new Error(
    "ngx-tabkit: Document tabs have no provider. Add provideDocumentTabs() from 'ngx-tabkit/documents' beside provideRouter(), or to your root NgModule's providers.",
  );
}
