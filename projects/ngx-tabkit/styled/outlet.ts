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
    const container = this.#container;
    const injector = this.#injector;
    const content = this.tkOutlet();
    this.#context.$implicit = this.item();
    if (!('tkOutlet' in changes)) return;
    container.clear();
    // With this injector, a template that is declared outside the group still finds it.
    if (content instanceof TemplateRef) {
      this.#view = container.createEmbeddedView(content, this.#context, { injector });
    } else {
      container.createComponent(content);
    }
  }

  ngAfterViewChecked(): void {
    if (this.#view) this.afterCheck()?.(this.#view);
  }
}
