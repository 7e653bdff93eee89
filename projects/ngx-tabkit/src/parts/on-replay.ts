import type { TabGroupDirective } from './group-trigger-panel';

/** The part of the seam that another entry point needs. The group's public type hides its engine. */
export function onReplay(
  group: TabGroupDirective,
  listener: (event: Event, part: HTMLElement) => void,
): void {
  group.engine.extend({ onReplay: listener });
}
