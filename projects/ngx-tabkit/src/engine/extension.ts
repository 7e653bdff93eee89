import type { Choice, Situation } from '../rules/choose-tab';
import type { HidePanel } from '../rules/types';
import type { Tab } from './views';

/**
 * The one seam for the library's own directives that build on a group. Each member is a moment in
 * the group's work, and every extension has its turn at it.
 */
export interface Extension {
  /** The tabs or the app's request have changed. Returns the choice that is to hold. */
  choose?(choice: Choice<Tab>, situation: Situation<Tab>): Choice<Tab>;
  /** The guards have answered a call of `select`. Without a tab, that was to close the open one. */
  onVerdict?(tab: Tab | undefined, verdict: 'opened' | 'refused'): void;
  /** The closed panel of an enabled tab is about to be hidden. May say how, where no override does. */
  hide?(hasBeenOpen: boolean): HidePanel | undefined;
  /** Angular has replayed an event from before hydration, on a trigger or on a list. */
  onReplay?(event: Event, part: HTMLElement): void;
}
