import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import {
  ɵinjectNearestStrip,
  injectTabScroller,
  injectTabsLabels,
  panelsAround,
  readTabLabel,
} from 'ngx-tabkit';
import { injectIsInFieldset, pressByKey, preventDefault, type StripTab } from 'ngx-tabkit/private';
import { scrollingOf } from 'ngx-tabkit/private/bar';
import { MenuOverlay } from './menu-overlay';

interface Item {
  readonly tab: StripTab;
  readonly label: string;
  readonly isUsable: boolean;
}

const isSame = (a: Item, b: Item): boolean =>
  a.tab === b.tab && a.label === b.label && a.isUsable === b.isUsable;

/**
 * An overflow menu of the tabs that are out of view. It shows while the list overflows. Headless tabs
 * need `tkTabScroller` for it.
 *
 * ```html
 * <tk-tabs aria-label="News" [items]="sections"><tk-tab-menu /></tk-tabs>
 * ```
 */
@Component({
  selector: 'tk-tab-menu',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger, MenuOverlay, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './tab-menu.css',
  templateUrl: './tab-menu.html',
})
export class TabMenu {
  protected readonly labels = injectTabsLabels();
  protected readonly items = signal<readonly Item[]>([], {
    equal: (a, b) => a.length === b.length && a.every((item, index) => isSame(item, b[index])),
  });
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isInFieldset = injectIsInFieldset();
  protected readonly preventDefault = preventDefault;
  protected by: 'pointer' | 'keyboard' = 'keyboard';

  private readonly trigger = viewChild.required(CdkMenuTrigger);
  readonly #strip = ɵinjectNearestStrip('tk-tab-menu');
  readonly #scroller = injectTabScroller<StripTab>(this.element);
  readonly #watchers = scrollingOf(this.#strip).watchers;
  /** While the menu is open: where focus can go if it loses its place, best first. */
  #refuges: (() => (HTMLElement | undefined)[]) | undefined;

  constructor() {
    // The scroller does not see a label change, unless its size does.
    afterEveryRender(() => {
      if (this.#refuges) this.#refresh();
      if (this.#refuges && this.#isFocusLost()) this.trigger().getMenu()?.focusFirstItem('program');
    });
    inject(DestroyRef).onDestroy(() => {
      if (this.#refuges) this.#rescueFocus();
      this.onClosed();
    });
  }

  protected onOpened(button: HTMLElement): void {
    // The CDK gives focus back with no options, which scrolls a page that has `scroll-padding`.
    button.focus = (): void => HTMLElement.prototype.focus.call(button, { preventScroll: true });
    this.by = 'keyboard';
    this.items.set(this.#readItems());
    this.#watchers.add(this.#refresh);

    const outerGroups = panelsAround(this.element).map(({ group }) => group);
    this.#refuges = () => [
      button,
      this.#strip.selectedTab()?.element,
      this.#strip.list(),
      ...outerGroups.reverse().map((group) => group.selectedTab()?.element),
    ];
  }

  protected onClosed(): void {
    this.#watchers.delete(this.#refresh);
    this.#refuges = undefined;
  }

  protected choose(tab: StripTab): void {
    // After the menu has closed and given focus back to its button.
    queueMicrotask(() => {
      // After a click, WebKit shows no ring on what a key focuses, unless it is told to.
      const options = { preventScroll: true, focusVisible: this.by === 'keyboard' };
      tab.element.focus(options);
      if (this.by === 'pointer') tab.element.click();
      else pressByKey(tab.element);
    });
  }

  #readItems(): Item[] {
    const strip = this.#strip;
    return (this.#scroller()?.tabsOutOfView() ?? [])
      .filter((tab) => !strip.isHidden(tab))
      .map((tab) => ({ tab, label: readTabLabel(tab), isUsable: strip.isUsable(tab) }));
  }

  /** Keeps the open menu true, and closes it when it has nothing left to offer. */
  readonly #refresh = (): void => {
    this.items.set(this.#readItems());
    if (this.items().length > 0) return;
    this.#rescueFocus();
    this.trigger().close();
  };

  /** Call it as the menu is closed for a reason that is not the user's. */
  #rescueFocus(): void {
    const refuges = this.#refuges;
    queueMicrotask(() => {
      for (const element of refuges?.() ?? []) {
        if (this.#isFocusLost()) element?.focus({ preventScroll: true });
      }
    });
  }

  #isFocusLost(): boolean {
    const { activeElement, body } = this.element.ownerDocument;
    return activeElement === body;
  }
}
