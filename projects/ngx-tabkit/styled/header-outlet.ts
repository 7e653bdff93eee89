import {
  type AfterViewChecked,
  Directive,
  type EmbeddedViewRef,
  inject,
  input,
  type OnChanges,
  type SimpleChanges,
  type TemplateRef,
  ViewContainerRef,
} from '@angular/core';

/** Stamps the app's own trigger, and hides it with its tab. */
@Directive({ selector: '[tkHeaderOutlet]' })
export class HeaderOutlet implements OnChanges, AfterViewChecked {
  readonly tkHeaderOutlet = input.required<TemplateRef<unknown>>();
  readonly isHidden = input(false);

  readonly #container = inject(ViewContainerRef);
  #view: EmbeddedViewRef<unknown> | undefined;
  #wasHidden = false;

  ngOnChanges(changes: SimpleChanges): void {
    if (!('tkHeaderOutlet' in changes)) return;
    this.#container.clear();
    this.#view = this.#container.createEmbeddedView(this.tkHeaderOutlet());
  }

  /** Only now are the elements under an `@if` there. Until the tab is hidden, `hidden` is the app's. */
  ngAfterViewChecked(): void {
    const isHidden = this.isHidden();
    if (!isHidden && !this.#wasHidden) return;
    this.#wasHidden = isHidden;
    for (const node of (this.#view?.rootNodes ?? []) as HTMLElement[]) {
      if (node.nodeType === node.ELEMENT_NODE) node.hidden = isHidden;
    }
  }
}
