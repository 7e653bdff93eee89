import { listen } from 'ngx-tabkit/private';
import type { Axis } from '../measure/scroll-axis';

/** Calls `onInput` when the user does something that has the browser scroll a list. Returns the undo. */
export function listenForScrollInput({ list, isVertical }: Axis, onInput: () => void): () => void {
  const scrolls = (event: WheelEvent & PointerEvent & KeyboardEvent): boolean => {
    if (event.type === 'wheel') {
      return isVertical() ? !!event.deltaY : !!event.deltaX || event.shiftKey;
    }
    // The scrollbar, or the arrows while the list itself has focus.
    if (event.target === list) return true;
    if (event.type === 'keydown') return isVertical() && /^Page/.test(event.key);
    // A finger or a pen, or the middle button's automatic scrolling.
    return event.pointerType !== 'mouse' || event.button === 1;
  };
  return listen(
    list,
    ['wheel', 'pointerdown', 'keydown'],
    (event) => scrolls(event as WheelEvent & PointerEvent & KeyboardEvent) && onInput(),
    { capture: true, passive: true },
  );
}
