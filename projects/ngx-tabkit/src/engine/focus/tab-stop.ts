import { DestroyRef, inject } from '@angular/core';
import { focusedElement, injectIsBrowser, isHiddenIn } from 'ngx-tabkit/private';
import type { OpenTab } from '../open-tab';
import type { GroupView, TriggerView } from '../views';
import type { Frame } from './frame';

/** Decides which trigger has `tabindex="0"`: the focused one, else the selected one. */
export class TabStop {
  private readonly isBrowser = injectIsBrowser();
  private readonly observer?: ResizeObserver;
  private current: TriggerView | undefined;
  /** Where the stop rests while focus is outside the list. */
  private home: TriggerView | undefined;
  private observed: TriggerView | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly group: GroupView,
    private readonly openTab: OpenTab,
  ) {
    // Neither a server nor jsdom has one.
    if (typeof ResizeObserver === 'undefined') return;
    // A stop that CSS hides would shut the keyboard out. The observer tells when to look, and
    // calls after layout, when looking is free.
    this.observer = new ResizeObserver(() => {
      this.home = this.findHome(({ element }) => !isHiddenIn(frame.element, element)) ?? this.home;
      this.follow();
    });
    inject(DestroyRef).onDestroy(() => this.observer?.disconnect());
  }

  get homeElement(): HTMLElement | undefined {
    return this.home?.element;
  }

  isAt(trigger: TriggerView): boolean {
    return trigger === this.current;
  }

  /** To be called when the tabs or the selection have changed. */
  update(): void {
    const home = this.findHome(() => true);
    if (home !== this.home || home !== this.observed) {
      this.home = this.observed = home;
      this.observer?.disconnect();
      // The list reports its size at least once, which a hidden tab may not.
      for (const element of [this.frame.list(), home?.element]) {
        if (element) this.observer?.observe(element);
      }
    }
    this.follow();
  }

  /** To be called when focus has moved. */
  follow(focused = this.isBrowser ? focusedElement(this.frame.element) : null): void {
    const previous = this.current;
    this.current = this.openTab.tabOf(focused)?.trigger ?? this.home;
    if (previous === this.current) return;
    previous?.showTabStop(false);
    this.current?.showTabStop(true);
  }

  private findHome(isShown: (trigger: TriggerView) => boolean): TriggerView | undefined {
    const { selected, tabs } = this.openTab;
    if (selected && isShown(selected.trigger)) return selected.trigger;
    const takesDisabled = this.group.focusableDisabled();
    return tabs.find((tab) => (!tab.disabled || takesDisabled) && isShown(tab.trigger))?.trigger;
  }
}
