import type { ScrollAxis } from '../measure/scroll-axis';

/** The scroll buttons and the menu of a group, which show only while its list overflows. */
export class OverflowControls {
  readonly elements = new Set<HTMLElement>();

  #failedTrial = '';

  mark(overflows: boolean): void {
    this.elements.forEach((control) => control.toggleAttribute('data-overflow', overflows));
  }

  /** Takes the mark off the control around `focused`, and tells whether that has hidden it. */
  hideAround(focused: Element | null): boolean {
    const control = [...this.elements].find((other) => other.contains(focused));
    control?.removeAttribute('data-overflow');
    return !!control && !control.offsetWidth;
  }

  /**
   * Whether the list would fit without them. Tries it, within one frame: only the app's CSS knows
   * what `data-overflow` costs.
   */
  causeOverflow(axis: ScrollAxis): boolean {
    if (this.elements.size === 0) return false;
    let room = 0;
    for (const { offsetWidth, offsetHeight } of this.elements) {
      // Twice its size leaves space for gaps and margins.
      room += 2 * (axis.isVertical ? offsetHeight : offsetWidth);
    }
    // A trial stops a smooth scroll short, so one is not repeated for the same sizes.
    const sizes = [axis.size, axis.excess, room].join();
    if (axis.excess > room || sizes === this.#failedTrial) return false;

    const { position } = axis;
    this.mark(false);
    const fits = axis.excess === 0;
    this.mark(true);
    this.#failedTrial = fits ? '' : sizes;
    if (axis.position !== position) axis.scrollTo(position, 'instant');
    return fits;
  }
}
