import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { injectTabGroup } from './inject-tab-group';
import { handleKey } from './keyboard';

/** Marks the element that holds the triggers. Name it with `aria-label` or `aria-labelledby`. */
@Directive({
  selector: '[tkTabList]',
  host: {
    role: 'tablist',
    'data-tk-part': 'list',
    '[attr.aria-orientation]': 'group.orientation()',
    '[attr.data-orientation]': 'group.orientation()',
    '(keydown)': 'onKeydown($event)',
  },
})
export class TabList {
  protected readonly group = injectTabGroup('tkTabList');
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    const { state } = this.group;
    state.list = this.element;
    // A portal can take the list out of the group's element.
    const unwatch = state.focus.watch(this.element);
    inject(DestroyRef).onDestroy(() => {
      unwatch();
      if (state.list === this.element) state.list = undefined;
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    handleKey(this.group.state, this.element, event);
  }
}
