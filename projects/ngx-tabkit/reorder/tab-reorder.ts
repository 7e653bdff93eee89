import { DragDropRegistry, DragRef } from '@angular/cdk/drag-drop';
import { ViewportRuler } from '@angular/cdk/scrolling';
import {
  afterEveryRender,
  afterRenderEffect,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  NgZone,
  output,
  Renderer2,
  signal,
  untracked,
} from '@angular/core';
import {
  ɵAnnouncer,
  ɵsetHint,
  injectTabGroup,
  injectTabsLabels,
  readTabLabel,
  type TabTrigger,
} from 'ngx-tabkit';
import {
  injectIsBrowser,
  injectListen,
  isInControlOf,
  isMarked,
  preventDefault,
  runsBackwards,
} from 'ngx-tabkit/private';
import { injectShowTab } from 'ngx-tabkit/private/bar';
import { Drag } from './drag';

/** The user's wish to move the tab at `from`, so that it ends up at `to`. */
export interface TabMove {
  readonly from: number;
  readonly to: number;
}

const DRAG_CONFIG = { dragStartThreshold: 5, pointerDirectionChangeThreshold: 5 };

const identity = (tab: TabTrigger | undefined): unknown => tab?.value() ?? tab;

/**
 * On a list or on `tk-tabs`, lets the user move tabs, by dragging or by Shift with an arrow. The app
 * moves its data.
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
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #ruler = inject(ViewportRuler);
  readonly #registry = inject(DragDropRegistry);
  readonly #renderer = inject(Renderer2);
  readonly #zone = inject(NgZone);
  /** The move that was asked for last, until the app has made it. */
  readonly #asked = signal<{ tab: unknown; to: number } | undefined>(undefined);
  #dragRef: DragRef | undefined;
  #drag: Drag | undefined;
  #stopClickBlock: (() => void) | undefined;

  constructor() {
    const announcer = inject(ɵAnnouncer);
    const labels = injectTabsLabels();
    const showTab = injectShowTab('tkTabReorder');
    // A host listener would wake a block that waits to hydrate, and the click that follows be lost.
    injectListen()(this.#host, 'pointerdown', (event) => this.#onPointerdown(event));

    afterRenderEffect(() => {
      const asked = this.#asked();
      const tabs = this.#group.tabs();
      if (!asked || !Object.is(identity(tabs[asked.to]), asked.tab)) return;
      const shown = tabs.filter(({ element }) => !isMarked(element, 'hidden'));
      const tab = tabs[asked.to];
      announcer.announce(
        labels.moved(readTabLabel(tab), shown.indexOf(tab) + 1, shown.length),
        tab.element,
      );
      showTab(tab.element);
      this.#asked.set(undefined);
    });
    const isBrowser = injectIsBrowser();
    const hint = (): void => {
      for (const tab of this.#group.tabs()) {
        ɵsetHint(tab.element, 'move', tab.disabled() ? '' : labels.moveHint, isBrowser);
      }
    };
    effect(hint);
    // The app may have written its own description over it.
    afterEveryRender(hint);
    // Positions that were measured for other tabs would move the wrong one.
    afterRenderEffect(() => {
      this.#group.tabs();
      untracked(() => this.#endDrag());
    });
    inject(DestroyRef).onDestroy(() => {
      this.#release();
      this.#stopClickBlock?.();
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.#drag) {
      event.stopPropagation();
      this.#endDrag();
    }
    const isVertical = this.#group.orientation() === 'vertical';
    const arrow = (isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(
      event.key,
    );
    if (arrow < 0 || !event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = this.#group.tabs();
    const tab = tabs.find(({ element }) => element.matches(':focus') && !element.isContentEditable);
    if (!tab || tab.disabled()) return;
    preventDefault(event);

    const shown = tabs.filter(({ element }) => getComputedStyle(element).display !== 'none');
    const step = (arrow === 1) === runsBackwards(this.#list, isVertical) ? -1 : 1;
    const neighbour = shown[shown.indexOf(tab) + step];
    if (neighbour) this.#ask({ from: tab.index(), to: neighbour.index() });
  }

  /** Only the pressed tab is made draggable, just before the CDK's own events arrive. */
  #onPointerdown(event: Event): void {
    // Disposing of a drag that is under way would remove its element.
    if (this.#dragRef?.isDragging()) return;
    this.#release();
    const path = event.composedPath();
    const tab = this.#group.tabs().find(({ element }) => path.includes(element));
    if (!tab || tab.disabled() || isInControlOf(tab.element, path[0])) return;

    const host = this.#host;
    const zone = this.#zone;
    const ruler = this.#ruler;
    const registry = this.#registry;
    const renderer = this.#renderer;
    // Not `createDragRef`, which CDK 21.0 does not have.
    const dragRef = new DragRef(
      tab.element,
      DRAG_CONFIG,
      host.ownerDocument,
      zone,
      ruler,
      registry,
      renderer,
    );
    this.#dragRef = dragRef;
    // A finger that moves at once is scrolling. One that rests first is dragging.
    dragRef.dragStartDelay = { touch: 400, mouse: 0 };
    dragRef.started.subscribe(() => {
      const tabs = this.#group.tabs().map(({ element }) => element);
      const axis = this.#group.orientation() === 'vertical' ? 'y' : 'x';
      this.#drag = new Drag(this.#list, tabs, tab.index(), axis);
    });
    dragRef.moved.subscribe(({ distance, pointerPosition }) => {
      // `Drag` places the tab, within the list and allowing for its scrolling.
      dragRef.reset();
      this.#zone.runOutsideAngular(() => this.#drag?.move(distance, pointerPosition));
    });
    dragRef.ended.subscribe(({ distance, dropPoint, event }) => {
      const drag = event.type === 'touchcancel' ? undefined : this.#drag;
      // The CDK spends the first move on starting the drag, and a flick may have no second one.
      drag?.move(distance, dropPoint);
      this.#endDrag();
      this.#blockClick();
      if (drag && drag.to !== drag.from) this.#ask({ from: drag.from, to: drag.to });
    });
  }

  #ask(move: TabMove): void {
    this.#asked.set({ tab: identity(this.#group.tabs()[move.from]), to: move.to });
    this.tabReorder.emit(move);
  }

  get #list(): HTMLElement {
    const list = this.#group.tabs()[0]?.element.closest<HTMLElement>('[role="tablist"]');
    return list && this.#host.contains(list) ? list : this.#host;
  }

  /** The browser follows the release of the mouse with a click, in the same task. */
  #blockClick(): void {
    const block = (event: Event): void => {
      event.stopPropagation();
      event.preventDefault();
    };
    // On the window, to come before any other capturing listener.
    addEventListener('click', block, true);
    this.#stopClickBlock = () => removeEventListener('click', block, true);
    setTimeout(this.#stopClickBlock);
  }

  #endDrag(): void {
    this.#drag?.end();
    this.#drag = undefined;
  }

  #release(): void {
    this.#endDrag();
    this.#dragRef?.dispose();
    this.#dragRef = undefined;
  }
}
