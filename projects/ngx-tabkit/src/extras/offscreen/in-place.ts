import { ancestorsOf } from 'ngx-tabkit/private';
import type { Seam } from '../../engine/seam';
import { forceStylesAtOnce } from '../../parts/force-style';

const UNHIDDEN = (): (() => void) => () => undefined;

/**
 * Puts a closed panel where the open one is, for as long as `read` runs. Nothing is painted meanwhile,
 * and only there does it get the size that it will have.
 */
export function readInPlace<R>(seam: Seam, panel: HTMLElement, read: () => R): R {
  const open = seam.recordOf(seam.selectedTab())?.panel?.element;
  const { width, height } = getComputedStyle(open ?? panel);
  // At the size that it has, so that it keeps its layout and its scroll position.
  const putBack = open && forceStylesAtOnce(open, { position: 'fixed', width, height });
  const hideAgain = seam.extend({
    hide: ({ element }) => (element === panel ? UNHIDDEN : undefined),
  });
  const result = read();
  hideAgain();
  putBack?.();
  return result;
}

/** Runs a step that may make an element shorter for a moment, which would scroll what is around it. */
export function keepingScroll(element: Element, step: () => void): void {
  const scrolled = ancestorsOf(element).map((node) => [node, node.scrollTop] as const);
  step();
  for (const [node, top] of scrolled) {
    if (node.scrollTop !== top) node.scrollTo({ top, behavior: 'instant' });
  }
}
