/**
 * To animate the mark's length would have the page laid out in every frame. So the theme's mark takes
 * its new length at once, starts out stretched to the old one, and animates its `transform` alone.
 *
 * Call it before the new box is published, and the function that it returns after that.
 */
export function stretchMark(
  list: HTMLElement,
  isVertical: boolean,
  from: readonly number[],
  to: readonly number[],
): (() => void) | undefined {
  if (!list.closest('.tk-theme')) return undefined;
  const mark = getComputedStyle(list, '::before');
  // The last slide may still be under way.
  const { a, d } = new DOMMatrix(mark.transform);
  const [axis, drawn, length] = isVertical ? ['Y', d * from[3], to[3]] : ['X', a * from[2], to[2]];

  return () => {
    const stretch = `translate${axis}(${(drawn - length) / 2}px) scale${axis}(${drawn / length})`;
    list.style.setProperty('--_stretch', stretch);
    list.style.setProperty('--_shift', `${from[0] - to[0]}px`);
    list.classList.add('tk-stretched');
    // Reading a style makes this the start of the transition.
    mark.getPropertyValue('opacity');
    list.classList.remove('tk-stretched');
  };
}

/**
 * Until the first measure, the selected tab would draw the mark, and to hand that over to the list has
 * the bar laid out again. Nothing is painted in between, so the list has it from the start.
 * Returns the function to call after that measure.
 */
export function reserveMark({ classList }: HTMLElement): () => void {
  classList.add('tk-unmeasured');
  return () => classList.remove('tk-unmeasured');
}
