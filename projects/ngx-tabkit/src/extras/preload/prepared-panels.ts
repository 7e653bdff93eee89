import type { Extension, Seam } from '../../engine/seam';
import type { PanelState } from '../../rules/panel-state';

export type Panel = NonNullable<ReturnType<Seam['records']>[number]['panel']>;

/** Keeps panels prepared until they open. Of those whose content is not kept alive, only the last waits. */
export class PreparedPanels implements Extension {
  readonly #kept = new WeakSet<Element>();
  #last: Element | undefined;

  constructor(private readonly groupKeepsAlive: () => boolean) {}

  wouldKeep({ contents }: Panel): boolean {
    return [...contents].every((content) => content.keepAlive() ?? this.groupKeepsAlive());
  }

  /** The caller has the group review its panels. */
  add(panel: Panel): void {
    if (this.wouldKeep(panel)) this.#kept.add(panel.element);
    else this.#last = panel.element;
  }

  stateOf({ element, state }: Panel): PanelState | undefined {
    if (state?.is === 'open') {
      this.#kept.delete(element);
      if (this.#last === element) this.#last = undefined;
    }
    return this.#kept.has(element) || this.#last === element ? { is: 'prepared' } : undefined;
  }
}
