import { Directive, inject, input, type OnChanges } from '@angular/core';
import { ɵseamOf } from 'ngx-tabkit';
import { Tab } from './tab';

/** Moves a `tk-tab`'s trigger and not its panel, which would reload its frames and lose its scroll positions. */
@Directive({ selector: 'tk-tab[tkOrder]' })
export class TabOrder implements OnChanges {
  readonly tkOrder = input.required<number>();

  readonly #tab = inject(Tab);

  ngOnChanges(): void {
    this.#tab.order = this.tkOrder();
    ɵseamOf(this.#tab.group).partChanged();
  }
}
