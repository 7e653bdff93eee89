import {
  type AfterViewChecked,
  Directive,
  type EmbeddedViewRef,
  inject,
  Injector,
  input,
  type OnChanges,
  type SimpleChanges,
  TemplateRef,
  type Type,
  ViewContainerRef,
} from '@angular/core';

/** Stamps a template or a component, whichever it is given, and reports each check of a template's view. */
@Directive({ selector: '[tkOutlet]' })
export class Outlet implements OnChanges, AfterViewChecked {
  readonly tkOutlet = input.required<TemplateRef<unknown> | Type<unknown>>();
  readonly item = input<unknown>();
  readonly afterCheck = input<(view: EmbeddedViewRef<unknown>) => void>();

  readonly #container = inject(ViewContainerRef);
  readonly #injector = inject(Injector);
  readonly #context: { $implicit?: unknown } = {};
  #view: EmbeddedViewRef<unknown> | undefined;

  ngOnChanges(changes: SimpleChanges): void {
    const content = this.tkOutlet();
    this.#context.$implicit = this.item();
    if (!('tkOutlet' in changes)) return;
    this.#container.clear();
    // With this injector, a template that is declared outside the group still finds it.
    if (content instanceof TemplateRef) {
      this.#view = this.#container.createEmbeddedView(content, this.#context, {
        injector: this.#injector,
      });
    } else {
      this.#container.createComponent(content);
    }
  }

  ngAfterViewChecked(): void {
    if (this.#view) this.afterCheck()?.(this.#view);
  }
}
