/** Where an event began, also if that is in a shadow root. A replayed event has no path. */
export function originOf(event: Event): Node {
  return ((!isReplayed(event) && event.composedPath()[0]) || event.target) as Node;
}

/** Whether an event is from before hydration, and Angular now hands it to the listeners. */
export function isReplayed(event: Event): boolean {
  // The event that wakes a `@defer` block has no phase left by then.
  return event.eventPhase > Event.BUBBLING_PHASE || event.eventPhase === Event.NONE;
}
