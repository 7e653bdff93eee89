// A panel that opens is first laid out without the scrollbars that its content then brings, in the page or
// in itself, and again with them. Either width would throw away the layout that freezing has kept.
import { DestroyRef, inject } from '@angular/core';
import type { Seam } from '../../engine/seam';
import { forceStylesAtOnce } from '../../parts/force-style';

/** The groups whose closed panels keep their layout. */
export const freezingGroups = /* @__PURE__ */ new WeakSet<Seam>();

const held = /* @__PURE__ */ new WeakMap<Element, Record<string, string>>();

/** Notes the width at which a panel has just been laid out. */
export function noteWidth(panel: Element, outerWidth: number): void {
  if (outerWidth > 0) held.set(panel, stylesToHold(panel, outerWidth));
}

/** Returns the function to call with each panel that opens, once the others are closed. */
export function injectHoldWidth(): (panel: HTMLElement) => void {
  // jsdom has none.
  if (typeof ResizeObserver === 'undefined') return () => undefined;

  // It calls after layout, when reading is free, and its sizes are exact under any transform.
  const observer = new ResizeObserver(([{ target, borderBoxSize }]) =>
    noteWidth(target, borderBoxSize[0].inlineSize),
  );
  inject(DestroyRef).onDestroy(() => observer.disconnect());

  return (panel) => {
    const styles = held.get(panel);
    observer.disconnect();
    observer.observe(panel);
    if (!styles) return;
    const release = forceStylesAtOnce(panel, styles);
    panel.getBoundingClientRect();
    release();
  };
}

/** The styles that give a panel's content the room that it has now. */
function stylesToHold(panel: Element, outerWidth: number): Record<string, string> {
  const style = getComputedStyle(panel);
  const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = style;
  const edges =
    style.boxSizing === 'border-box'
      ? []
      : [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth];
  const width = `${edges.reduce((rest, edge) => rest - parseFloat(edge), outerWidth)}px`;
  const hasScrollbar = style.overflowY === 'auto' && panel.scrollHeight > panel.clientHeight;
  return {
    'min-width': width,
    'max-width': width,
    ...(hasScrollbar && { 'overflow-y': 'scroll' }),
  };
}
