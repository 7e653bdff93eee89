import { Directive, inject, input, type OnChanges } from '@angular/core';
import { Tab } from './tab';
import { TabRoster } from './tab-roster';

/** Moves a `tk-tab`'s trigger and not its panel, which would reload its frames and lose its scroll positions. */
@Directive({ selector: 'tk-tab[tkOrder]' })
export class TabOrder implements OnChanges {
  readonly tkOrder = input.required<number>();

  readonly #tab = inject(Tab);
  readonly #roster = inject(TabRoster);

  ngOnChanges(): void {
    this.#tab.order = this.tkOrder();
    this.#roster.invalidate();
  }
}
