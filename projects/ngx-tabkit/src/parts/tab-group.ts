import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { TabGroupDirective } from './group-trigger-panel';

/** Holds a `tkTabList` and its `tkTabPanel`s, in any markup, and knows which tab is open. */
@Component({
  selector: 'tk-tab-group',
  exportAs: 'tkTabGroup',
  template: '<ng-content />',
  styles: `
    /* In a layer, so that the app's rules win. Under this name, Tailwind's utilities do too. */
    @layer base {
      :where(tk-tab-group:not([hidden])) {
        display: block;
      }
    }
    /* For a panel whose inline style an app's binding replaces, or its security policy blocks. */
    [data-tk-part='panel'][hidden=''] {
      display: var(--tk-closed-panel-display, none) !important;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: TabGroupDirective, useExisting: TabGroup }],
})
export class TabGroup<T = unknown> extends TabGroupDirective<T> {}
