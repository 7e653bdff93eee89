import { DestroyRef, inject } from '@angular/core';
import { focusedElement, injectIsBrowser } from 'ngx-tabkit/private';
import type { OpenTab } from '../open-tab';
import type { Frame, GroupView, PairedTab, TriggerView } from '../views';

/** Decides which trigger has `tabindex="0"`: the focused one, else the selected one. */
export class TabStop {
  readonly #isBrowser = injectIsBrowser();
  readonly #observer?: ResizeObserver;
  #current: TriggerView | undefined;
  /** Where the stop rests while focus is outside the list. */
  #home: TriggerView | undefined;
  #observed: TriggerView | undefined;
  #hasLooked = false;

  /** @param onReplace Called when CSS hides the default tab, and another has taken its place. */
  constructor(
    private readonly frame: Frame,
    private readonly group: GroupView,
    private readonly openTab: OpenTab,
    private readonly onReplace: () => void,
  ) {
    // Neither a server nor jsdom has one.
    if (typeof ResizeObserver === 'undefined') return;
    // A stop that CSS hides would shut the keyboard out. The observer tells when to look, and
    // calls after layout, when looking is free.
    this.#observer = new ResizeObserver(() => this.#look());
    inject(DestroyRef).onDestroy(() => this.#observer?.disconnect());
  }

  get homeElement(): HTMLElement | undefined {
    return this.#home?.element;
  }

  isAt(trigger: TriggerView): boolean {
    return trigger === this.#current;
  }

  /** To be called when the tabs or the selection have changed. */
  update(): void {
    const home = this.#findHome(() => true)?.trigger;
    if (home !== this.#home || home !== this.#observed) {
      this.#home = this.#observed = home;
      this.#observer?.disconnect();
      // The list reports its size at least once, which a hidden tab may not.
      for (const element of [this.frame.list(), home?.element]) {
        if (element) this.#observer?.observe(element);
      }
    }
    this.follow();
  }

  /** To be called when focus has moved. */
  follow(focused = this.#isBrowser ? focusedElement(this.frame.element) : null): void {
    const previous = this.#current;
    const tab = this.openTab.tabOf(focused);
    this.#current = tab && !tab.unfocusable ? tab.trigger : this.#home;
    if (previous === this.#current) return;
    previous?.showTabStop(false);
    this.#current?.showTabStop(true);
  }

  #look(): void {
    const openTab = this.openTab;
    const isShown = ({ trigger }: PairedTab): boolean =>
      !isHiddenIn(this.frame.element, trigger.element);
    const home = this.#findHome((tab) => isShown(tab) && !tab.trigger.element.matches(':disabled'));
    this.#home = home?.trigger ?? this.#home;
    this.follow();

    if (this.#hasLooked || !openTab.selected) return;
    this.#hasLooked = true;
    const other =
      !isShown(openTab.selected) && openTab.tabs.find((tab) => !tab.disabled && isShown(tab));
    if (other && openTab.replaceDefault(other)) this.onReplace();
  }

  #findHome(accepts: (tab: PairedTab) => boolean): PairedTab | undefined {
    const { selected, tabs } = this.openTab;
    if (selected && !selected.unfocusable && accepts(selected)) return selected;
    const takesDisabled = this.group.focusableDisabled();
    return tabs.find((tab) => !(takesDisabled ? tab.unfocusable : tab.disabled) && accepts(tab));
  }
}

/** Whether CSS hides an element within the group. It reads styles: keep it out of a pass. */
export function isHiddenIn(group: Element, element: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return getComputedStyle(element).visibility === 'hidden';
}
