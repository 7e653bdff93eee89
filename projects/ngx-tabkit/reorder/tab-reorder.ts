import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  ElementRef,
  inject,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { ɵseamOf, injectTabGroup, type TabTrigger } from 'ngx-tabkit';
import {
  haveSameItems,
  injectListen,
  PINNED_TABS,
  preventDefault,
  runsBackwards,
  StyleLoader,
} from 'ngx-tabkit/private';
import { scrollingOf } from 'ngx-tabkit/private/bar';
import { Drag } from './drag';
import { DragGesture } from './drag-gesture';
import { hintAtMoves, identityOf, injectAwaitMove } from './move-feedback';

/** The user's wish to move the tab at `from`, so that it ends up at `to`. */
export interface TabMove {
  readonly from: number;
  readonly to: number;
}

/** How a drag looks in `tk-tabs`. For an app's own markup, `theme.css` has the same. */
@Component({
  selector: 'tk-dragging-styles',
  template: '',
  styleUrl: './dragging.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DraggingStyles {}

/**
 * Lets the user reorder tabs, by drag and drop or by Shift with an arrow key. Put it on a `tkTabList`
 * or on `tk-tabs`, and reorder your data in `(tabReorder)`.
 *
 * ```html
 * <tk-tabs aria-label="Files" tkTabReorder (tabReorder)="move($event.from, $event.to)">…</tk-tabs>
 * ```
 */
@Directive({
  selector: '[tkTabReorder]',
  host: {
    '(keydown)': 'onKeydown($event)',
  },
})
export class TabReorder {
  /** The user asks to move a tab. Pass `from` and `to` to the CDK's `moveItemInArray`. */
  readonly tabReorder = output<TabMove>();

  readonly #group = injectTabGroup('tkTabReorder');
  readonly #strip = ɵseamOf(this.#group);
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  // Only from this element, or it would also pin the tabs of groups in the panels.
  readonly #pinned = inject(PINNED_TABS, { self: true, optional: true }) ?? (() => 0);
  readonly #awaitMove = injectAwaitMove(this.#group);
  readonly #gesture = new DragGesture(({ from, to }) =>
    this.#ask(from + this.#pinned(), to + this.#pinned()),
  );

  constructor() {
    inject(StyleLoader).load(DraggingStyles);
    // A host listener would wake a block that waits to hydrate, and the click that follows be lost.
    injectListen()(this.#host, 'pointerdown', (event) => this.#onPress(event as PointerEvent));
    hintAtMoves(this.#group, (tab) => this.#canMove(tab));

    // A drag that began among other tabs would move the wrong one.
    const lineUp = computed(
      () => this.#group.tabs().flatMap((tab) => [tab, identityOf(tab), this.#canMove(tab)]),
      { equal: haveSameItems },
    );
    afterRenderEffect(() => {
      lineUp();
      this.#gesture.cancel();
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.#gesture.cancel()) event.stopPropagation();
    const arrows = this.#isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const arrow = arrows.indexOf(event.key);
    if (arrow < 0 || !event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = this.#unpinned;
    const tab = tabs.find(({ element }) => element.matches(':focus') && !element.isContentEditable);
    if (!tab || !this.#canMove(tab)) return;
    preventDefault(event);

    // A step past a tab that a style sheet hides would show no change either.
    const shown = tabs.filter(
      (other) => !this.#strip.isHidden(other) && getComputedStyle(other.element).display !== 'none',
    );
    const step = (arrow === 1) === runsBackwards(this.#list, this.#isVertical) ? -1 : 1;
    const neighbour = shown[shown.indexOf(tab) + step];
    if (neighbour) this.#ask(tab.index(), neighbour.index());
  }

  #onPress(event: PointerEvent): void {
    const path = event.composedPath();
    const tab = this.#group.tabs().find(({ element }) => path.includes(element));
    const isHandle = tab && this.#canMove(tab) && !this.#strip.isInControl?.(tab.element, path[0]);
    this.#gesture.press(event, isHandle ? tab.element : undefined, (grip) => {
      // The tabs may have changed since the press.
      const from = tab && this.#canMove(tab) ? this.#unpinned.indexOf(tab) : -1;
      const area = {
        list: this.#list,
        tabs: this.#unpinned.map(({ element }) => element),
        isVertical: this.#isVertical,
        onScroll: () => scrollingOf(this.#strip).follower?.steer(),
      };
      return from < 0 ? undefined : new Drag(area, from, grip);
    });
  }

  #ask(from: number, to: number): void {
    this.#awaitMove(from, to);
    this.tabReorder.emit({ from, to });
  }

  #canMove(tab: TabTrigger): boolean {
    return this.#strip.isUsable(tab) && !this.#group.tabs().slice(0, this.#pinned()).includes(tab);
  }

  get #unpinned(): readonly TabTrigger[] {
    return this.#group.tabs().slice(this.#pinned());
  }

  get #isVertical(): boolean {
    return this.#group.orientation() === 'vertical';
  }

  get #list(): HTMLElement {
    return this.#strip.list() ?? this.#host;
  }
}
