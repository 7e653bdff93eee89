import {
  type ComponentRef,
  createComponent,
  EnvironmentInjector,
  inject,
  Injectable,
  type OnDestroy,
  type Type,
} from '@angular/core';

/** Lets a directive bring styles, which in Angular only a component can have. They last as long as the app. */
@Injectable({ providedIn: 'root' })
export class StyleLoader implements OnDestroy {
  readonly #environmentInjector = inject(EnvironmentInjector);
  readonly #loaded = new Map<Type<unknown>, ComponentRef<unknown>>();

  /** @param styles A component with nothing but styles. It is never put on the page. */
  load(styles: Type<unknown>): void {
    if (this.#loaded.has(styles)) return;
    const environmentInjector = this.#environmentInjector;
    this.#loaded.set(styles, createComponent(styles, { environmentInjector }));
  }

  ngOnDestroy(): void {
    for (const component of this.#loaded.values()) component.destroy();
  }
}
