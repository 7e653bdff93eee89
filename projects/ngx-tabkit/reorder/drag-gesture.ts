import { DragDropRegistry, DragRef } from '@angular/cdk/drag-drop';
import { ViewportRuler } from '@angular/cdk/scrolling';
import { DestroyRef, inject, NgZone, Renderer2 } from '@angular/core';
import { ɵforceStyle, ɵoriginOf } from 'ngx-tabkit';
import { listen } from 'ngx-tabkit/private';
import type { Drag } from './drag';

const CONFIG = { dragStartThreshold: 5, pointerDirectionChangeThreshold: 5 };

/** Turns a press on a tab into a drag, and that into a drop. Create it in an injection context. */
export class DragGesture {
  readonly #ruler = inject(ViewportRuler);
  readonly #registry = inject(DragDropRegistry);
  readonly #renderer = inject(Renderer2);
  readonly #zone = inject(NgZone);
  #dragRef: DragRef | undefined;
  #drag: Drag | undefined;
  #stopCapture: (() => void) | undefined;
  #stopClickBlock: (() => void) | undefined;

  constructor(private readonly onDrop: (drag: Drag) => void) {
    inject(DestroyRef).onDestroy(() => {
      this.#release();
      this.#stopClickBlock?.();
    });
  }

  /**
   * Makes only the pressed tab draggable, if there is one, just before the CDK's own events arrive.
   * `start` is given the grip.
   */
  press(
    event: PointerEvent,
    tab: HTMLElement | undefined,
    start: (grip: readonly number[]) => Drag | undefined,
  ): void {
    // Disposing of a drag that is under way would remove its element.
    if (this.#dragRef?.isDragging()) return;
    this.#release();
    if (!tab) return;

    const { x, y, width, height } = tab.getBoundingClientRect();
    const grip = [(event.clientX - x) / width, (event.clientY - y) / height];
    const zone = this.#zone;
    // Not `createDragRef`, which CDK 21.0 does not have.
    const dragRef = new DragRef(
      tab,
      CONFIG,
      tab.ownerDocument,
      zone,
      this.#ruler,
      this.#registry,
      this.#renderer,
    );
    this.#dragRef = dragRef;
    this.#stopCapture = capture(event, tab.ownerDocument);
    // A finger that moves at once is scrolling. One that rests first is dragging.
    dragRef.dragStartDelay = { touch: 400, mouse: 0 };
    dragRef.started.subscribe(({ event }) => {
      this.#drag = start(grip);
      this.#move(event);
    });
    dragRef.moved.subscribe(({ event }) => {
      // `Drag` places the tab, within the list and allowing for its scrolling.
      dragRef.reset();
      this.#move(event);
    });
    dragRef.ended.subscribe(({ event }) => {
      if (event.type === 'touchcancel') this.cancel();
      const drag = this.#drag;
      this.#move(event);
      this.cancel();
      this.#blockClick();
      if (drag && drag.to !== drag.from) this.onDrop(drag);
    });
  }

  /** Puts the tabs back, and tells whether there was a drag. */
  cancel(): boolean {
    const drag = this.#drag;
    this.#drag = undefined;
    drag?.end();
    return !!drag;
  }

  #move(event: MouseEvent | TouchEvent): void {
    const { clientX, clientY } = 'touches' in event ? event.changedTouches[0] : event;
    this.#zone.runOutsideAngular(() => this.#drag?.move([clientX, clientY]));
  }

  /** The browser follows the release of the mouse with a click, in the same task. */
  #blockClick(): void {
    // On the window, to come before any other capturing listener.
    this.#stopClickBlock = listen(window, 'click', (event) => {
      event.stopPropagation();
      event.preventDefault();
    });
    setTimeout(this.#stopClickBlock);
  }

  #release(): void {
    this.cancel();
    this.#stopCapture?.();
    this.#dragRef?.dispose();
    this.#dragRef = undefined;
  }
}

/**
 * Keeps a mouse's events from the frames that it strays over, until it is let go. A finger's stay by
 * themselves. Returns the undo.
 */
function capture(press: PointerEvent, document: Document): (() => void) | undefined {
  const { isTrusted, button, pointerId, pointerType } = press;
  if (!isTrusted || button !== 0 || pointerType === 'touch') return undefined;
  // What was pressed, so that a click still goes there.
  (ɵoriginOf(press) as Element).setPointerCapture(pointerId);
  const undos = [
    // A capture ends when its element is moved, and may not hold against a frame of another site.
    ...Array.from(document.querySelectorAll<HTMLElement>('iframe, embed, object'), (frame) =>
      ɵforceStyle(frame, 'pointer-events', 'none'),
    ),
    listen(document, ['pointerup', 'pointercancel'], () => undo()),
  ];
  const undo = (): void => undos.splice(0).forEach((step) => step());
  return undo;
}
