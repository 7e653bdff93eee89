import {
  type AfterViewChecked,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  input,
  type OnChanges,
  output,
  type SimpleChanges,
  ViewEncapsulation,
} from '@angular/core';
import {
  TabClosable,
  TabCloseIcon,
  TabContent,
  TabGroupDirective,
  TabIndicator,
  TabList,
  TabScrollButton,
  TabScroller,
  TabTrigger,
} from 'ngx-tabkit';
import { injectIsInFieldset } from 'ngx-tabkit/private';
import { Button } from './button';
import { CloseButton } from './close-button';
import { keyItems, type Row } from './item-keys';
import { Outlet } from './outlet';
import { Tab, TabLabel } from './tab';
import type { TabItem } from './tab-item';
import { TabRoster } from './tab-roster';

/** Stands on the host for a name that has moved. It names nothing, and a binding can remove it. */
const MOVED = ' ';

/** Ready-made tabs, from `tk-tab` children or `items`. Name them with `aria-label`. */
@Component({
  selector: 'tk-tabs',
  exportAs: 'tkTabGroup',
  imports: [
    Button,
    CloseButton,
    Outlet,
    Tab,
    TabClosable,
    TabCloseIcon,
    TabContent,
    TabIndicator,
    TabLabel,
    TabList,
    TabScrollButton,
    TabScroller,
    TabTrigger,
  ],
  providers: [TabRoster, { provide: TabGroupDirective, useExisting: Tabs }],
  templateUrl: './tabs.html',
  styleUrl: '../theme.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'tk-theme',
    '[attr.data-variant]': 'variant()',
    '[attr.data-align]': 'align()',
    // Browsers take this attribute for `text-align`.
    '[attr.align]': 'null',
  },
})
export class Tabs<T = unknown, I extends TabItem<T> = TabItem<T>>
  extends TabGroupDirective<T>
  implements OnChanges, AfterViewChecked
{
  /** An underline, or a box in a track. */
  readonly variant = input<'line' | 'contained'>('line');

  /** Where the tabs stand when they leave room. */
  readonly align = input<'start' | 'center' | 'end' | 'stretch'>('start');

  /** Tabs as data. They come before any `tk-tab` children. */
  readonly items = input<readonly I[] | null>();

  /** The user asks to close an item's tab. It stays until the app removes it. */
  readonly itemClose = output<I>();

  protected rows: readonly Row<I>[] = [];
  protected readonly roster = inject<TabRoster<Tab>>(TabRoster);
  protected readonly isInFieldset = injectIsInFieldset();
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);
  private readonly movedNames = new Set<string>();

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    if ('items' in changes) this.rows = keyItems(this.items() ?? [], this.rows);
  }

  override ngAfterViewChecked(): void {
    // Only now are all the tabs known, and the group must see their triggers when it settles.
    if (this.roster.update()) this.view.detectChanges();
    this.moveNameToList();
    super.ngAfterViewChecked();
  }

  /** The open tab, if it can be closed. */
  protected closableTab(): Tab | undefined {
    const trigger = this.selectedTab();
    const tab = trigger && this.roster.tabs[trigger.index()];
    return tab?.trigger.closable && !tab.trigger.disabled ? tab : undefined;
  }

  /** Attributes rather than inputs, so that `[attr.aria-label]` and `i18n-aria-label` work too. */
  private moveNameToList(): void {
    for (const name of ['aria-label', 'aria-labelledby']) {
      const value = this.host.getAttribute(name);
      if (value === MOVED || (value === null && !this.movedNames.delete(name))) continue;
      const list = this.host.querySelector('[role="tablist"]');
      if (value === null) {
        list?.removeAttribute(name);
      } else {
        list?.setAttribute(name, value);
        this.host.setAttribute(name, MOVED);
        this.movedNames.add(name);
      }
    }
  }
}
