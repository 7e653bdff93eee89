import { isReplayed, parentOf } from 'ngx-tabkit/private';
import type { Extension } from '../../engine/extension';

type Listener = (event: Event) => void;

const TYPES = ['keydown', 'mousedown', 'auxclick'];

/** The triggers that listen through each list. */
const lists = /* @__PURE__ */ new WeakMap<EventTarget, Map<Node, Listener>>();

/** Angular replays an event only to a host listener, so the list passes those on. */
export const REPLAYS: Extension = { onReplay: dispatch };

/**
 * Gives a trigger its keys and mouse buttons, through listeners that all the triggers of its list
 * share. Returns the function that stops.
 */
export function listenThroughList(trigger: HTMLElement, listener: Listener): () => void {
  const list = trigger.closest('[data-tk-part="list"]') ?? trigger;
  const triggers = lists.get(list) ?? new Map<Node, Listener>();
  lists.set(list, triggers.set(trigger, listener));
  if (triggers.size === 1) TYPES.forEach((type) => list.addEventListener(type, dispatch));
  return () => {
    triggers.delete(trigger);
    if (triggers.size === 0) TYPES.forEach((type) => list.removeEventListener(type, dispatch));
  };
}

function dispatch(event: Event, list = event.currentTarget): void {
  const triggers = list && lists.get(list);
  // A replayed event has no path.
  const origin = isReplayed(event) ? event.target : event.composedPath()[0];
  for (let node = origin as Node | undefined; node; node = parentOf(node)) {
    triggers?.get(node)?.(event);
  }
}
