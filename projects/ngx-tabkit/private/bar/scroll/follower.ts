import { type ScrollAxis, SLACK } from '../measure/scroll-axis';

/** Keeps one element of a list in view, until the user scrolls it away. */
export class Follower {
  target: HTMLElement | undefined;

  #isFollowing = true;
  #shown: HTMLElement | undefined;
  /** Where the target stood when it was last brought into view. While that holds, the list is the user's. */
  #place = '';
  /** A smooth scroll of ours that is under way. */
  #trip: { readonly to: number; left: number } | undefined;

  follow(target: HTMLElement | undefined): void {
    this.target = target;
    this.#isFollowing = true;
    this.#place = '';
  }

  scrolled(axis: ScrollAxis): void {
    const { target } = this;
    const trip = this.#trip;
    const left = trip ? Math.abs(trip.to - axis.position) : 0;
    if (trip && left > SLACK && left <= trip.left) {
      trip.left = left;
      return;
    }
    this.#trip = undefined;
    this.#isFollowing = !target || axis.distanceTo(target, false) === 0;
  }

  /** Scrolls to the target if that has changed or moved. */
  catchUp(axis: ScrollAxis, mayAnimate: boolean): void {
    const { target } = this;
    if (!target || !this.#isFollowing) return;
    const place = [...axis.spanOf(target), axis.size].map(Math.round).join();
    if (place === this.#place) return;
    // Only going to another tab is animated, not catching up with the layout.
    const animates = mayAnimate && (target !== this.#shown || !!this.#trip);
    this.#place = place;
    this.#shown = target;

    const to = axis.clamp(axis.position + axis.distanceTo(target, true));
    // Also to where the list already is, if that calls off a trip to another place.
    if (to !== axis.position || this.#trip) axis.scrollTo(to, animates ? 'auto' : 'instant');
    const left = Math.abs(to - axis.position);
    this.#trip = left > SLACK ? { to, left } : undefined;
  }

  /** Takes note of a target that needed no scrolling, because all the tabs fit. */
  rest(): void {
    this.#shown = this.target;
    this.#place = '';
  }
}
