import { focusedElement } from 'ngx-tabkit/private';
import type { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';
import { excessOf, isTooShort, positionOf, scrollList, sizeOf } from '../measure/scroll-axis';

/** The scroll buttons and the menu of a list, which show only while it overflows. */
type Controls = ReadonlySet<HTMLElement>;

export function markControls(controls: Controls, overflows: boolean): void {
  for (const control of controls) control.toggleAttribute('data-overflow', overflows);
}

/** Takes the mark off. A control that hides would drop its focus, so that goes to the list. */
export function hideControls(controls: Controls, { list, selected }: ListLayout): void {
  const focused = focusedElement(list);
  const control = [...controls].find((other) => other.contains(focused));
  markControls(controls, false);
  if (control && !control.offsetWidth) (selected() ?? list).focus({ preventScroll: true });
}

/**
 * Makes the test of whether tabs that overflow would fit without the controls. It tries that, within one
 * frame: only the app's CSS knows what `data-overflow` costs. It starts and ends in a turn that reads.
 */
export function trialWithout(
  controls: Controls,
  layout: ListLayout,
  onTried: () => void,
): () => Turns<boolean> {
  let failedSizes = '';
  return function* () {
    let room = 0;
    for (const control of controls) {
      // Twice its size leaves space for gaps and margins.
      room += 2 * (layout.isVertical() ? control.offsetHeight : control.offsetWidth);
    }
    // A trial stops a smooth scroll short, so one is not repeated for the same sizes.
    const sizes = [sizeOf(layout), excessOf(layout), room].join();
    if (excessOf(layout) > room || sizes === failedSizes) return false;
    const position = positionOf(layout);
    yield;
    markControls(controls, false);
    yield;
    const fits = !isTooShort(layout, layout.tabs());
    failedSizes = fits ? '' : sizes;
    yield;
    markControls(controls, true);
    yield;
    if (positionOf(layout) !== position) scrollList(layout, position, 'instant');
    onTried();
    return fits;
  };
}
