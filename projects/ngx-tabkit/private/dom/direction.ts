/** Whether the first tab is on the right, or at the bottom of a vertical list. */
export function runsBackwards(list: Element, isVertical: boolean): boolean {
  const { direction, display, flexDirection } = getComputedStyle(list);
  // In jsdom, where apps run their tests, `direction` is not inherited.
  const isRtl = (direction || list.closest('[dir]')?.getAttribute('dir')) === 'rtl';
  const reversed = isVertical ? 'column-reverse' : 'row-reverse';
  return (isRtl && !isVertical) !== (display.endsWith('flex') && flexDirection === reversed);
}
