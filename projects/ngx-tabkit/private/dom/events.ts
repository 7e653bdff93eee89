/** Adds a listener, by default a capturing one, and returns the function that removes it. */
export function listen(
  target: EventTarget,
  types: string | readonly string[],
  listener: (event: Event) => void,
  options: boolean | AddEventListenerOptions = true,
): () => void {
  const all = [types].flat();
  all.forEach((type) => target.addEventListener(type, listener, options));
  return () => all.forEach((type) => target.removeEventListener(type, listener, options));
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
