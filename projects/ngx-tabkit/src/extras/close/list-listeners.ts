import { containsDeep, listen, originOf, parentOf } from 'ngx-tabkit/private';
import type { Extension, Seam } from '../../engine/seam';

type Listener = (event: Event) => void;

/** The triggers that listen through each list, and the function that stops its listeners. */
const lists = /* @__PURE__ */ new WeakMap<
  EventTarget,
  { readonly triggers: Map<Node, Listener>; readonly stop: () => void }
>();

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
  const shared = lists.get(target) ?? {
    triggers: new Map<Node, Listener>(),
    stop: listen(target, ['keydown', 'mousedown', 'auxclick'], dispatch, false),
  };
  lists.set(target, shared);
  shared.triggers.set(trigger, listener);
  seam.extend(REPLAYS);
  return () => {
    shared.triggers.delete(trigger);
    if (shared.triggers.size === 0 && lists.delete(target)) shared.stop();
  };
}

function dispatch(event: Event, list = event.currentTarget): void {
  const triggers = list && lists.get(list)?.triggers;
  for (let node: Node | undefined = originOf(event); node; node = parentOf(node)) {
    triggers?.get(node)?.(event);
  }
}
