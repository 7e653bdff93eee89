import type { Arrangement, Box } from './line-drag';

/** How far the tab whose place would be taken steps aside, in pixels. */
const NUDGE = 10;

/** Whether the tabs stand in more than one row. */
export function wraps(boxes: readonly Box[]): boolean {
  const shown = boxes.filter((box) => box.length > 0);
  return shown.some(([, top]) => top >= shown[0][1] + shown[0][3] - 1);
}

/** A drag among tabs in several rows. It lands on the tab that is nearest to its middle. */
export function arrangeInRows(
  boxes: readonly Box[],
  from: number,
  distance: readonly number[],
  forwards: 1 | -1,
): Arrangement {
  const [x, y] = distance.map((part, axis) => boxes[from][axis] + boxes[from][axis + 2] / 2 + part);
  const gaps = boxes.map(([left, top, width, height]) =>
    width
      ? Math.hypot(Math.max(left - x, 0, x - left - width), Math.max(top - y, 0, y - top - height))
      : Infinity,
  );
  const to = gaps.indexOf(Math.min(...gaps));
  const nudge = [Math.sign(from - to) * forwards * NUDGE, 0];
  const shifts = boxes.map((_, index) => (index === from ? distance : index === to ? nudge : []));
  return { to, shifts };
}
