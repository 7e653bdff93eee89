import { containsDeep, listen, pathOf } from 'ngx-tabkit/private';
import { originOf } from '../../dom/event-origin';
import type { Extension, Seam } from '../../engine/seam';

type Listener = (event: Event) => void;

/** Each trigger's listener, and the element that hears its events for it. */
const triggers = /* @__PURE__ */ new WeakMap<Node, { target: EventTarget; listener: Listener }>();

/** Angular replays an event only to a host listener, so the list passes those on. */
const REPLAYS: Extension = { onReplay: dispatch };

/**
 * Gives a trigger its keys and mouse buttons, through listeners that all the triggers of its list
 * share. Returns the function that stops.
 */
export function listenThroughList(
  seam: Seam,
  trigger: HTMLElement,
  listener: Listener,
): () => void {
  const list = seam.list();
  const target = list && containsDeep(list, trigger) ? list : trigger;
  triggers.set(trigger, { target, listener });
  // An element takes the same listener only once. It holds on to nothing, and goes with the element.
  listen(target, ['keydown', 'mousedown', 'auxclick'], dispatch, false);
  seam.extend(REPLAYS);
  return () => triggers.delete(trigger);
}

function dispatch(event: Event, target = event.currentTarget): void {
  for (const node of pathOf(originOf(event))) {
    const trigger = triggers.get(node);
    if (trigger?.target === target) trigger.listener(event);
  }
}
