/**
 * The box as `left`, `top`, `width` and `height` would place it in the list, whatever transforms
 * are on the tab or around it. Empty if it is hidden.
 */
export function boxIn(list: HTMLElement, tab: HTMLElement): number[] {
  if (!tab.offsetWidth) return [];
  const laidOut = laidOutBox(list, tab);
  const painted = paintedBox(list, tab);
  return painted.every((value, index) => Math.abs(value - laidOut[index]) <= 1) ? painted : laidOut;
}

/** No transform changes it, but it is rounded to whole pixels. */
function laidOutBox(list: HTMLElement, tab: HTMLElement): number[] {
  // The list need not be an offset parent. If it is, what is further out can be left unread.
  const origin = tab.offsetParent === list ? list : undefined;
  let [x, y] = offsetOf(tab, origin);
  const [listX, listY] = offsetOf(list, origin);
  for (let node = tab.parentElement; node && !node.contains(list); node = node.parentElement) {
    x -= node.scrollLeft;
    y -= node.scrollTop;
  }
  return [
    x - listX - list.clientLeft,
    y - listY - list.clientTop,
    tab.offsetWidth,
    tab.offsetHeight,
  ];
}

/** From `origin`, else from the outermost offset parent. Scrolling does not change it. */
function offsetOf(element: HTMLElement, origin: HTMLElement | undefined): [x: number, y: number] {
  if (element === origin) return [0, 0];
  const parent = element.offsetParent as HTMLElement | null;
  if (!parent) return [element.offsetLeft, element.offsetTop];
  const [x, y] = offsetOf(parent, origin);
  // Not `clientLeft`, which also counts a scrollbar on the left.
  const { borderLeftWidth, borderTopWidth } = getComputedStyle(parent);
  return [
    x + element.offsetLeft + parseFloat(borderLeftWidth),
    y + element.offsetTop + parseFloat(borderTopWidth),
  ];
}

/** Exact to a fraction of a pixel, but wrong under any transform except an even scale. */
function paintedBox(list: HTMLElement, tab: HTMLElement): number[] {
  const outer = list.getBoundingClientRect();
  const { left, top, width, height } = tab.getBoundingClientRect();
  const scale = Math.abs(outer.width - list.offsetWidth) > 1 ? outer.width / list.offsetWidth : 1;
  return [
    (left - outer.left) / scale - list.clientLeft + list.scrollLeft,
    (top - outer.top) / scale - list.clientTop + list.scrollTop,
    width / scale,
    height / scale,
  ];
}
