/** A tab's x, y, width and height in its list. Empty if it is hidden. */
export type Box = readonly number[];

/** Where a dragged tab would land, and how far each tab is shifted on screen, along x and y. */
export interface Arrangement {
  readonly to: number;
  readonly shifts: readonly (readonly number[])[];
}

/** A drag among tabs in one line, which give way. `axis` is 0 for x and 1 for y. */
export function arrangeInLine(
  boxes: readonly Box[],
  from: number,
  distance: readonly number[],
  axis: 0 | 1,
): Arrangement {
  const spans = boxes.map((box) => ({ start: box[axis], size: box[axis + 2] }));
  const { start, size } = spans[from];
  const shown = spans.filter((span) => span.size > 0);
  const least = Math.min(...shown.map((span) => span.start)) - start;
  const most = Math.max(...shown.map((span) => span.start + span.size)) - start - size;
  const offset = Math.min(Math.max(distance[axis], least), most);

  let to = from;
  const shifts = spans.map((span, index) => {
    // A tab gives way when the dragged one's leading edge passes its middle.
    const middle = span.start + span.size / 2;
    const isPassed = middle > start ? start + size + offset > middle : start + offset < middle;
    const givesWay = index !== from && isPassed;
    if (givesWay && Math.abs(index - from) > Math.abs(to - from)) to = index;
    const shift = index === from ? offset : givesWay ? -Math.sign(offset) * size : 0;
    return axis ? [0, shift] : [shift, 0];
  });
  return { to, shifts };
}
