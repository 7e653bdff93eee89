import { ancestorsOf } from 'ngx-tabkit/private';

/** Options for `focus()` after a key. After a click, WebKit shows no focus ring unless it is told to. */
export const BY_KEY = { preventScroll: true, focusVisible: true };

/**
 * Scrolls each box around an element by the least that shows it. Unlike the browser, it does not
 * try to move a sticky element out of the `scroll-padding` that was left for that very element.
 */
export function bringIntoSight(element: HTMLElement): void {
  const { documentElement: page, body } = element.ownerDocument;
  const box = element.getBoundingClientRect();
  let { left, top } = box;
  let isSticky = false;

  for (const node of [element, ...ancestorsOf(element)]) {
    const style = getComputedStyle(node);
    // The body's `overflow` is the page's, unless that has its own.
    const { overflow } = node === body ? getComputedStyle(page) : style;
    if (node === page || (node !== element && overflow !== 'visible')) {
      const view = node === page ? { left: 0, top: 0 } : node.getBoundingClientRect();
      const padding = (side: string): number =>
        (!isSticky && parseFloat(style.getPropertyValue(`scroll-padding-${side}`))) || 0;
      const x = left - view.left - node.clientLeft;
      const y = top - view.top - node.clientTop;
      const dx = least(x - padding('left'), x + box.width + padding('right') - node.clientWidth);
      const dy = least(y - padding('top'), y + box.height + padding('bottom') - node.clientHeight);
      if (dx || dy) node.scrollBy(dx, dy);
      // Not measured again, as the scrolling may be smooth.
      left -= dx;
      top -= dy;
    }
    if (style.position === 'fixed') return;
    isSticky ||= style.position === 'sticky';
  }
}

/** The shortest scroll, from those that would put an element at the start and at the end of a box. */
function least(toStart: number, toEnd: number): number {
  if (toStart * toEnd <= 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}
