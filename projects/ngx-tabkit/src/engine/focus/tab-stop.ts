import { DestroyRef, inject } from '@angular/core';
import { focusedElement } from 'ngx-tabkit/private';
import type { Frame } from '../frame';
import type { GroupView, PairedTab, TriggerView } from '../views';

/** Decides which trigger has `tabindex="0"`: the focused one, else the selected one. */
export class TabStop {
  /** Where the stop rests while focus is outside the list. */
  home: TriggerView | undefined;

  readonly #observer?: ResizeObserver;
  #current: TriggerView | undefined;
  #observed: TriggerView | undefined;
  #hasLooked = false;

  constructor(private readonly frame: Frame) {
    // Neither a server nor jsdom has one.
    if (typeof ResizeObserver === 'undefined') return;
    // A stop that CSS hides would shut the keyboard out. The observer tells when to look, and
    // calls after layout, when looking is free.
    this.#observer = new ResizeObserver(() => this.#look());
    inject(DestroyRef).onDestroy(() => this.#observer?.disconnect());
  }

  /** Writes a trigger's `tabindex`. */
  show(trigger: TriggerView): void {
    trigger.showTabStop(trigger === this.#current);
  }

  /** To be called when the tabs or the selection have changed. */
  update(): void {
    const home = this.#findHome(() => true)?.trigger;
    if (home !== this.home || home !== this.#observed) {
      this.home = this.#observed = home;
      this.#observer?.disconnect();
      // The list reports its size at least once, which a hidden tab may not.
      for (const element of [this.frame.list(), home?.element]) {
        if (element) this.#observer?.observe(element);
      }
    }
    this.follow();
  }

  /** To be called when focus has moved. */
  follow(focused = focusedElement(this.frame.element)): void {
    const previous = this.#current;
    const tab = this.frame.openTab.tabOf(focused);
    this.#current = tab && !tab.unfocusable ? tab.trigger : this.home;
    if (previous === this.#current) return;
    previous?.showTabStop(false);
    this.#current?.showTabStop(true);
  }

  #look(): void {
    const { openTab } = this.frame;
    const isShown = ({ trigger }: PairedTab): boolean =>
      !isHiddenIn(this.frame.element, trigger.element);
    const home = this.#findHome((tab) => isShown(tab) && !tab.trigger.element.matches(':disabled'));
    this.home = home?.trigger ?? this.home;
    this.follow();

    if (this.#hasLooked || !openTab.selected) return;
    this.#hasLooked = true;
    const other =
      !isShown(openTab.selected) && openTab.tabs.find((tab) => !tab.disabled && isShown(tab));
    if (other && openTab.replaceDefault(other)) this.frame.requestPass();
  }

  #findHome(accepts: (tab: PairedTab) => boolean): PairedTab | undefined {
    const { selected, tabs } = this.frame.openTab;
    if (selected && !selected.unfocusable && accepts(selected)) return selected;
    return tabs.find((tab) => takesFocus(tab, this.frame.group) && accepts(tab));
  }
}

/** Whether the keyboard stops on a tab. */
export function takesFocus(tab: PairedTab, group: GroupView): boolean {
  return !(group.focusableDisabled() ? tab.unfocusable : tab.disabled);
}

/** Whether CSS hides an element within the group. It reads styles: keep it out of a pass. */
export function isHiddenIn(group: Element, element: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return getComputedStyle(element).visibility === 'hidden';
}
