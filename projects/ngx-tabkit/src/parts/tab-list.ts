import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { injectTabGroup } from './group-trigger-panel';

/**
 * Marks the element that holds the triggers. Name it with `aria-label` or `aria-labelledby`.
 *
 * ```html
 * <div tkTabList aria-label="Account">
 *   <button tkTabTrigger>Profile</button>
 * </div>
 * ```
 */
@Directive({
  selector: '[tkTabList]',
  host: {
    role: 'tablist',
    'data-tk-part': 'list',
    '[attr.aria-orientation]': 'group.orientation()',
    '[attr.data-orientation]': 'group.orientation()',
    '(keydown)': 'onKeydown($event)',
    '(auxclick)': 'noteEvent($event)',
  },
})
export class TabList {
  protected readonly group = injectTabGroup('tkTabList');
  readonly #engine = this.group.engine;
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    inject(DestroyRef).onDestroy(this.#engine.addList(this.#element));
  }

  protected onKeydown(event: KeyboardEvent): void {
    this.#engine.keyPressed(this.#element, event);
    this.noteEvent(event);
  }

  protected noteEvent(event: Event): void {
    this.#engine.noteEvent(event, this.#element);
  }
}
