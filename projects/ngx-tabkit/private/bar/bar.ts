import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  input,
} from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { Button } from './button';
import { injectHasLayout } from './measure/list-layout';
import { injectMeeting } from './scroll/scroller';
import { TabScrollButton } from './scroll/tab-scroll-button';

/** What stands around the list, of `tk-tabs` and of `tk-tab-nav`. */
@Component({
  selector: 'div[tkBar]',
  imports: [Button, TabScrollButton],
  host: { class: 'tk-bar' },
  template: `
    <div class="tk-bar-side"><ng-content select="[tkTabBarStart]" /></div>
    <!-- No real buttons: a disabled fieldset around a read-only form would turn them off. -->
    @if (hasButtons() && mayOverflow) {
      <tk-button tkTabScrollButton="start" />
    }
    <div class="tk-slot"><ng-content select="[tkTabScroller]" /></div>
    @if (hasButtons() && mayOverflow) {
      <tk-button tkTabScrollButton="end" />
    }
    <ng-content />
    <div class="tk-bar-side"><ng-content select="[tkTabBarEnd]" /></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Bar {
  readonly hasButtons = input(true);

  /** Most bars never overflow. So the buttons wait until this one does, except in an app's jsdom tests. */
  protected mayOverflow = injectIsBrowser() && !injectHasLayout();

  constructor() {
    const view = inject(ChangeDetectorRef);
    const { controls } = injectMeeting('tkBar');
    controls.create = () => {
      controls.create = undefined;
      this.mayOverflow = true;
      view.detectChanges();
    };
  }
}
