import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { TabOverflow } from 'ngx-tabkit/private';
import { Button } from './button';
import { ScrollButton } from './scroll/scroll-button';

/** What stands around the list, of `tk-tabs` and of `tk-tab-nav`. */
@Component({
  selector: 'div[tkBar]',
  imports: [Button, ScrollButton],
  host: { class: 'tk-bar' },
  template: `
    <div class="tk-bar-side"><ng-content select="[tkTabBarStart]" /></div>
    <!-- No real buttons: a disabled fieldset around a read-only form would turn them off. -->
    @if (hasButtons()) {
      <tk-button tkTabScrollButton="start" />
    }
    <div class="tk-slot"><ng-content select="[tkTabScroller]" /></div>
    @if (hasButtons()) {
      <tk-button tkTabScrollButton="end" />
    }
    <ng-content />
    <div class="tk-bar-side"><ng-content select="[tkTabBarEnd]" /></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Bar {
  readonly overflow = input<TabOverflow>();

  protected hasButtons(): boolean {
    return this.overflow() === 'buttons' || this.overflow() === 'auto';
  }
}
