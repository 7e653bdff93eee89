import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { TabGroupDirective } from './group-trigger-panel';

/**
 * Headless tabs: holds a `tkTabList` and its panels, in any markup, and knows which tab is selected.
 *
 * ```html
 * <tk-tab-group [(selectedIndex)]="index">
 *   <div tkTabList aria-label="Account">
 *     <button tkTabTrigger>Profile</button>
 *     <button tkTabTrigger>Billing</button>
 *   </div>
 *   <div tkTabPanel>…</div>
 *   <div tkTabPanel>…</div>
 * </tk-tab-group>
 * ```
 */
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
