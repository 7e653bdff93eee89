import { closedAround } from './reveal';

/*
 * The browser reports one search or link many times: `beforematch` comes for each closed panel from
 * the innermost out, and beside the change of the URL. Firefox may send it after we have followed a
 * link, and repeats it some frames later for a text fragment. No event marks the end of all that, and
 * the find bar sends the page no keys. So a request that left a panel closed stands for a while.
 */

/** In milliseconds. */
const STANDS_FOR = 500;

/** When each panel was last asked for in vain. Nested groups share it. */
let askedAt = /* @__PURE__ */ new WeakMap<Element, number>();

/** Call it after the guards were asked, since one may block in `confirm()`. */
export function noteRequest(element: Element): void {
  for (const panel of closedAround(element) ?? []) askedAt.set(panel.element, performance.now());
}

/** Whether a match in a panel only repeats a request that was refused, or is still waiting. */
export function isEcho(panel: Element): boolean {
  return performance.now() - (askedAt.get(panel) ?? -Infinity) < STANDS_FOR;
}

export function forgetRequests(): void {
  askedAt = new WeakMap();
}
