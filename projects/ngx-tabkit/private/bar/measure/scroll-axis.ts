// A list's geometry along the axis of its tabs. Every function here reads the layout.
import { runsBackwards } from 'ngx-tabkit/private';
import { boxIn } from './box-in';

/** At a zoom other than 100%, sizes are rounded and scroll positions are not. */
export const SLACK = 1;

/** A list, and the way that its tabs run. */
export interface Axis {
  readonly list: HTMLElement;
  readonly isVertical: () => boolean;
}

export function sizeOf({ list, isVertical }: Axis): number {
  return isVertical() ? list.clientHeight : list.clientWidth;
}

/** Negative in a list that runs backwards. */
export function positionOf({ list, isVertical }: Axis): number {
  return isVertical() ? list.scrollTop : list.scrollLeft;
}

/** How much longer the tabs are than the list, or 0. */
export function excessOf({ list, isVertical }: Axis): number {
  const excess = isVertical()
    ? list.scrollHeight - list.clientHeight
    : list.scrollWidth - list.clientWidth;
  return excess > SLACK ? excess : 0;
}

/** The sign of a scroll towards the last tab. */
export function forwardsOf({ list, isVertical }: Axis): 1 | -1 {
  return runsBackwards(list, isVertical()) ? -1 : 1;
}

/** Whether there is more to see towards the first tab, and towards the last. */
export function edgesOf(axis: Axis): [start: boolean, end: boolean] {
  const excess = excessOf(axis);
  const travelled = Math.abs(positionOf(axis));
  return [excess > 0 && travelled > SLACK, excess - travelled > SLACK];
}

/** Where an element starts in the list's content, and its length. Both are missing if it is hidden. */
export function spanOf(
  { list, isVertical }: Axis,
  element: HTMLElement,
): [start: number, length: number] {
  const [x, y, width, height] = boxIn(list, element);
  return isVertical() ? [y, height] : [x, width];
}

/**
 * Whether the list's content does not fit. Its excess alone would also count an indicator or a dragged
 * tab that sticks out for a moment.
 */
export function isTooShort(axis: Axis, tabs: readonly HTMLElement[]): boolean {
  if (!excessOf(axis)) return false;
  const size = sizeOf(axis);
  return [...tabs, ...axis.list.children].reverse().some((element) => {
    const [start, length] = spanOf(axis, element as HTMLElement);
    return start < -SLACK || start + length > size + SLACK;
  });
}

/** What is left on each side of an element that stands in the middle. */
export function roomBeside(axis: Axis, element: HTMLElement): number {
  return Math.max(0, (sizeOf(axis) - spanOf(axis, element)[1]) / 2);
}

/** The nearest position that the list can scroll to. */
export function clamp(axis: Axis, position: number): number {
  const forwards = forwardsOf(axis);
  return forwards * Math.max(0, Math.min(forwards * position, excessOf(axis) + SLACK));
}

/**
 * How far to scroll for an element to show whole. If `padded`, it also stays as clear of
 * `scroll-padding` as there is room for. 0 if it is hidden.
 */
export function distanceTo(axis: Axis, element: HTMLElement, padded?: boolean): number {
  const [before, after] = distancesToEdges(axis, element, padded);
  // Of a tab that is longer than the list, the start shows.
  if (after > before + SLACK) return forwardsOf(axis) > 0 ? before : after;
  return before < -SLACK ? before : after > SLACK ? after : 0;
}

/** How far to scroll for an element to stand at the left or top edge, and at the other one. */
export function distancesToEdges(
  axis: Axis,
  element: HTMLElement,
  padded?: boolean,
): [near: number, far: number] {
  const style = getComputedStyle(axis.list);
  const room = padded ? roomBeside(axis, element) : 0;
  const [near, far] = (axis.isVertical() ? ['top', 'bottom'] : ['left', 'right']).map((side) =>
    Math.min(room, parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0),
  );

  const [offset, length] = spanOf(axis, element);
  const start = offset - positionOf(axis);
  return [start - near, start + length - sizeOf(axis) + far];
}

export function scrollList(
  { list, isVertical }: Axis,
  position: number,
  behavior: ScrollBehavior,
): void {
  list.scrollTo({ [isVertical() ? 'top' : 'left']: position, behavior });
}
