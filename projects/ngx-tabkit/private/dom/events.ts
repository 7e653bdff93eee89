/** Whether an event is from before hydration, and Angular now hands it to the listeners. */
export function isReplayed(event: Event): boolean {
  // The event that wakes a `@defer` block has no phase left by then.
  return event.eventPhase > Event.BUBBLING_PHASE || event.eventPhase === Event.NONE;
}

/** Like `preventDefault`, which throws on an event that Angular replays after hydration. */
export function preventDefault(event: Event): void {
  if (event.eventPhase <= Event.BUBBLING_PHASE) event.preventDefault();
}

let pressed: Element | undefined;

/** Clicks an element for a key, so that links and the app's listeners work on any element. */
export function pressByKey(element: HTMLElement): void {
  pressed = element;
  element.click();
  pressed = undefined;
}

/** Whether the click that is under way comes from `pressByKey`. */
export function isPressedByKey(element: Element): boolean {
  return element === pressed;
}
