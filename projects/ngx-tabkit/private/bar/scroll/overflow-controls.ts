import { focusedElement } from 'ngx-tabkit/private';
import type { ListLayout } from '../measure/list-layout';
import type { Turns } from '../measure/page-layout';
import type { ScrollAxis } from '../measure/scroll-axis';

/** The scroll buttons and the menu of a list, which show only while it overflows. */
export class OverflowControls {
  readonly elements = new Set<HTMLElement>();

  #failedTrial = '';

  mark(overflows: boolean): void {
    this.elements.forEach((control) => control.toggleAttribute('data-overflow', overflows));
  }

  /** Takes the mark off. A control that hides would drop its focus, so that goes to the list. */
  hide({ list, selected }: ListLayout): void {
    const focused = focusedElement(list);
    const control = [...this.elements].find((other) => other.contains(focused));
    this.mark(false);
    if (control && !control.offsetWidth) (selected() ?? list).focus({ preventScroll: true });
  }

  /** Whether the room that they take may be all that the list lacks. */
  mayCauseOverflow(axis: ScrollAxis): boolean {
    let room = 0;
    for (const { offsetWidth, offsetHeight } of this.elements) {
      // Twice its size leaves space for gaps and margins.
      room += 2 * (axis.isVertical ? offsetHeight : offsetWidth);
    }
    // A trial stops a smooth scroll short, so one is not repeated for the same sizes.
    const sizes = [axis.size, axis.excess, room].join();
    if (axis.excess > room || sizes === this.#failedTrial) return false;
    this.#failedTrial = sizes;
    return true;
  }

  /**
   * Whether the tabs fit without them. Tries it, within one frame: only the app's CSS knows what
   * `data-overflow` costs. It starts and ends in a turn that reads.
   */
  *tryWithout({ axis, tabs }: ListLayout): Turns<boolean> {
    const { position } = axis;
    yield;
    this.mark(false);
    yield;
    const fits = !axis.isTooShortFor(tabs());
    if (fits) this.#failedTrial = '';
    yield;
    this.mark(true);
    yield;
    if (axis.position !== position) axis.scrollTo(position, 'instant');
    return fits;
  }
}
