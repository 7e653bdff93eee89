import { Directive, inject, TemplateRef } from '@angular/core';
import type { TabDocument } from '../list/tab-document';

/**
 * The label of each tab of `<tk-document-tabs>`, in place of its title.
 *
 * ```html
 * <ng-template tkTabDocumentLabel let-document><app-icon [for]="document.url()" /> {{ document.title() }}</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[tkTabDocumentLabel]' })
export class TabDocumentLabel {
  /** @internal */
  readonly template = inject<TemplateRef<{ $implicit: TabDocument }>>(TemplateRef);

  /** Gives `let-document` its type. */
  static ngTemplateContextGuard(
    _: TabDocumentLabel,
    context: unknown,
  ): context is { $implicit: TabDocument } {
    return !!context;
  }
}
