import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import {
  injectTabGroup,
  injectTabScroller,
  injectTabsLabels,
  readTabLabel,
  type TabTrigger,
} from 'ngx-tabkit';

/** The menu opens in an overlay, where it inherits nothing from the group. */
const CARRIED_STYLES = [
  'direction',
  'color-scheme',
  'font-family',
  '--tk-menu-background',
  '--tk-menu-color',
  '--tk-radius',
];

/** A menu of the tabs that are out of view. It shows while the `tkTabScroller` list overflows. */
@Component({
  selector: 'tk-tab-menu',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './tab-menu.css',
  template: `
    <button
      type="button"
      data-tk-part="menu-button"
      [attr.aria-label]="labels.more"
      [cdkMenuTriggerFor]="menu"
      (cdkMenuOpened)="fill()"
    >
      <ng-content>
        <svg aria-hidden="true" width="16" height="16" fill="currentColor">
          <circle cx="3" cy="8" r="1.4" />
          <circle cx="8" cy="8" r="1.4" />
          <circle cx="13" cy="8" r="1.4" />
        </svg>
      </ng-content>
    </button>
    <ng-template #menu>
      <div cdkMenu data-tk-part="menu" [attr.aria-label]="labels.more" [style]="styles()">
        @for (item of items(); track item.tab) {
          <button
            type="button"
            cdkMenuItem
            [cdkMenuItemDisabled]="item.tab.disabled()"
            (pointerdown)="reason = 'pointer'"
            (cdkMenuItemTriggered)="choose(item.tab)"
          >
            {{ item.label }}
          </button>
        }
      </div>
    </ng-template>
  `,
})
export class TabMenu {
  protected readonly labels = injectTabsLabels();
  protected readonly items = signal<readonly { tab: TabTrigger; label: string }[]>([]);
  protected readonly styles = signal<Record<string, string>>({});
  protected reason: 'pointer' | 'keyboard' = 'keyboard';

  private readonly group = injectTabGroup('tk-tab-menu');
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly scroller = injectTabScroller(this.element);

  protected fill(): void {
    const tabs = this.scroller()?.tabsOutOfView() ?? [];
    const style = getComputedStyle(this.element);
    this.items.set(tabs.map((tab) => ({ tab, label: readTabLabel(tab) })));
    this.styles.set(
      Object.fromEntries(CARRIED_STYLES.map((name) => [name, style.getPropertyValue(name)])),
    );
    this.reason = 'keyboard';
  }

  protected choose(tab: TabTrigger): void {
    // After the menu has closed and given focus back to its button.
    queueMicrotask(() => {
      tab.focus();
      void this.group.select(tab, this.reason);
    });
  }
}
