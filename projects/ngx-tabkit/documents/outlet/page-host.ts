import { ChangeDetectionStrategy, ChangeDetectorRef, Component, inject } from '@angular/core';
import { ChildrenOutletContexts, RouterOutlet } from '@angular/router';
import type { TabDocument } from '../list/tab-document';

/** Holds one page, in a real outlet whose contexts the router does not know, and so never empties. */
@Component({
  selector: 'tk-document-page',
  imports: [RouterOutlet],
  providers: [ChildrenOutletContexts],
  template: '<router-outlet />',
  // The page that is shown is marked for every check. The others are checked when they ask for it.
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageHost {
  readonly contexts = inject(ChildrenOutletContexts);
  readonly view = inject(ChangeDetectorRef);
  document: TabDocument | undefined;
}

/**
 * Returns the document of the page that the caller is in, at any depth.
 *
 * ```ts
 * readonly tab = injectTabDocument();
 * constructor() {
 *   effect(() => this.tab.title.set(this.order().name));
 * }
 * ```
 */
export function injectTabDocument(): TabDocument;
/** The same for a component that is also used outside document tabs, or tested alone. */
export function injectTabDocument(options: { readonly optional: true }): TabDocument | null;
export function injectTabDocument(options?: { readonly optional: true }): TabDocument | null {
  const document = inject(PageHost, { optional: true })?.document ?? null;
  if (document || options?.optional) return document;
  throw new Error(
    'ngx-tabkit: injectTabDocument() must be called in a page of <tk-document-tabs>, or in a component, directive or component-level service inside one. Elsewhere, pass { optional: true } or inject TabDocuments.',
  );
}
