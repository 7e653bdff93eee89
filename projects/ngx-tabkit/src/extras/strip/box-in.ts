/** The box as `left`, `top`, `width` and `height` would place it in the list. Empty if it is hidden. */
export function boxIn(list: HTMLElement, tab: HTMLElement): number[] {
  const outer = list.getBoundingClientRect();
  const { left, top, width, height } = tab.getBoundingClientRect();
  if (!width || !outer.width) return [];
  // The list may be zoomed, or scaled as a dialog opens. `offsetWidth` is not, but it is rounded.
  const scale = Math.abs(outer.width - list.offsetWidth) > 1 ? outer.width / list.offsetWidth : 1;
  return [
    (left - outer.left) / scale - list.clientLeft + list.scrollLeft,
    (top - outer.top) / scale - list.clientTop + list.scrollTop,
    width / scale,
    height / scale,
  ];
}
