import { DestroyRef, inject } from '@angular/core';
import { injectListen, isElement, listen } from 'ngx-tabkit/private';

/** In pixels: how far a finger moves before its direction counts, and the screen's edge, which is the system's. */
const SLOP = 8;
const EDGE = 20;
/** In milliseconds: the end of a swipe that gives its speed. */
const RECENT = 100;
const DRAGS =
  'input[type="range"], input:focus, textarea:focus, [role="slider"], [draggable="true"]';

export interface SwipeHandler {
  /** A finger has landed. Returns the panel that it may swipe. */
  onTouch(path: readonly EventTarget[], touch: Touch): HTMLElement | undefined;
  /** It is `distance` pixels to the right of where it landed. Returns `false` to let go of it. */
  onMove(distance: number): boolean;
  /** It has lifted, with a speed in pixels per millisecond, or else the touch was no swipe or was cut off. */
  onEnd(speed: number | undefined): void;
}

/**
 * Tells of sideways swipes in an element. It takes touch events: with pointer events, `touch-action` would
 * have to be set beforehand, and would keep a wide panel from scrolling.
 */
export function listenForSwipes(host: HTMLElement, handler: SwipeHandler): void {
  let finish: ((speed?: number) => void) | undefined;
  let onMove: ((event: TouchEvent) => void) | undefined;
  const listenOn = injectListen();
  inject(DestroyRef).onDestroy(() => finish?.());
  // A browser waits for `preventDefault` only where a listener was before the touch began.
  listenOn(host, 'touchmove', (event) => onMove?.(event as TouchEvent), { passive: false });
  listenOn(
    host,
    'touchstart',
    (event) => {
      finish?.();
      const { touches, timeStamp, defaultPrevented } = event as TouchEvent;
      const path = event.composedPath();
      const start = touches[0];
      const isAtEdge = Math.min(start.clientX, innerWidth - start.clientX) < EDGE;
      if (
        touches.length > 1 ||
        defaultPrevented ||
        isAtEdge ||
        (visualViewport?.scale ?? 1) > 1.01
      ) {
        return;
      }
      const panel = handler.onTouch(path, start);
      if (!panel) return;

      let trail = [{ x: start.clientX, time: timeStamp }];
      let isSwipe = false;
      const move = (onMove = (moved: TouchEvent): void => {
        const { clientX: x, clientY: y } = moved.touches[0];
        const [dx, dy] = [x - start.clientX, y - start.clientY];
        if (moved.touches.length > 1) return finish?.();
        if (!isSwipe) {
          // An inner group, or anything else that drags, has prevented the default.
          if (moved.defaultPrevented || !moved.cancelable) return finish?.();
          if (Math.hypot(dx, dy) < SLOP) return;
          if (Math.abs(dy) >= Math.abs(dx) || movesSideways(path, panel)) return finish?.();
          isSwipe = true;
        }
        // Or the page would scroll, or the browser go back.
        if (moved.cancelable) moved.preventDefault();
        trail = [
          ...trail.filter(
            ({ time }, index) => moved.timeStamp - time < RECENT || index === trail.length - 1,
          ),
          { x, time: moved.timeStamp },
        ];
        if (!handler.onMove(dx)) finish?.();
      });

      // On the target, which goes on getting the events if it is taken out of the page.
      const stop = listen(
        path[0],
        ['touchmove', 'touchend', 'touchcancel'],
        (next) => {
          if (next.type === 'touchmove') {
            return void ((path[0] as Node).isConnected || move(next as TouchEvent));
          }
          const [first, last] = [trail[0], trail[trail.length - 1]];
          const hasStopped = next.timeStamp - last.time > RECENT;
          const speed = hasStopped ? 0 : (last.x - first.x) / (last.time - first.time || Infinity);
          finish?.(isSwipe && next.type === 'touchend' ? speed : undefined);
        },
        { passive: false },
      );
      finish = (speed) => {
        stop();
        finish = onMove = undefined;
        handler.onEnd(speed);
      };
    },
    { passive: true },
  );
}

/** Whether something under the finger, up to the panel, scrolls sideways or is dragged. */
function movesSideways(path: readonly EventTarget[], panel: HTMLElement): boolean {
  return (path as Node[]).slice(0, path.indexOf(panel) + 1).some((node) => {
    if (!isElement(node)) return false;
    const { overflowX, touchAction } = getComputedStyle(node);
    const scrolls = /auto|scroll/.test(overflowX) && node.scrollWidth > node.clientWidth + 1;
    return (
      scrolls ||
      node.matches(DRAGS) ||
      (node !== panel && !/auto|manipulation|pan-x/.test(touchAction))
    );
  });
}
