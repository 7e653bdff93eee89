import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { injectTabScroller, injectTabsLabels, readTabLabel, type TabTrigger } from 'ngx-tabkit';
import { injectIsInFieldset, pressByKey, preventDefault } from 'ngx-tabkit/private';
import { AboveModal } from './above-modal';

/** The menu opens in an overlay, where it inherits nothing from the group. */
const CARRIED_STYLES = [
  'direction',
  'color-scheme',
  'font-family',
  '--tk-menu-background',
  '--tk-menu-color',
  '--tk-radius',
];

/** What a trigger and the link of a `tk-tab-nav` have in common. */
type Choice = Pick<TabTrigger, 'element' | 'disabled'>;

/** A menu of the tabs that are out of view. It shows while the `tkTabScroller` list overflows. */
@Component({
  selector: 'tk-tab-menu',
  imports: [AboveModal, CdkMenu, CdkMenuItem, CdkMenuTrigger, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './tab-menu.css',
  templateUrl: './tab-menu.html',
})
export class TabMenu {
  protected readonly labels = injectTabsLabels();
  protected readonly items = signal<readonly { tab: Choice; label: string }[]>([]);
  protected readonly styles = signal<Record<string, string>>({});
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isInFieldset = injectIsInFieldset();
  protected readonly preventDefault = preventDefault;
  protected by: 'pointer' | 'keyboard' = 'keyboard';

  readonly #scroller = injectTabScroller(this.element);

  protected fill(button: HTMLElement): void {
    // The CDK gives focus back with no options, which scrolls a page that has `scroll-padding`.
    button.focus = (): void => HTMLElement.prototype.focus.call(button, { preventScroll: true });
    const tabs = this.#scroller()?.tabsOutOfView() ?? [];
    const style = getComputedStyle(this.element);
    this.items.set(tabs.map((tab) => ({ tab, label: readTabLabel(tab) })));
    this.styles.set(
      Object.fromEntries(CARRIED_STYLES.map((name) => [name, style.getPropertyValue(name)])),
    );
    this.by = 'keyboard';
  }

  protected choose(tab: Choice): void {
    // After the menu has closed and given focus back to its button.
    queueMicrotask(() => {
      // After a click, WebKit shows no ring on what a key focuses, unless it is told to.
      const options = { preventScroll: true, focusVisible: this.by === 'keyboard' };
      tab.element.focus(options);
      if (this.by === 'pointer') tab.element.click();
      else pressByKey(tab.element);
    });
  }
}
