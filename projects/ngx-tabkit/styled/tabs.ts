import {
  afterNextRender,
  type AfterViewChecked,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  Injector,
  input,
  type OnChanges,
  output,
  type SimpleChanges,
  type QueryList,
  ViewChildren,
  ViewEncapsulation,
} from '@angular/core';
import {
  ɵseamOf,
  TabAnnounce,
  TabClosable,
  TabCloseIcon,
  TabContent,
  TabGroupDirective,
  TabList,
  TabTrigger,
} from 'ngx-tabkit';
import { haveSameItems, injectIsInFieldset, provideStrip } from 'ngx-tabkit/private';
import { Button, injectLooks, ScrollButton } from 'ngx-tabkit/private/bar';
import { BarList } from './bar-list';
import { closableOf, CloseButton } from './close-button';
import type { Row } from './item-keys';
import { nextRows } from './item-rows';
import { moveName } from './names';
import { Outlet } from './outlet';
import { scrollToStart } from './sticky';
import { Tab } from './tab';
import type { TabItem } from './tab-item';
import { pairTabs } from './tab-pairing';

/**
 * Ready-made tabs, from `tk-tab` children or `items`. Name them with `aria-label`.
 *
 * ```html
 * <tk-tabs aria-label="Account" [(selectedIndex)]="index">
 *   <tk-tab label="Profile">…</tk-tab>
 *   <tk-tab label="Billing">…</tk-tab>
 * </tk-tabs>
 * ```
 */
@Component({
  selector: 'tk-tabs',
  exportAs: 'tkTabGroup',
  imports: [
    BarList,
    Button,
    CloseButton,
    Outlet,
    ScrollButton,
    Tab,
    TabAnnounce,
    TabClosable,
    TabCloseIcon,
    TabContent,
    TabList,
    TabTrigger,
  ],
  providers: [
    { provide: TabGroupDirective, useExisting: Tabs },
    provideStrip(() => ɵseamOf(inject(Tabs))),
  ],
  templateUrl: './tabs.html',
  styleUrl: './tabs.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'tk-theme',
    // A Material 2 theme sets its tokens on this class, and on the one that the bar gets.
    '[class.mat-mdc-tab-group]': 'isMaterial()',
    '[attr.data-variant]': 'variant()',
    '[attr.data-align]': 'align()',
    '[attr.data-size]': 'size()',
    '[attr.data-overflow]': 'overflow()',
    '[attr.data-bar]': 'bar()',
    '[attr.data-fill]': 'fill() ? "" : null',
    // Browsers take this attribute for `text-align`.
    '[attr.align]': 'null',
  },
})
export class Tabs<T = unknown, I extends TabItem<T> = TabItem<T>>
  extends TabGroupDirective<T>
  implements OnChanges, AfterViewChecked
{
  readonly #looks = injectLooks();

  /** An underline, a box in a track, tabs as in a browser, or Material's style under the app's Material theme. */
  readonly variant = input(this.#looks.variant(), { transform: this.#looks.variant });

  /** Where the tabs stand when they leave room. */
  readonly align = input(this.#looks.align(), { transform: this.#looks.align });

  /** A preset of the tabs' height, padding and font. */
  readonly size = input(this.#looks.size(), { transform: this.#looks.size });

  /** Tabs that do not fit scroll with buttons, without them, or with them for a mouse only (`auto`), or they wrap. */
  readonly overflow = input(this.#looks.overflow(), { transform: this.#looks.overflow });

  /** The bar is before the panel, after it, stuck while the page scrolls, or not shown. */
  readonly bar = input(this.#looks.bar(), { transform: this.#looks.bar });

  /** Takes the height that it or its parent is given. The bar stays, and the panel scrolls. */
  readonly fill = input(this.#looks.fill(), { transform: this.#looks.fill });

  /** Tabs as data. They come before any `tk-tab` children. */
  readonly items = input<readonly I[] | null>();

  /** The user asks to close an item's tab. It stays until the app removes it. */
  readonly itemClose = output<I>();

  /** @internal The items, in the order of their panels. */
  protected rows: readonly Row<I>[] = [];
  /** @internal The `tk-tab` of each row. */
  @ViewChildren(Tab) protected itemTabs!: QueryList<Tab>;
  protected readonly isInFieldset = injectIsInFieldset();
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** @internal The `tk-tab`s, wherever they were declared, in the order of their triggers. */
  protected roster: readonly Tab[] = [];
  readonly #view = inject(ChangeDetectorRef);
  readonly #injector = inject(Injector);
  readonly #reviewPairing = pairTabs(ɵseamOf(this), () => this.roster);
  readonly #movedNames = new Set<string>();

  constructor() {
    super();
    this.selectionChange.subscribe(({ reason }) => {
      const isByUser = reason === 'pointer' || reason === 'keyboard';
      if (isByUser && this.bar() === 'sticky') scrollToStart(this.#host);
    });
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    if ('items' in changes) this.rows = nextRows(this.items() ?? [], this.rows);
  }

  override ngAfterViewChecked(): void {
    // Only now are all the tabs known, and the group must see their triggers when it settles.
    const before = this.roster;
    const parts = ɵseamOf(this).changedParts();
    if (parts) {
      this.itemTabs.forEach((tab, position) => {
        tab.item = this.rows[position].item;
        tab.order = this.rows[position].index;
      });
      this.roster = parts.filter((part) => part instanceof Tab).sort(byOrder);
      this.#view.detectChanges();
    }
    const list = ɵseamOf(this).list();
    if (list) moveName(this.#host, list, this.#movedNames);
    this.#reviewPairing();
    super.ngAfterViewChecked();
    this.roster.forEach((tab, index) => {
      tab.setScrolls(this.fill() || this.isMaterial());
      tab.nameTrigger(this.tabs()[index]?.element);
    });
    // Material marks its host for check once it has rendered new tabs, and OnPush wrappers rely on that.
    if (this.isMaterial() && !haveSameItems(this.roster, before)) {
      afterNextRender(() => this.#view.markForCheck(), { injector: this.#injector });
    }
  }

  protected isMaterial(): boolean {
    return this.variant() === 'material';
  }

  /** @internal Whether a label stands alone in its trigger, and so needs no element around it. */
  protected isBare({ trigger, templates, item }: Tab): boolean {
    const hasMarks = trigger.closable || trigger.invalid || trigger.badge !== '';
    return !(hasMarks || templates.label || item?.icon);
  }

  protected canClose(): boolean {
    return !!closableOf(this);
  }
}

function byOrder(a: Tab, b: Tab): number {
  return a.order === b.order ? 0 : a.order - b.order;
}
