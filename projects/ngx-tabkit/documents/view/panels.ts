import {
  Directive,
  type EmbeddedViewRef,
  inject,
  Injectable,
  input,
  type OnInit,
  type TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import type { OpenDocument } from '../list/open-document';

/**
 * A `tk-tab` for each document. No `@for` can do this: a page needs its place at once, between two checks,
 * and must never be moved in the DOM.
 */
@Injectable()
export class Panels {
  readonly slots = new WeakMap<OpenDocument, ViewContainerRef>();
  readonly #views = new Map<OpenDocument, EmbeddedViewRef<unknown>>();

  render(
    documents: readonly OpenDocument[],
    container: ViewContainerRef,
    template: TemplateRef<unknown>,
  ): void {
    const wanted = new Set(documents);
    for (const [document, view] of this.#views) {
      if (!wanted.has(document) && this.#views.delete(document)) view.destroy();
    }
    for (const document of documents) {
      if (this.#views.has(document)) continue;
      this.#views.set(document, container.createEmbeddedView(template, { $implicit: document }));
    }
  }

  /** Where a rendered document's page goes. */
  slotOf(document: OpenDocument): ViewContainerRef {
    if (!this.slots.has(document)) this.#views.get(document)?.detectChanges();
    return this.slots.get(document) as ViewContainerRef;
  }
}

/** Marks the place of a document's page. */
@Directive({ selector: '[tkPageSlot]' })
export class PageSlot implements OnInit {
  readonly tkPageSlot = input.required<OpenDocument>();

  readonly #panels = inject(Panels);
  readonly #container = inject(ViewContainerRef);

  ngOnInit(): void {
    this.#panels.slots.set(this.tkPageSlot(), this.#container);
  }
}
