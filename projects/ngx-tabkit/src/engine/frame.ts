import type { OpenTab } from './open-tab';
import type { GroupView } from './views';

/** What the engine's helpers share. */
export interface Frame {
  readonly group: GroupView;
  /** The group's. */
  readonly element: HTMLElement;
  readonly list: () => HTMLElement | undefined;
  readonly openTab: OpenTab;
  readonly requestPass: () => void;
}
