import { focusedElement, isHiddenIn } from './dom';
import type { GroupState } from './group-state';
import type { TabTrigger } from './tab-trigger';

/** Decides which trigger has `tabindex="0"`: the focused one, else the selected one. */
export class TabStop<T> {
  current: TabTrigger<T> | undefined;

  /** Where the stop rests while focus is outside the list. */
  home: TabTrigger<T> | undefined;
  #observed: TabTrigger<T> | undefined;
  readonly observer?: ResizeObserver;

  constructor(private readonly state: GroupState<T>) {
    // Neither a server nor jsdom has one.
    if (typeof ResizeObserver === 'undefined') return;
    // A stop that CSS hides would shut the keyboard out. The observer tells when to look, and
    // calls after layout, when looking is free.
    this.observer = new ResizeObserver(() => {
      this.home = this.#findHome((tab) => !isHiddenIn(state.element, tab.element)) ?? this.home;
      this.follow();
    });
  }

  /** To be called when the tabs or the selection have changed. */
  update(): void {
    const home = this.#findHome(() => true);
    if (home !== this.home || home !== this.#observed) {
      this.home = this.#observed = home;
      this.observer?.disconnect();
      // The list reports its size at least once, which a hidden tab may not.
      for (const element of [this.state.list, home?.element]) {
        if (element) this.observer?.observe(element);
      }
    }
    this.follow();
  }

  follow(focused = this.state.isBrowser ? focusedElement(this.state.element) : null): void {
    const previous = this.current;
    this.current = this.state.tabOf(focused)?.trigger ?? this.home;
    if (previous === this.current) return;
    previous?.renderTabindex();
    this.current?.renderTabindex();
  }

  #findHome(isShown: (tab: TabTrigger<T>) => boolean): TabTrigger<T> | undefined {
    const { group } = this.state;
    const selected = group.selectedTab();
    if (selected && isShown(selected)) return selected;
    return group
      .tabs()
      .find((tab) => (!tab.disabled() || group.focusableDisabled()) && isShown(tab));
  }
}
