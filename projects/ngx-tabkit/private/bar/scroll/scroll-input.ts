import { listen } from 'ngx-tabkit/private';
import type { ListLayout } from '../measure/list-layout';

/** Calls `onInput` when the user does something that has the browser scroll a list. Returns the undo. */
export function listenForScrollInput(layout: ListLayout, onInput: () => void): () => void {
  return listen(
    layout.list,
    ['wheel', 'pointerdown', 'keydown'],
    (event) => scrolls(event, layout.list, layout.isVertical()) && onInput(),
    { capture: true, passive: true },
  );
}

function scrolls(event: Event, list: HTMLElement, isVertical: boolean): boolean {
  const { type, target, deltaX, deltaY, shiftKey, pointerType, button, key } = event as WheelEvent &
    PointerEvent &
    KeyboardEvent;
  if (type === 'wheel') return isVertical ? !!deltaY : !!deltaX || shiftKey;
  // While the list itself has focus, the arrows scroll it too.
  if (type === 'keydown') return target === list || (isVertical && /^Page/.test(key));
  // The scrollbar, a finger or a pen, or the middle button's automatic scrolling.
  return target === list || pointerType !== 'mouse' || button === 1;
}
