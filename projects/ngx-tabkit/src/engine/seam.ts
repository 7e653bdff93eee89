// All that the library's own directives, in any entry point, may ask of a group beyond its public API.
import type { Strip, TabActivation } from 'ngx-tabkit/private';
import type { Choice, Situation } from '../rules/choose-tab';
import type { PanelAdviser } from '../rules/panel-state';
import type { PairedTab, PanelView } from './views';

/** The engine's answers about its tabs. They date from the last pass, and are reactive. */
export interface Seam extends Strip {
  records(): readonly PairedTab[];
  /** The record of a trigger's directive. */
  recordOf(trigger: object | undefined): PairedTab | undefined;
  /** The next tab that the user can open in a direction, if there is one. */
  neighbour(step: 1 | -1): PairedTab | undefined;
  /** Like the group's `selectWhen`, for a search of the whole list. */
  selectFound(
    find: (tabs: readonly PairedTab[]) => PairedTab | undefined,
    otherwise?: number,
  ): void;
  /** Adds an extension, unless the group has it, and returns the function that takes it away. */
  extend(extension: Extension): () => void;
  /** Decides the state of each panel again, at once. For an extension that has changed its mind. */
  reviewPanels(): void;
  /** If a part has changed since the last pass, the directives of all parts, in the order of the document. */
  changedParts(): object[] | undefined;
  /** Asks for a pass, in which the parts are paired again. */
  partChanged(): void;
}

/** Each member is a moment in the group's work, and every extension has its turn at it. */
export interface Extension extends PanelAdviser<PanelView, PairedTab> {
  /** Used in place of the `activation` input. */
  readonly activation?: TabActivation;
  /** The triggers have been given these panels, in their order. Returns those that they are to have. */
  pair?(
    partners: readonly (PanelView | undefined)[],
    panels: readonly PanelView[],
  ): readonly (PanelView | undefined)[];
  /** The tabs or the app's request have changed. Returns the choice that is to hold. */
  choose?(choice: Choice<PairedTab>, situation: Situation<PairedTab>): Choice<PairedTab>;
  /** The guards have answered a call of `select`. Without a tab, that was to close the open one. */
  onVerdict?(tab: PairedTab | undefined, verdict: 'opened' | 'refused'): void;
  /** The parts have been brought up to date, and the page has not been painted since. */
  onShown?(selected: PairedTab | undefined): void;
  /** Angular has replayed an event from before hydration, on a trigger or on a list. */
  onReplay?(event: Event, part: HTMLElement): void;
}
