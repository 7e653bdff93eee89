import { publishIndicator, type Slide } from '../indicator';
import type { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';

/** Gives a list its indicator, and does for that what the theme's CSS cannot. */
export function themeIndicator(layout: ListLayout): void {
  const currentSlide = publishIndicator(layout);
  layout.measures.push(() => stretch(layout, currentSlide));
}

/**
 * To animate the indicator's length would have the page laid out in every frame. So it takes its new
 * length at once, starts out stretched to the old one, and animates its `transform` alone.
 */
function* stretch({ list, isVertical }: ListLayout, currentSlide: () => Slide | undefined): Turns {
  const slide = currentSlide();
  if (!slide || !list.closest('.tk-theme')) return;
  const [from, to] = slide;
  const style = getComputedStyle(list, '::before');
  // The last slide may still be under way.
  const { a, d } = new DOMMatrix(style.transform);
  const [axis, drawn, length] = isVertical()
    ? ['Y', d * from[3], to[3]]
    : ['X', a * from[2], to[2]];
  yield;

  const transform = `translate${axis}(${(drawn - length) / 2}px) scale${axis}(${drawn / length})`;
  list.style.setProperty('--_stretch', transform);
  list.style.setProperty('--_shift', `${from[0] - to[0]}px`);
  list.classList.add('tk-stretched');
  yield;

  // Reading a style makes this the start of the transition.
  style.getPropertyValue('opacity');
  yield;

  list.classList.remove('tk-stretched');
}
