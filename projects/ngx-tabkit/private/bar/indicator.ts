import { writeAttribute } from 'ngx-tabkit/private';
import { boxIn } from './measure/box-in';
import type { ListLayout } from './measure/list-layout';

/** The boxes between which the indicator starts to slide. */
export type Slide = readonly [from: number[], to: number[]];

/**
 * Publishes the selected tab's box on the list, for CSS to draw. The function that it returns tells later
 * measures of the slide that starts with them.
 */
export function publishIndicator(layout: ListLayout): () => Slide | undefined {
  const { list, measures, selected } = layout;
  let tab: HTMLElement | undefined;
  let published: number[] = [];
  let slide: Slide | undefined;

  measures.push(function* () {
    const previousTab = tab;
    const previous = published;
    tab = selected();
    slide = undefined;
    const box = tab ? boxIn(list, tab) : [];
    // Scrolling changes the last digits, and a new value would cut the slide short.
    const isSame = box.every((value, index) => Math.abs(value - previous[index]) < 0.1);
    if (isSame && box.length === previous.length) return;

    // The place of a tab that has gone may be outside the list, which would then get a scrollbar.
    if (previous.length && box.length && tab !== previousTab && previousTab?.offsetWidth) {
      slide = [previous, box];
    }
    published = box;
    yield;

    ['x', 'y', 'width', 'height'].forEach((name, index) =>
      list.style.setProperty(`--tk-indicator-${name}`, box.length ? `${box[index]}px` : ''),
    );
    writeAttribute(list, 'data-indicator', slide ? 'sliding' : box.length ? 'placed' : null);
    // Where it stood before may have counted in the length that there is to scroll.
    if (previous.length) layout.inNextFrame();
  });
  return () => slide;
}
